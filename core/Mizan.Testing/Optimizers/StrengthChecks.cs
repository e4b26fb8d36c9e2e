namespace Mizan.Testing;

/// <summary>Whether an optimizer searches at all, and whether its results depend on where the optimum lies. These only warn.</summary>
internal sealed class StrengthChecks(Trials trials)
{
    private const int Evaluations = 5000;
    private const double Shift = 0.4;
    private const double MostBias = 10;

    /// <summary>Errors below this count as solved: the ratio of two of them would measure only the rounding of doubles.</summary>
    private const double Solved = 1e-8;
    private static readonly int[] Runs = [.. Enumerable.Range(1, 11)];

    public async Task<Finding> BeatsRandomAsync()
    {
        var sphere = Landscape.Valleys(Shift)[0];
        double error = await MedianErrorAsync(sphere), luckiest = Runs.Min(run => Sample(sphere, run));
        return new(error < luckiest ? Verdict.Pass : Verdict.Warn,
            $"its median error on the shifted sphere is {error:G3}; the best of {Runs.Length} random searches has {luckiest:G3}", error);
    }

    /// <summary>The geometric mean, over three valleys, of the median error when shifted to that when not.</summary>
    public async Task<Finding> CentreBiasAsync()
    {
        List<double> logs = [];
        foreach (var (shifted, centred) in Landscape.Valleys(Shift).Zip(Landscape.Valleys(0)))
        {
            logs.Add(Math.Log(Math.Max(Solved, await MedianErrorAsync(shifted)))
                - Math.Log(Math.Max(Solved, await MedianErrorAsync(centred))));
        }
        double ratio = Math.Exp(logs.Average());
        return ratio > MostBias
            ? new(Verdict.Warn, $"its error is {ratio:G3} times as large with the optimum off centre; rank it on shifted functions", ratio)
            : new(Verdict.Pass, $"its error is {ratio:G3} times as large with the optimum off centre; over {MostBias} is bias", ratio);
    }

    private async Task<double> MedianErrorAsync(Landscape landscape)
    {
        var runs = await trials.RunAsync(landscape, FormattableString.Invariant($"budget: {Evaluations}"), Runs);
        return runs.Select(run => run.Error).Order().ElementAt(Runs.Length / 2);
    }

    /// <summary>The least error that uniform sampling finds from a run's own stream.</summary>
    private static double Sample(Landscape landscape, int run)
    {
        var random = new SeededRandom(Trials.Seed, run);
        return Enumerable.Range(0, Evaluations)
            .Min(_ => landscape.Error(Array.ConvertAll(landscape.Variables, variable => random.Uniform(variable.Min, variable.Max))));
    }
}
