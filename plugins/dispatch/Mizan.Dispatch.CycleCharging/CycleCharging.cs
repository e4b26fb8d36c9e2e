using System.Runtime.CompilerServices;

namespace Mizan.Dispatch;

/// <summary>A generator that has to start runs hard and fills the stores, so that it runs for fewer hours.</summary>
[Dispatch("cycle-charging", "A generator that starts runs as high as load and stores can absorb, until a set point is reached")]
internal sealed class CycleCharging : IDispatch
{
    [Description("State of charge until which a generator that has started keeps running"), Fraction]
    public Tunable SetPoint { get; init; } = 0.8;

    public RuleDefinition Prepare(Roles present, IModelBuilder model)
    {
        if (!present.HasFlag(Roles.Stores | Roles.Generators))
            model.Warn("cycle-charging needs a generator and a store; without both it is load following, and set_point does nothing.");
        return new RuleDefinition<Rule>((batch, vector) => new(batch.Get(SetPoint, vector)));
    }

    private readonly struct Rule(Lanes setPoint) : IDispatchRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct
        {
            // With no room for its output, a generator stops short of the set point.
            var roomKw = step.DeficitKw + step.MaxChargeKw;
            step.KeepGeneratorsOn(Lanes.Min(step.ChargeKwTo(setPoint), roomKw) > Flows.NegligibleKw);
            step.RaiseGenerators(1);

            step.Supply(step.DeficitKw - step.MaxDischargeKw);
            step.RaiseGenerators(1);
        }
    }
}
