using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>Says in plain words what a comparison shows, and no more than it shows.</summary>
internal static class Verdicts
{
    /// <summary>Among more optimizers than this, a sentence on every pair would not be read: it speaks of the leader.</summary>
    private const int MostInFull = 5;

    public static string OfCase(
        IReadOnlyList<OptimizerStatistics> ranked, IReadOnlyList<PairTest> pairs, Yardstick yardstick, bool allEqual)
    {
        bool anyFeasible = double.IsFinite(yardstick.BestLoss);
        if (ranked.All(each => each.MeanEvaluations is null)) return "Every run failed, so there is nothing to compare.";
        if (ranked is [var only]) return anyFeasible ? OfOne(only, yardstick) : $"No run of {only.Label} found a feasible design.";

        string start = anyFeasible ? "" : "No run found a feasible design, so runs are ranked by how far they break the limits. ";
        var labels = ranked.Select(each => each.Label).ToList();
        var wins = pairs.Where(pair => pair.Winner is not null)
            .Select(pair => pair.Winner == pair.First ? (pair.First, pair.Second) : (pair.Second, pair.First)).ToHashSet();
        int most = ranked.Max(each => each.Runs), needed = RunsNeeded(pairs.Count);
        string few = Invariant($"it takes at least {needed} runs of each, and 30 are usual.");
        if (allEqual && most > 1) return $"{start}Every run ended with the same result, so {Prose.List(labels)} cannot be told apart.";
        if (wins.Count == 0 && most < needed)
            return $"{start}With {Prose.Count(most, "run")} each, no test can tell these optimizers apart: {few}";

        string verdict = start + Sentence(labels, wins);
        if (ranked.Any(each => each.Runs < needed)) return $"{verdict} Some have too few runs to tell: {few}";
        return wins.Count > 0 && !yardstick.IsAbsolute && ranked.All(each => each.MedianGap <= 0.001)
            ? $"{verdict} The differences are small: every median is within 0.1% of the best found."
            : verdict;
    }

    public static string OfSweep(IReadOnlyList<OptimizerRank> ranked, int cases, OverallTest friedman, double criticalDifference)
    {
        if (criticalDifference >= ranked.Count - 1)
            return Invariant($"{cases} cases are too few for ranks to tell {ranked.Count} optimizers apart; see each case's own tests.");
        var wins = from better in ranked
                   from worse in ranked
                   where friedman.P <= RankTests.Level && worse.MeanRank - better.MeanRank > criticalDifference
                   select (better.Label, worse.Label);
        return Invariant($"Over the {cases:N0} cases, {Sentence([.. ranked.Select(each => each.Label)], [.. wins])}");
    }

    private static string OfOne(OptimizerStatistics only, Yardstick yardstick)
    {
        if (only.Runs == 1) return $"One run of {only.Label} cannot show whether another would find better; ask for more runs.";
        var target = only.Targets[^1];
        string within = yardstick.IsAbsolute ? Invariant($"{target.Gap}") : Invariant($"{100 * target.Gap}%");
        return Invariant(
            $"{target.SuccessRate * only.Runs:N0} of {only.Runs:N0} runs of {only.Label} ended within {within} of the best found.");
    }

    private static string Sentence(List<string> ranked, HashSet<(string Winner, string Loser)> wins)
    {
        if (wins.Count == 0) return $"{Prose.List(ranked)} cannot be told apart.";
        var speakers = ranked.Count <= MostInFull ? ranked : ranked[..1];
        var victories = ranked.Select(label => (Label: label, Beaten: ranked.FindAll(other => wins.Contains((label, other)))))
            .Where(each => each.Beaten.Count > 0)
            .GroupBy(each => Prose.List(each.Beaten), each => each.Label)
            .Take(speakers.Count)
            .Select(same => $"{Prose.List([.. same])} {(same.Count() == 1 ? "beats" : "beat")} {same.Key}");
        List<string> draws = [];
        List<List<string>> groups = [];
        foreach (var (i, label) in speakers.Index())
        {
            List<string> group = [label, .. ranked[(i + 1)..].FindAll(other => IsDraw(label, other))];
            if (group.Count == 1 || groups.Exists(said => !group.Except(said).Any())) continue;
            bool isMutual = group.TrueForAll(a => group.TrueForAll(b => IsDraw(a, b)));
            if (isMutual) groups.Add(group);
            draws.Add(isMutual
                ? $"{Prose.List(group)} cannot be told apart"
                : $"{label} cannot be told apart from {Prose.List(group[1..], "or")}");
        }
        return string.Join("; ", victories.Concat(draws)) + ".";

        bool IsDraw(string a, string b) => !wins.Contains((a, b)) && !wins.Contains((b, a));
    }

    /// <summary>The fewest runs with which even the clearest difference survives Holm's correction.</summary>
    private static int RunsNeeded(int pairs)
    {
        for (int runs = 2; ; runs++)
        {
            double[] values = [.. Enumerable.Range(0, 2 * runs).Select(value => (double)value)];
            if (RankTests.MannWhitney(values[..runs], values[runs..]).P * pairs <= RankTests.Level) return runs;
        }
    }
}
