using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>How the optimizers did over the cases of a sweep.</summary>
internal static class RanksSection
{
    public static ReportSection? Of(SweepComparison? comparison, List<SweptCase> cases)
    {
        if (comparison is null) return null;
        var ranked = comparison.Optimizers;
        var (chiSquared, freedom, p) = comparison.Friedman;
        string difference = NumberText.Of(comparison.CriticalDifference, 3);
        string reading = $"Each bar is one critical difference ({difference}) long: optimizers whose bars overlap cannot be told apart.";
        return new("ranks", "Optimizers over all cases")
        {
            Tables =
            [
                cases.Tabulate("medians", "The median run in each case",
                [
                    new("Case", each => Invariant($"{each.Number}: {each.Label}")),
                    new("Measure",
                        each => each.Result.Comparison?.Measure is { } measure ? Heading(each.Result.ColumnOf(measure.Name)) : ""),
                    .. ranked.Select(optimizer => new Field<SweptCase>(
                        new TableColumn(optimizer.Label) { Digits = 5 }, each => Median(each.Result.Comparison, optimizer.Label))),
                ]) with
                {
                    IsHeadline = true,
                    Caption = "The best of each row is bold; * is worse than that case's leader at the 5% level. "
                        + "A dash: the median run is infeasible.",
                },
                ranked.Tabulate(
                    "ranks",
                    "Friedman ranks",
                    new("Optimizer", each => each.Label),
                    new(new TableColumn("Mean rank") { Decimals = 2 },
                        each => new() { Number = each.MeanRank, IsBold = each.MeanRank == ranked[0].MeanRank })) with
                {
                    IsHeadline = true,
                    Caption = Invariant($"Friedman: χ²({freedom}) = {NumberText.Of(chiSquared)}, p = {NumberText.Of(p, 2)}. ")
                        + $"Nemenyi's critical difference at 5% is {difference}.",
                },
            ],
            Charts = [Diagram(comparison) with { Caption = reading }],
            Conclusion = comparison.Verdict,
        };
    }

    private static string Heading(TableColumn column) =>
        column.Unit == "" ? column.Label : $"{column.Label} ({NumberText.Shown(column.Unit).Symbol})";

    private static Cell Median(Comparison? comparison, string label)
    {
        if (comparison?.Optimizers.FirstOrDefault(each => each.Label == label) is not { } own) return Cells.Number(null);
        double sign = comparison.Measure.Sign;
        return Cells.InUnit(own.Median, comparison.Measure.Unit) with
        {
            IsBold = own.Median is not null && sign * own.Median == comparison.Optimizers.Min(each => sign * each.Median),
            Superscript = ComparisonSection.MarkOf(comparison, label),
        };
    }

    private static Chart Diagram(SweepComparison comparison)
    {
        double half = comparison.CriticalDifference / 2;
        return new(
            "critical-difference",
            "Critical difference",
            new("Mean rank (1 is the best)"),
            new("") { Categories = [.. comparison.Optimizers.Select(each => each.Label)] },
            [.. comparison.Optimizers.SelectMany((each, row) => (ChartSeries[])
            [
                new(each.Label, Mark.Line, [row, row]) { X = [each.MeanRank - half, each.MeanRank + half] },
                new(each.Label, Mark.Points, [row]) { X = [each.MeanRank] },
            ])]);
    }
}
