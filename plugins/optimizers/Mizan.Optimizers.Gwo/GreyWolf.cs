namespace Mizan.Optimizers;

/// <summary>
/// The grey wolf optimizer (Mirjalili et al. 2014): each agent moves to the mean of steps around three leaders. The steps grow
/// with a leader's distance from zero, so it is precise at the origin and settles only at the very end elsewhere.
/// </summary>
[Optimizer("gwo", "Grey wolf optimizer (Mirjalili et al. 2014): follows three leaders; biased towards the origin")]
internal sealed class GreyWolf : IOptimizer
{
    [Description("N: the number of wolves"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("a: the steps' amplitude at the start, from which it falls to 0"), Range(0d, 10d)]
    public double Amplitude { get; init; } = 2;

    public async Task RunAsync(ISearch search)
    {
        var random = search.Random;
        var slots = new Slots(search, 3);
        var points = search.RandomPoints(Population);
        while (search.NextIteration())
        {
            var wolves = await search.EvaluateAsync(points);
            slots.Feed(wolves);
            double[][] leaders = slots.Points;
            double a = Amplitude * (1 - search.Progress);
            points = Array.ConvertAll(wolves, x => search.Point(d =>
            {
                double sum = 0;
                foreach (double[] g in leaders)
                    sum += g[d] - (a * random.Uniform(-1, 1) * Math.Abs((2 * random.Uniform() * g[d]) - x.Point[d]));
                return sum / leaders.Length;
            }));
        }
    }
}
