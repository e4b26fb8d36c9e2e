namespace Mizan.Optimizers;

/// <summary>
/// The sine cosine algorithm (Mirjalili 2016). Its steps shrink only where both the agent and the best point are near zero, so
/// away from the origin it does little better than random search. It is here for comparison with the papers that use it.
/// </summary>
[Optimizer("sca", "Sine cosine algorithm (Mirjalili 2016): oscillating steps; strongly biased towards the origin")]
internal sealed class SineCosine : IOptimizer
{
    [Description("N: the number of agents"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("a: the steps' amplitude at the start, from which it falls to 0"), Range(0d, 10d)]
    public double Amplitude { get; init; } = 2;

    public async Task RunAsync(ISearch search)
    {
        var random = search.Random;
        var points = search.RandomPoints(Population);
        while (search.NextIteration())
        {
            var agents = await search.EvaluateAsync(points);
            var best = search.Best.Point;
            // The authors count iterations from 1, and the move belongs to the next.
            double a = Amplitude * (1 - search.ProgressAfter(2, Population));
            points = Array.ConvertAll(agents, x => search.Point(d =>
            {
                double angle = 2 * Math.PI * random.Uniform(), wave = random.Chance(0.5) ? Math.Sin(angle) : Math.Cos(angle);
                return x.Point[d] + (a * wave * Math.Abs((2 * random.Uniform() * best[d]) - x.Point[d]));
            }));
        }
    }
}
