namespace Mizan.Optimizers;

/// <summary>
/// The equilibrium optimizer (Faramarzi et al. 2020): agents settle around a pool of the best points. It converges fast on
/// smooth problems, and far faster still when the optimum is at the origin.
/// </summary>
[Optimizer("eo", "Equilibrium optimizer (Faramarzi et al. 2020): settles around the best points; biased towards the origin")]
internal sealed class Equilibrium : IOptimizer
{
    [Description("N: the number of particles"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("a1: the length of the steps"), Range(0d, 10d)]
    public double Exploration { get; init; } = 2;

    [Description("a2: how fast the steps shrink"), Range(0d, 10d)]
    public double Exploitation { get; init; } = 1;

    [Description("GP: the chance that a move has no generation term"), Fraction]
    public double GenerationProbability { get; init; } = 0.5;

    public async Task RunAsync(ISearch search)
    {
        var slots = new Slots(search, 4);
        var points = search.RandomPoints(Population);
        Candidate[] previous = [];
        while (search.NextIteration())
        {
            var agents = await search.EvaluateAsync(points);
            slots.Feed(agents);
            for (int i = 0; i < previous.Length; i++)
                if (search.IsBetter(previous[i], agents[i])) agents[i] = previous[i];
            previous = agents;

            double[][] leaders = slots.Points, pool = [.. leaders, search.Mean(leaders)];
            double time = Math.Pow(1 - search.Progress, Exploitation * search.Progress);
            points = Array.ConvertAll(agents, agent => Move(search, agent, pool[search.Random.Index(pool.Length)], time));
        }
    }

    private double[] Move(ISearch search, Candidate agent, double[] e, double time)
    {
        var (random, x) = (search.Random, agent.Point);
        double generation = random.Chance(GenerationProbability) ? 0 : 0.5 * random.Uniform();
        return search.Point(d =>
        {
            // 1 − r is as uniform as r, and never 0.
            double lambda = 1 - random.Uniform();
            double f = Exploration * Math.Sign(random.Uniform() - 0.5) * (Math.Exp(-lambda * time) - 1);
            return e[d] + ((x[d] - e[d]) * f) + (generation * (e[d] - (lambda * x[d])) * f * (1 - f) / lambda);
        });
    }
}
