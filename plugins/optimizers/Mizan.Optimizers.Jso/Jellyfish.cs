namespace Mizan.Optimizers;

/// <summary>
/// Jellyfish search (Chou and Truong 2021). Greedy and steady, with a mild pull towards the origin. Each move sees the one
/// before it, so it evaluates one point at a time and is fast only when a study has many runs.
/// </summary>
[Optimizer("jso", "Jellyfish search (Chou and Truong 2021): follows the current, or moves within the swarm")]
internal sealed class Jellyfish : IOptimizer
{
    [Description("N: the number of jellyfish"), Range(2, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("β: the weight of the swarm's mean in the ocean current"), Range(0d, 100d)]
    public double Distribution { get; init; } = 3;

    [Description("γ: the longest passive step, as a share of each variable's range"), Fraction]
    public double PassiveStep { get; init; } = 0.1;

    public async Task RunAsync(ISearch search)
    {
        var agents = await search.EvaluateAsync(LogisticMap(search).Take(Population));
        while (search.NextIteration())
        {
            double[] mean = search.Mean(agents.Positions());
            for (int i = 0; i < Population; i++)
            {
                double[] y = Move(search, agents, i, mean);
                var trial = await search.EvaluateAsync(search.Point(d => Wrap(search, y[d], d)));
                if (search.IsBetter(trial, agents[i])) agents[i] = trial;
            }
        }
    }

    private static IEnumerable<double[]> LogisticMap(ISearch search)
    {
        for (double[] w = search.Point(_ => search.Random.Uniform()); ; w = Array.ConvertAll(w, each => 4 * each * (1 - each)))
            yield return search.Point(d => search.Lower[d] + (w[d] * search.Range(d)));
    }

    private double[] Move(ISearch search, Candidate[] agents, int i, double[] mean)
    {
        var (random, x, best) = (search.Random, agents[i].Point, search.Best.Point);
        double c = (1 - search.ProgressAfter(1, Population)) * random.Uniform(-1, 1);
        if (Math.Abs(c) >= 0.5)
        {
            double weight = Distribution * random.Uniform();
            return search.Point(d => x[d] + (random.Uniform() * (best[d] - (weight * mean[d]))));
        }
        // The authors' code compares with c, not with its size.
        if (random.Uniform() <= 1 - c)
        {
            var other = agents[random.IndexOtherThan(Population, i)];
            double towards = search.IsBetter(other, agents[i]) ? 1 : -1;
            return search.Point(d => x[d] + (random.Uniform() * towards * (other.Point[d] - x[d])));
        }
        double step = PassiveStep * random.Uniform();
        return search.Point(d => x[d] + (step * search.Range(d)));
    }

    /// <summary>What leaves the box on one side comes in on the other.</summary>
    private static double Wrap(ISearch search, double y, int d)
    {
        var (lower, upper, range) = (search.Lower[d], search.Upper[d], search.Range(d));
        if (range == 0) return lower;
        return y > upper ? lower + ((y - upper) % range) : y < lower ? upper - ((lower - y) % range) : y;
    }
}
