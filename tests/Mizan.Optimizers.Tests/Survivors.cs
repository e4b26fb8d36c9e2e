using System.Collections.Immutable;

namespace Mizan.Optimizers.Tests;

/// <summary>
/// Finds the population or the archive that an optimizer of fronts carries into its last iteration: the older candidates that it
/// compares with each other then.
/// </summary>
[Optimizer("survivors", "Runs another optimizer, and tells what that kept", Goals = Goals.Pareto)]
internal sealed class Survivors(Action<HashSet<Candidate>> tell) : IOptimizer
{
    public IOptimizer? Of { get; init; }

    public async Task RunAsync(ISearch search)
    {
        var watch = new Watch(search);
        await (Of ?? throw new InvalidOperationException("Name an optimizer.")).RunAsync(watch);
        tell(watch.Old);
    }

    private sealed class Watch(ISearch run) : ISearch
    {
        private readonly HashSet<Candidate> newcomers = [];

        public HashSet<Candidate> Old { get; } = [];

        public IReadOnlyList<Variable> Variables => run.Variables;
        public int Dimension => run.Dimension;
        public ImmutableArray<double> Lower => run.Lower;
        public ImmutableArray<double> Upper => run.Upper;
        public int ObjectiveCount => run.ObjectiveCount;
        public SeededRandom Random => run.Random;
        public long? EvaluationBudget => run.EvaluationBudget;
        public int? IterationBudget => run.IterationBudget;
        public long Evaluations => run.Evaluations;
        public int Iteration => run.Iteration;
        public double Progress => run.Progress;
        public Candidate Best => run.Best;
        private bool IsLast => run.Iteration + 1 == run.IterationBudget;

        public bool NextIteration() => run.NextIteration();
        public double[] RandomPoint() => run.RandomPoint();
        public int Compare(Candidate? x, Candidate? y) => run.Compare(x, y);
        public Task<Candidate> EvaluateAsync(ReadOnlySpan<double> point) => throw new NotSupportedException();

        public async Task<Candidate[]> EvaluateAsync(IEnumerable<double[]> points)
        {
            var candidates = await run.EvaluateAsync(points);
            if (IsLast) newcomers.UnionWith(candidates);
            return candidates;
        }

        public bool IsBetter(Candidate candidate, Candidate than)
        {
            if (IsLast && !newcomers.Contains(candidate) && !newcomers.Contains(than)) Old.UnionWith([candidate, than]);
            return run.IsBetter(candidate, than);
        }
    }
}
