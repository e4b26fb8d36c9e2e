namespace Mizan.Engine;

/// <summary>Sums up one optimizer's runs.</summary>
internal static class RunStatistics
{
    private const int Checkpoints = 48;
    private static readonly double[] TargetGaps = [0.01, 0.001];

    public static OptimizerStatistics Of(OptimizerResult optimizer, double meanRank, Yardstick yardstick, Budget budget)
    {
        var runs = optimizer.Runs;
        double[] losses = [.. runs.Select(run => Standing.Of(run, yardstick.Measure).FeasibleLoss).Order()];
        double[] feasible = Array.FindAll(losses, double.IsFinite);
        double medianLoss = Descriptive.Quantile(losses, 0.5);
        var (lower, median, upper) = yardstick.Quartiles(losses);
        return new()
        {
            Label = optimizer.Label,
            Runs = runs.Count,
            FeasibleShare = (double)feasible.Length / runs.Count,
            MeanRank = meanRank,
            MeanEvaluations = runs.Where(run => run.Error is null).Average(run => (double?)run.Evaluations),
            Best = yardstick.Value(losses[0]),
            LowerQuartile = lower,
            Median = median,
            UpperQuartile = upper,
            Worst = yardstick.Value(losses[^1]),
            Mean = yardstick.Value(Descriptive.Mean(feasible)),
            StandardDeviation = Problem.Defined(Descriptive.StandardDeviation(feasible)),
            BestGap = yardstick.Gap(losses[0]),
            MedianGap = yardstick.Gap(medianLoss),
            MedianGapToBound = yardstick.GapToBound(medianLoss),
            MedianIgd = Problem.Defined(Descriptive.Quantile([.. runs.Select(run => run.Igd ?? double.PositiveInfinity).Order()], 0.5)),
            Targets = [.. TargetGaps.Select(gap => Reach(gap, runs, yardstick, budget))],
            Convergence = runs.Any(run => run.Record?.ImprovedAt is { Length: > 0 }) ? Converge(runs, yardstick) : null,
        };
    }

    /// <summary>
    /// The expected running time of the COCO benchmarks. A run that failed is charged in full, so that failing early gains nothing.
    /// </summary>
    private static TargetResult Reach(double gap, IReadOnlyList<RunResult> runs, Yardstick yardstick, Budget budget)
    {
        long full = budget.Evaluations ?? runs.Max(run => run.Evaluations);
        int successes = 0;
        double spent = 0;
        foreach (var run in runs)
        {
            if (yardstick.Gap(Standing.Of(run, yardstick.Measure).FeasibleLoss) <= gap)
            {
                successes++;
                spent += run.Record is { ImprovedAt: { } at, ImprovedTo: { } to }
                    ? at[Array.FindIndex(to, loss => yardstick.Gap(loss) <= gap)]
                    : double.NaN;
            }
            else
            {
                spent += run.Error is null ? run.Evaluations : full;
            }
        }
        return new(gap, (double)successes / runs.Count, Problem.Defined(spent / successes));
    }

    private static Convergence Converge(IReadOnlyList<RunResult> runs, Yardstick yardstick)
    {
        long last = runs.Max(run => run.Evaluations);
        double first = Math.Clamp(last / 10, 1, 10);
        long[] checkpoints =
        [
            .. Enumerable.Range(0, Checkpoints - 1).Select(i => (long)Math.Round(first * Math.Pow(last / first, i / (Checkpoints - 1.0))))
                .Append(last).Distinct(),
        ];
        var quartiles = checkpoints
            .Select(checkpoint => yardstick.Quartiles([.. runs.Select(run => LossAt(run, checkpoint)).Order()])).ToList();
        return new(
            checkpoints, quartiles.ConvertAll(at => at.Lower), quartiles.ConvertAll(at => at.Median), quartiles.ConvertAll(at => at.Upper));
    }

    private static double LossAt(RunResult run, long evaluations)
    {
        if (run.Record is not { ImprovedAt: { } at, ImprovedTo: { } to }) return double.PositiveInfinity;
        int found = Array.BinarySearch(at, evaluations), latest = found >= 0 ? found : ~found - 1;
        return latest < 0 ? double.PositiveInfinity : to[latest];
    }
}
