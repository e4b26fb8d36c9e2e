using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>How the optimizers did on one case.</summary>
internal static class ComparisonSection
{
    /// <summary>Among more optimizers than this, only the leader's pairs are part of the answer.</summary>
    private const int MostInFull = 5;

    public static ReportSection? Of(CaseResult studyCase)
    {
        if (studyCase.Comparison is not { } comparison) return null;
        bool isBrief = comparison.Optimizers.Count > MostInFull;
        string leader = LeaderOf(comparison);
        var withLeader = comparison.Pairs.Where(pair => isBrief && (pair.First == leader || pair.Second == leader)).ToList();
        return new("comparison", comparison.Optimizers.Count > 1 ? "Comparison of optimizers" : "The search")
        {
            Warnings = comparison.Warnings,
            Tables =
            [
                Results(studyCase, comparison),
                Targets(comparison),
                Pairs("pairs-with-leader", $"Tests against {leader}", withLeader, comparison),
                Pairs("pairs", "Pairwise tests", comparison.Pairs, comparison) with { IsHeadline = !isBrief },
            ],
            Charts = [.. ComparisonCharts.Of(studyCase, comparison)],
            Conclusion = comparison.Verdict,
        };
    }

    /// <summary>The mark of an optimizer that the case's leader beats.</summary>
    public static string? MarkOf(Comparison comparison, string label) =>
        WinnersOver(comparison, label).Contains(LeaderOf(comparison)) ? "*" : null;

    /// <summary>The fewest digits, from five to eight, that tell values apart.</summary>
    public static int DigitsFor(IReadOnlyList<double?> values) =>
        Enumerable.Range(5, 4).MaxBy(digits => values.Select(value => NumberText.Of(value, digits)).Distinct().Count());

    /// <summary>Such as "1%", or "0.01" where gaps are absolute.</summary>
    public static string GapText(Comparison comparison, double gap) => NumberText.Of(gap, GapUnit(comparison));

    public static string GapUnit(Comparison comparison) => comparison.GapsAreAbsolute ? comparison.Measure.Unit : Units.Fraction;

    /// <summary>The best-ranked optimizer that none beats. The best mean rank alone can go to one that loses to an erratic rival.</summary>
    private static string LeaderOf(Comparison comparison) =>
        (comparison.Optimizers.FirstOrDefault(each => !WinnersOver(comparison, each.Label).Any()) ?? comparison.Optimizers[0]).Label;

    private static IEnumerable<string> WinnersOver(Comparison comparison, string label) =>
        comparison.Pairs.Where(pair => pair.First == label || pair.Second == label)
            .Select(pair => pair.Winner).OfType<string>().Where(winner => winner != label);

    private static Table Results(CaseResult studyCase, Comparison comparison)
    {
        var (all, measure) = (comparison.Optimizers, comparison.Measure);
        int digits = DigitsFor([.. all.Select(each => each.Median)]);
        bool runsDiffer = all.Any(each => each.Runs != all[0].Runs);
        double mostFeasible = all.Max(each => each.FeasibleShare);
        TableColumn Measured(string label) =>
            new(label, measure.Unit) { Digits = digits, Decimals = measure.Unit == "" ? SharedDecimals(all, digits) : null };
        var median = Contest(all, Measured("Median"), each => each.Median, measure.Sign);
        string[] caption =
        [
            all.Count > 1 ? $"The best of each column is bold; * is worse than {LeaderOf(comparison)} at the 5% level." : "",
            all.Any(each => each.FeasibleShare < 1)
                ? "Infeasible and failed runs rank last; mean and SD are those of the feasible runs."
                : "",
            comparison.FrontScale is { } scale
                ? "Objectives are scaled to the joint front; hypervolumes reach to 1.1 in each"
                    + (scale.IsSampled ? ", and are estimated from a sample." : ".")
                : "",
        ];
        return all.Tabulate(
            "comparison",
            $"Final {studyCase.ColumnOf(measure.Name).Label}{(runsDiffer ? "" : $" over {Prose.Count(all[0].Runs, "run")}")}",
            new("Optimizer", each => each.Label),
            !runsDiffer ? null : new("Runs", each => each.Runs),
            Contest(all, Measured("Best"), each => each.Best, measure.Sign),
            median with { Read = each => median.Read(each) with { Superscript = MarkOf(comparison, each.Label) } },
            // A mean of fewer runs may not win by leaving out its bad ones.
            Contest(all, Measured("Mean"), each => each.Mean, measure.Sign, each => each.FeasibleShare == mostFeasible),
            new(new TableColumn("SD", measure.Unit) { Digits = 3 }, each => Cells.Number(each.StandardDeviation)),
            comparison.FrontScale is null ? null : Contest(all, new("Median IGD") { Digits = 3 }, each => each.MedianIgd, 1),
            new(new TableColumn("Feasible", Units.Fraction), each => each.FeasibleShare),
            studyCase.Budget?.Evaluations is long budget && all.All(each => each.MeanEvaluations == budget)
                ? null
                : new(new TableColumn("Evaluations a run") { Decimals = 0 }, each => Cells.Number(each.MeanEvaluations))) with
        {
            IsHeadline = true,
            Caption = string.Join(' ', caption.Where(sentence => sentence != "")),
        };
    }

    /// <summary>Decimals for plain numbers that are alike in size, which a table would otherwise write each on its own.</summary>
    private static int? SharedDecimals(IReadOnlyList<OptimizerStatistics> all, int digits) =>
        all.SelectMany(each => (double?[])[each.Best, each.Median, each.Mean]).OfType<double>().Select(Math.Abs).Order().ToList()
            is [>= 1e-3 and var least, .., < 1e13 and var most] && most <= 100 * least
            ? NumberText.DecimalsFor(most, digits)
            : null;

    private static Table Targets(Comparison comparison)
    {
        var all = comparison.BestFound is null ? [] : comparison.Optimizers;
        bool hasHistory = comparison.FrontScale is null;
        TableColumn Gap(string label, string unit) => new(label, unit) { Digits = 3 };
        return all.Tabulate("targets", $"Nearness to the best found, {NumberText.Of(comparison.BestFound, comparison.Measure.Unit, 6)}",
        [
            new("Optimizer", each => each.Label),
            Contest(all, Gap("Gap of best", GapUnit(comparison)), each => each.BestGap, 1),
            Contest(all, Gap("Gap of median", GapUnit(comparison)), each => each.MedianGap, 1),
            comparison.GapToBound is null ? null : Contest(all, Gap("Median over bound", Units.Fraction), each => each.MedianGapToBound, 1),
            .. comparison.Optimizers[0].Targets.SelectMany((target, i) => (Field<OptimizerStatistics>?[])
            [
                Contest(all, new($"Within {GapText(comparison, target.Gap)}", Units.Fraction) { Digits = 3 },
                    each => each.Targets[i].SuccessRate, -1),
                !hasHistory ? null : Contest(
                    all, new($"ERT to {GapText(comparison, target.Gap)}") { Decimals = 0 }, each => each.Targets[i].ExpectedEvaluations, 1),
            ]),
        ]) with
        {
            IsHeadline = all.Count > 1,
            Caption = "Within: the share of runs that ended so near." + (hasHistory ? " ERT: the evaluations expected to get there." : "")
                + (comparison.GapsAreAbsolute ? " The best possible is zero, or nearly, so gaps are plain differences." : ""),
        };
    }

    private static Table Pairs(string id, string title, IReadOnlyList<PairTest> pairs, Comparison comparison) => pairs.Tabulate(
        id,
        title,
        new("First", pair => pair.First),
        new("Second", pair => pair.Second),
        new(new TableColumn("A12") { Decimals = 2 }, pair => pair.A12),
        new(new TableColumn("p") { Digits = 2 }, pair => pair.P),
        new(new TableColumn("Holm p") { Digits = 2 }, pair => new() { Number = pair.HolmP, IsBold = pair.Winner is not null }),
        new("Better", pair => pair.Winner ?? "cannot tell")) with
    {
        IsHeadline = true,
        Caption = "Two-sided Mann-Whitney tests. A12 is the chance that a run of the first beats a run of the second."
            + (comparison.KruskalWallis is var (h, freedom, p)
                ? Invariant($" Kruskal-Wallis: H({freedom}) = {NumberText.Of(h)}, p = {NumberText.Of(p, 2)}.")
                : ""),
    };

    /// <summary>A column whose best value is bold, and with it those that read the same.</summary>
    private static Field<OptimizerStatistics> Contest(
        IReadOnlyList<OptimizerStatistics> all, TableColumn column, Func<OptimizerStatistics, double?> read, double sign,
        Predicate<OptimizerStatistics>? mayWin = null)
    {
        int digits = column.Digits ?? 15;
        var contenders = all.Where(each => all.Count > 1 && read(each) is not null && mayWin?.Invoke(each) != false).ToList();
        string best = NumberText.Of(sign * contenders.Min(each => sign * read(each)), digits);
        return new(column,
            each => Cells.Number(read(each)) with { IsBold = contenders.Contains(each) && NumberText.Of(read(each), digits) == best });
    }
}
