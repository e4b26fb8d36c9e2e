using System.Runtime.CompilerServices;

namespace Mizan.Dispatch;

/// <summary>The stores are kept for outages, and for whatever the grid's import limit leaves short.</summary>
[Dispatch("backup", "While the grid is up it serves the deficit and refills the stores; in an outage, load following")]
internal sealed class Backup : IDispatch
{
    [Description("State of charge to which the grid refills the stores; room above it is left for surplus"), Fraction]
    public Tunable SetPoint { get; init; } = 1;

    public RuleDefinition Prepare(Roles present, IModelBuilder model)
    {
        if (!present.HasFlag(Roles.Grid)) model.Warn("backup needs a grid; without one it is load following, and set_point does nothing.");
        else if (!present.HasFlag(Roles.Stores) && SetPoint.Min < 1) model.Warn("backup has no store to refill: set_point does nothing.");
        return new RuleDefinition<Rule>((batch, vector) => new(batch.Get(SetPoint, vector)));
    }

    private readonly struct Rule(Lanes setPoint) : IDispatchRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct
        {
            step.Import(step.DeficitKw + step.ChargeKwTo(setPoint));
            step.Supply(step.DeficitKw - step.MaxDischargeKw);
        }
    }
}
