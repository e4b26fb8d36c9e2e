namespace Mizan.Optimizers;

/// <summary>
/// NSGA-II (Deb et al. 2002): the standard for fronts of two or three objectives, and the default for them here. With many more
/// objectives nearly every point is undominated, and it loses its drive towards the front.
/// </summary>
[Optimizer("nsga-ii", "Non-dominated sorting genetic algorithm (Deb et al. 2002)", Goals = Goals.Pareto, IsDefault = true)]
internal sealed class Nsga2 : IOptimizer
{
    [Description("N: the number of agents"), Range(2, 10_000)]
    public int Population { get; init; } = 30;

    [Description("The chance that a pair of parents is crossed"), Fraction]
    public double CrossoverRate { get; init; } = 0.9;

    [Description("η_c: the higher, the nearer children lie to their parents"), Range(0d, 1000d)]
    public double CrossoverIndex { get; init; } = 20;

    [Description("The chance that a variable mutates; one over the number of variables if left out"), Fraction]
    public double? MutationRate { get; init; }

    [Description("η_m: the higher, the shorter a mutation"), Range(0d, 1000d)]
    public double MutationIndex { get; init; } = 20;

    public async Task RunAsync(ISearch search)
    {
        var agents = Standing.Best(search, await search.EvaluateAsync(search.RandomPoints(Population)), Population);
        while (search.NextIteration())
        {
            var children = await search.EvaluateAsync(Children(search, agents).Take(Population));
            agents = Standing.Best(search, [.. agents.Select(agent => agent.Candidate), .. children], Population);
        }
    }

    private IEnumerable<double[]> Children(ISearch search, Standing[] agents)
    {
        while (true)
        {
            double[] x = Parent(search.Random, agents), y = Parent(search.Random, agents);
            if (search.Random.Chance(CrossoverRate)) Cross(search.Random, x, y);
            yield return Mutate(search, x);
            yield return Mutate(search, y);
        }
    }

    private static double[] Parent(SeededRandom random, Standing[] agents)
    {
        var (first, second) = (agents[random.Index(agents.Length)], agents[random.Index(agents.Length)]);
        return [.. (second.IsAhead(of: first) ? second : first).Candidate.Point];
    }

    /// <summary>Simulated binary crossover, in place.</summary>
    private void Cross(SeededRandom random, double[] x, double[] y)
    {
        for (int d = 0; d < x.Length; d++)
        {
            if (!random.Chance(0.5)) continue;
            double u = random.Uniform(), beta = Math.Pow(u <= 0.5 ? 2 * u : 1 / (2 - (2 * u)), 1 / (CrossoverIndex + 1));
            double mean = (x[d] + y[d]) / 2, half = (random.Chance(0.5) ? beta : -beta) * (x[d] - y[d]) / 2;
            (x[d], y[d]) = (mean + half, mean - half);
        }
    }

    /// <summary>Polynomial mutation, in place.</summary>
    private double[] Mutate(ISearch search, double[] x)
    {
        for (int d = 0; d < x.Length; d++)
        {
            if (!search.Random.Chance(MutationRate ?? (1.0 / x.Length))) continue;
            double u = search.Random.Uniform(), power = 1 / (MutationIndex + 1);
            x[d] += search.Range(d) * (u < 0.5 ? Math.Pow(2 * u, power) - 1 : 1 - Math.Pow(2 - (2 * u), power));
        }
        return x;
    }
}
