using System.Globalization;

namespace Mizan.Metrics;

/// <summary>The tables and charts of one design's costs. Headings under which nothing is paid are left out.</summary>
internal static class CostViews
{
    public static void AddSplit(Details details, PricedAsset[] assets, Design design, Discounting worth, bool isYearly)
    {
        var (title, unit, divisor) =
            isYearly ? ("Annual cost", Units.Money + "/year", worth.Annuity) : ("Net present cost", Units.Money, 1);
        List<(string Label, double[] Amounts)> columns =
        [
            .. Heading.All
                .Select(heading =>
                    (heading.Label, Amounts: Array.ConvertAll(assets, asset => asset.Present(design, worth, heading) / divisor)))
                .Where(column => column.Amounts.Any(amount => amount != 0)),
        ];
        if (columns.Count == 0) return;
        Cell[][] rows =
        [
            .. assets.Select((asset, i) => Row(asset.Name, [.. columns.Select(column => column.Amounts[i])])),
            [.. Row("Total", [.. columns.Select(column => column.Amounts.Sum())]).Select(cell => cell with { IsBold = true })],
        ];
        TableColumn[] headings = [new("Component"), .. columns.Select(column => new TableColumn(column.Label, unit)), new("Total", unit)];
        details.Tables.Add(new("cost-split", $"{title} by component", headings, rows) { IsHeadline = true });
        details.Charts.Add(new(
            "cost-split", $"{title} by component", new("Component") { Categories = [.. assets.Select(asset => asset.Name)] },
                new(title, unit),
            [.. columns.Select(column => new ChartSeries(column.Label, Mark.StackedBars, column.Amounts))]));

        static Cell[] Row(string name, double[] amounts) => [name, .. amounts.Select(amount => (Cell)amount), amounts.Sum()];
    }

    public static void AddCashFlow(Details details, CashFlow flow, CashFlow? baseline)
    {
        const string Caption = "In today's money; year 0 is the start, and income is negative.";
        var paid = Array.FindAll(Heading.All, heading => flow[heading].Any(amount => amount != 0));
        if (paid.Length == 0) return;
        List<(string Label, double[] Amounts)> columns =
        [
            .. paid.Select(heading => (heading.Label, flow[heading])),
            ("Total", flow.Total), ("Discounted", flow.Discounted), ("Discounted so far", RunningSum(flow.Discounted)),
        ];
        if (baseline is not null)
            columns.Add(("Saved so far", RunningSum(baseline.Total.Zip(flow.Total, (theirs, ours) => theirs - ours))));

        Cell[][] rows = [.. flow.Total.Select((_, year) => Row(year))];
        TableColumn[] headings = [new("Year"), .. columns.Select(column => new TableColumn(column.Label, Units.Money))];
        details.Tables.Add(new("cash-flow", "Yearly cash flow", headings, rows) { Caption = Caption });
        ChartSeries[] bars = [.. paid.Select(heading => new ChartSeries(heading.Label, Mark.StackedBars, flow[heading]))];
        details.Charts.Add(new("cash-flow", "Yearly cash flow", new("Year"), new("Cost", Units.Money), bars) { Caption = Caption });
        if (baseline is null) return;

        ChartSeries[] lines =
            [new("This design", Mark.Line, RunningSum(flow.Total)), new("Baseline", Mark.Line, RunningSum(baseline.Total))];
        details.Charts.Add(new("payback", "Money spent so far", new("Year"), new("Cost", Units.Money), lines)
        {
            Caption = "Not discounted. The design has paid back once its line stays below the baseline's.",
        });

        Cell[] Row(int year) => [year.ToString(CultureInfo.InvariantCulture), .. columns.Select(column => (Cell)column.Amounts[year])];
    }

    private static double[] RunningSum(IEnumerable<double> amounts)
    {
        double sum = 0;
        return [.. amounts.Select(amount => sum += amount)];
    }
}
