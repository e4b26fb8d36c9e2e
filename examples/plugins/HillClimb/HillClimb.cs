using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Mizan;

namespace MyLab;

[Optimizer("hill-climb", "Gaussian steps from the best point so far")]
public sealed class HillClimb : IOptimizer
{
    [Description("The first step, as a share of each variable's range"), Range(0d, 1d)]
    public double Step { get; init; } = 0.2;

    public async Task RunAsync(ISearch search)
    {
        var best = await search.EvaluateAsync(search.RandomPoint());
        while (search.NextIteration())
        {
            double step = Step * Math.Pow(1 - search.Progress, 3);
            double[] point = [.. best.Point];
            for (int i = 0; i < point.Length; i++)
                point[i] += step * (search.Upper[i] - search.Lower[i]) * search.Random.Normal();

            // Taking a point that is only as good lets it cross flat ground.
            var trial = await search.EvaluateAsync(point);
            if (!search.IsBetter(best, trial)) best = trial;
        }
    }
}
