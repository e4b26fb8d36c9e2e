namespace Mizan.Optimizers;

/// <summary>
/// Differential evolution, rand/1/bin (Storn and Price 1997). A sound baseline: its steps are differences between agents, so
/// neither the origin nor the units matter. It is slow on rugged problems, and a small population can stall in a curved valley.
/// </summary>
[Optimizer("de", "Differential evolution, rand/1/bin (Storn and Price 1997): a sound baseline")]
internal sealed class DifferentialEvolution : IOptimizer
{
    [Description("N: the number of agents"), Range(4, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("F: the weight of the difference between two agents"), Range(0d, 2d)]
    public double ScaleFactor { get; init; } = 0.5;

    [Description("CR: the chance that a trial takes a coordinate from the mutant"), Fraction]
    public double CrossoverRate { get; init; } = 0.9;

    public async Task RunAsync(ISearch search)
    {
        var agents = await search.EvaluateAsync(search.RandomPoints(Population));
        while (search.NextIteration())
        {
            var trials = await search.EvaluateAsync(Enumerable.Range(0, Population).Select(i => Trial(search, agents, i)));
            for (int i = 0; i < Population; i++)
                if (search.IsNoWorse(trials[i], agents[i])) agents[i] = trials[i];
        }
    }

    private double[] Trial(ISearch search, Candidate[] agents, int i)
    {
        int first = search.Random.IndexOtherThan(Population, i);
        int second = search.Random.IndexOtherThan(Population, i, first);
        int third = search.Random.IndexOtherThan(Population, i, first, second);
        var (x1, x2, x3) = (agents[first].Point, agents[second].Point, agents[third].Point);
        return Crossover.Binomial(search, agents[i], search.Point(d => x1[d] + (ScaleFactor * (x2[d] - x3[d]))), CrossoverRate);
    }
}
