using System.Runtime.CompilerServices;

namespace Mizan.Dispatch;

/// <summary>The grid and generators make only what the stores cannot give, so the stores hold renewable energy.</summary>
[Dispatch("load-following", "Stores cover a deficit first; the grid and generators make only the rest, cheapest first")]
internal sealed class LoadFollowing : IDispatch
{
    public RuleDefinition Prepare(Roles present, IModelBuilder model) => new RuleDefinition<Rule>((_, _) => default);

    private readonly struct Rule : IDispatchRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct =>
            step.Supply(step.DeficitKw - step.MaxDischargeKw);
    }
}
