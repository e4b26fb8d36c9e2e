namespace Mizan.Optimizers;

/// <summary>Uniform samples of the box. It learns nothing, so it is the floor that any optimizer must beat.</summary>
[Optimizer("random-search", "Uniform random points: the floor that any optimizer must beat", Goals = Goals.Single | Goals.Pareto)]
internal sealed class RandomSearch : IOptimizer
{
    [Description("Points in each iteration"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    public async Task RunAsync(ISearch search)
    {
        while (search.NextIteration()) await search.EvaluateAsync(search.RandomPoints(Population));
    }
}
