using System.ComponentModel;
using System.Runtime.CompilerServices;
using Mizan;

namespace MyLab;

[Dispatch("keep-reserve", "Load following that keeps some charge for peaks which the generators and the grid cannot cover")]
public sealed class KeepReserve : IDispatch
{
    [Description("State of charge at or below which the stores give only what nothing else can"), Fraction]
    public Tunable Reserve { get; init; } = 0.4;

    public RuleDefinition Prepare(Roles present, IModelBuilder model) =>
        new RuleDefinition<Rule>((batch, vector) => new(batch.Get(Reserve, vector)));

    // Lanes holds a number for each of several designs. Write as for one design, with Lanes.Select in place of if.
    private readonly struct Rule(Lanes reserve) : IDispatchRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct
        {
            // Whatever is still short after this order comes from the stores, reserve or not.
            var fromStoresKw = Lanes.Select(step.StateOfCharge > reserve, step.MaxDischargeKw, 0);
            step.Supply(step.DeficitKw - fromStoresKw);
        }
    }
}
