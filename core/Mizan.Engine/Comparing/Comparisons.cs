namespace Mizan.Engine;

/// <summary>Weighs optimizers against each other, on one case and over a sweep.</summary>
internal static class Comparisons
{
    /// <summary>Evaluations that differ by less than this share are as good as equal.</summary>
    private const double FairWithin = 0.05;

    /// <summary>Null if no optimizer has a run.</summary>
    public static Comparison? OfCase(IEnumerable<OptimizerResult> optimizers, ObjectiveInfo measure, Budget budget)
    {
        var entrants = optimizers.Where(optimizer => optimizer.Runs.Count > 0).ToList();
        if (entrants.Count == 0) return null;
        var standings = entrants.SelectMany(optimizer => optimizer.Runs).Select(run => Standing.Of(run, measure)).ToList();
        var yardstick = new Yardstick(measure, standings.Min().FeasibleLoss);

        // Ranks among all runs keep the order of standings, so every test can work on plain numbers.
        var remaining = new Queue<double>(Ranks.Of(standings).Values);
        var field = entrants
            .Select(optimizer => (Optimizer: optimizer, Ranks: optimizer.Runs.Select(_ => remaining.Dequeue()).ToArray()))
            .OrderBy(each => each.Ranks.Average()).ToList();
        var statistics = field.ConvertAll(each => RunStatistics.Of(each.Optimizer, each.Ranks.Average(), yardstick, budget));
        var pairs = TestPairs(field.ConvertAll(each => (each.Optimizer.Label, each.Ranks)));
        return new()
        {
            Measure = measure,
            BestFound = yardstick.Value(yardstick.BestLoss),
            GapsAreAbsolute = yardstick.IsAbsolute,
            GapToBound = yardstick.GapToBound(yardstick.BestLoss),
            Optimizers = statistics,
            KruskalWallis = field.Count > 1 ? RankTests.KruskalWallis(field.ConvertAll(each => each.Ranks)) : null,
            Pairs = pairs,
            Verdict = Verdicts.OfCase(statistics, pairs, yardstick, allEqual: standings.Min() == standings.Max()),
            Warnings = budget.Iterations is null ? [] : [.. UnequalWork(statistics)],
        };
    }

    /// <summary>Null unless two optimizers or more have runs in two cases or more.</summary>
    public static SweepComparison? OfSweep(IReadOnlyList<CaseResult> cases)
    {
        var labels = cases.SelectMany(each => each.Optimizers).Where(optimizer => optimizer.Runs.Count > 0)
            .Select(optimizer => optimizer.Label).Distinct()
            .Where(label => cases.All(each => each.Optimizers.Any(optimizer => optimizer.Label == label))).ToList();
        List<Ranks> blocks = [];
        foreach (var each in cases)
        {
            var runs = labels.ConvertAll(label => each.Optimizers.First(optimizer => optimizer.Label == label).Runs);
            if (each.Comparison is { Measure: var measure } && runs.TrueForAll(some => some.Count > 0))
                blocks.Add(Ranks.Of(runs.Select(some => Standing.Median(some, measure))));
        }
        if (labels.Count < 2 || blocks.Count < 2) return null;

        var (means, friedman) = RankTests.Friedman(blocks);
        var ranked = labels.Zip(means, (label, mean) => new OptimizerRank(label, mean)).OrderBy(each => each.MeanRank).ToList();
        double difference = RankTests.CriticalDifference(labels.Count, blocks.Count);
        return new(blocks.Count, ranked, friedman, difference, Verdicts.OfSweep(ranked, blocks.Count, friedman, difference));
    }

    private static List<PairTest> TestPairs(List<(string Label, double[] Ranks)> field)
    {
        var tests = field.SelectMany((first, i) => field.Skip(i + 1).Select(second =>
        {
            var (u, p) = RankTests.MannWhitney(second.Ranks, first.Ranks);
            return new PairTest(first.Label, second.Label, u, p, p, u / first.Ranks.Length / second.Ranks.Length, null);
        })).ToList();
        return
        [
            .. tests.Zip(RankTests.Holm(tests.ConvertAll(test => test.P)), (test, p) =>
                test with { HolmP = p, Winner = p > RankTests.Level ? null : test.A12 > 0.5 ? test.First : test.Second }),
        ];
    }

    private static IEnumerable<string> UnequalWork(List<OptimizerStatistics> statistics)
    {
        if (statistics.MinBy(each => each.MeanEvaluations) is { MeanEvaluations: double least } thrifty
            && statistics.MaxBy(each => each.MeanEvaluations) is { MeanEvaluations: double most } lavish && most > least * (1 + FairWithin))
        {
            yield return FormattableString.Invariant(
                $"Equal iterations were unequal work: {lavish.Label} used {most:N0} evaluations a run and {thrifty.Label} {least:N0}. ")
                + "A budget of evaluations would be fair.";
        }
    }
}
