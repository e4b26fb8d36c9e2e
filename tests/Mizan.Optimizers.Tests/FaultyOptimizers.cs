namespace Mizan.Optimizers.Tests;

public enum OptimizerFault
{
    None,
    ProposesNaN,
    ProposesTooFew,
    IgnoresTheBox,
    DrawsItsOwnNumbers,
    IgnoresTheSeed,
    SharesItsBest,
    NeedsEvaluationBudget,
    StopsEarly,
    RefusesWholeNumbers,
    NeedsAFeasiblePoint,
    IgnoresConstraints,
    NeedsTwoVariables,
    DividesByTheRange,
    TakesRootsOfCosts,
    NeverLearns,
    ShrinksTowardsZero,
}

/// <summary>A hill climber with one of the faults that authors make.</summary>
[Optimizer("faulty", "Has the fault that it is given")]
internal sealed class FaultyOptimizer : IOptimizer
{
    private static Candidate? sharedBest;

    public OptimizerFault Fault { get; init; }

    public async Task RunAsync(ISearch search)
    {
        if (Fault == OptimizerFault.RefusesWholeNumbers && search.Variables.Any(variable => variable.Step > 0))
            throw new NotSupportedException();
        if (Fault == OptimizerFault.NeedsEvaluationBudget) _ = search.EvaluationBudget ?? throw new InvalidOperationException();
        var random = Fault switch
        {
            OptimizerFault.DrawsItsOwnNumbers => new SeededRandom(Random.Shared.NextInt64()),
            OptimizerFault.IgnoresTheSeed => new SeededRandom(42),
            _ => search.Random,
        };

        var best = await search.EvaluateAsync(
            [.. search.Variables.Select(variable => random.Uniform(variable.Min, variable.Max))]);
        Keep(best);
        while (search.NextIteration() && !(Fault == OptimizerFault.StopsEarly && search.Iteration > 100))
        {
            var from = Fault == OptimizerFault.SharesItsBest ? sharedBest ?? best : best;
            var trial = await search.EvaluateAsync(Nudge(search, random, from));
            bool isBetter = Fault == OptimizerFault.IgnoresConstraints
                ? trial.Objectives[0] < best.Objectives[0] && trial.Violation > 0
                : search.IsBetter(trial, best);
            if (isBetter) Keep(best = trial);
        }
    }

    private void Keep(Candidate best)
    {
        if (Fault == OptimizerFault.SharesItsBest) sharedBest = best;
    }

    private double[] Nudge(ISearch search, SeededRandom random, Candidate from)
    {
        double step = 0.05 * Math.Pow(1 - search.Progress, 3);
        double[] point =
            [.. search.Variables.Select((variable, d) => from.Point[d] + (step * (variable.Max - variable.Min) * random.Normal()))];
        return Fault switch
        {
            OptimizerFault.ProposesNaN => [double.NaN, .. point[1..]],
            OptimizerFault.ProposesTooFew => point[1..],
            OptimizerFault.IgnoresTheBox => [.. point.Select(_ => random.Uniform())],
            OptimizerFault.NeedsAFeasiblePoint when search.Progress > 0.9 && from.Violation > 0 => throw new InvalidOperationException(),
            OptimizerFault.NeedsTwoVariables when point.Length == 1 => throw new InvalidOperationException(),
            OptimizerFault.DividesByTheRange => [.. point.Select((x, d) => x + (0 / (search.Upper[d] - search.Lower[d])))],
            OptimizerFault.TakesRootsOfCosts => [.. point.Select(x => x + (0 * Math.Sqrt(from.Cost)))],
            OptimizerFault.NeverLearns => search.RandomPoint(),
            OptimizerFault.ShrinksTowardsZero when search.Iteration % 10 == 0 => [.. from.Point.Select(x => x / 2)],
            _ => point,
        };
    }
}
