namespace Mizan.Optimizers;

/// <summary>
/// The whale optimization algorithm (Mirjalili and Lewis 2016). The term C·g − x depends on where zero lies, so it is superb
/// when the optimum is at the origin and weak elsewhere. It is here for comparison with the papers that use it.
/// </summary>
[Optimizer("woa", "Whale optimization (Mirjalili and Lewis 2016): encircles and spirals; biased towards the origin")]
internal sealed class Whale : IOptimizer
{
    [Description("N: the number of whales"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("b: how fast the logarithmic spiral opens"), Range(0d, 5d)]
    public double SpiralShape { get; init; } = 1;

    public async Task RunAsync(ISearch search)
    {
        double[][] whales = [.. search.RandomPoints(Population)];
        while (search.NextIteration())
        {
            whales = (await search.EvaluateAsync(whales)).Positions();
            for (int i = 0; i < Population; i++) whales[i] = Move(search, whales, whales[i]);
        }
    }

    private double[] Move(ISearch search, double[][] whales, double[] x)
    {
        var (random, best) = (search.Random, search.Best.Point);
        double a = 2 * (1 - search.Progress) * random.Uniform(-1, 1), c = 2 * random.Uniform();
        double l = 1 - ((2 + search.Progress) * random.Uniform());
        if (random.Chance(0.5))
        {
            double spiral = Math.Exp(SpiralShape * l) * Math.Cos(2 * Math.PI * l);
            return search.Point(d => best[d] + (Math.Abs(best[d] - x[d]) * spiral));
        }
        return search.Point(d =>
        {
            // As in the authors' code, each coordinate follows a random whale of its own, which may have moved already.
            double g = Math.Abs(a) < 1 ? best[d] : whales[random.Index(Population)][d];
            return g - (a * Math.Abs((c * g) - x[d]));
        });
    }
}
