namespace Mizan.Optimizers;

/// <summary>
/// Harris hawks optimization (Heidari et al. 2019). Its rules pull towards the origin, so it shines on test functions whose
/// optimum lies there and is weak elsewhere. Dives cost evaluations: an iteration takes about 1.6 for each agent.
/// </summary>
[Optimizer("hho", "Harris hawks (Heidari et al. 2019): besieges and dives; biased towards the origin")]
internal sealed class HarrisHawks : IOptimizer
{
    /// <summary>The spread of a Lévy step's numerator, for the exponent 1.5.</summary>
    private const double LevySigma = 0.6965745;

    [Description("N: the number of hawks"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("The factor on a dive's Lévy step, in the variables' own units: 1 as the authors released it, 0.01 in the paper")]
    [Range(0d, 1e6)]
    public double LevyScale { get; init; } = 1;

    public async Task RunAsync(ISearch search)
    {
        var random = search.Random;
        double[][] hawks = [.. search.RandomPoints(Population)];
        while (search.NextIteration())
        {
            var agents = await search.EvaluateAsync(hawks);
            hawks = agents.Positions();
            var prey = search.Best;
            for (int i = 0; i < Population; i++)
            {
                double energy = 2 * (1 - search.Progress) * random.Uniform(-1, 1), jump = 2 * (1 - random.Uniform());
                if (Math.Abs(energy) >= 1) hawks[i] = Explore(search, hawks, hawks[i], prey);
                else if (random.Chance(0.5)) hawks[i] = Besiege(search, hawks[i], prey, energy, jump);
                else
                {
                    double[] from = Math.Abs(energy) >= 0.5 ? hawks[i] : search.Mean(hawks);
                    double[] y = search.Point(d => prey.Point[d] - (energy * Math.Abs((jump * prey.Point[d]) - from[d])));
                    var dive = await search.EvaluateAsync(y);
                    if (!search.IsBetter(dive, agents[i])) dive = await search.EvaluateAsync(search.Point(d => y[d] + LevyStep(random)));
                    if (search.IsBetter(dive, agents[i])) hawks[i] = [.. dive.Point];
                }
            }
        }
    }

    /// <summary>Perches by a random hawk, or by the prey and the flock's mean.</summary>
    private static double[] Explore(ISearch search, double[][] hawks, double[] x, Candidate prey)
    {
        var random = search.Random;
        var (byHawk, u1, u2) = (random.Chance(0.5), random.Uniform(), random.Uniform());
        if (byHawk)
        {
            double[] other = hawks[random.Index(hawks.Length)];
            return search.Point(d => other[d] - (u1 * Math.Abs(other[d] - (2 * u2 * x[d]))));
        }
        double[] mean = search.Mean(hawks);
        return search.Point(d => prey.Point[d] - mean[d] - (u1 * (search.Lower[d] + (u2 * search.Range(d)))));
    }

    /// <summary>Hard when the prey is tired, else soft.</summary>
    private static double[] Besiege(ISearch search, double[] x, Candidate prey, double energy, double jump) => Math.Abs(energy) < 0.5
        ? search.Point(d => prey.Point[d] - (energy * Math.Abs(prey.Point[d] - x[d])))
        : search.Point(d => prey.Point[d] - x[d] - (energy * Math.Abs((jump * prey.Point[d]) - x[d])));

    private double LevyStep(SeededRandom random) =>
        random.Uniform() * LevyScale * LevySigma * random.Normal() / Math.Pow(Math.Abs(random.Normal()), 2.0 / 3);
}
