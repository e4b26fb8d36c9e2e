namespace Mizan.Reports;

/// <summary>Paper cannot be zoomed, so a year of hours becomes two figures: its daily means, and one week in full.</summary>
internal static class YearViews
{
    private const double Day = 24;

    public static IEnumerable<Chart> Of(Chart chart)
    {
        if (!chart.IsDenseInTime()) return [chart];
        // The week around the peak of the chart's line, which is usually the demand.
        var lead = chart.Series.FirstOrDefault(series => series.Mark == Mark.Line) ?? chart.Series[0];
        var hours = lead.Across();
        double peak = hours[Enumerable.Range(0, hours.Count).MaxBy(i => Math.Abs(lead.Y[i]))];
        double start = Day * Math.Max(Math.Floor(hours[0] / Day), Math.Min(Math.Floor(peak / Day) - 3, Math.Floor(hours[^1] / Day) - 6));
        return
        [
            chart with
            {
                Y = chart.Y with { Label = $"{chart.Y.Label}, daily mean" },
                Caption = null,
                Series = [.. chart.Series.SelectMany(Daily)],
            },
            chart with
            {
                Id = $"{chart.Id}-week",
                Caption = $"The week in which {lead.Name} peaks.",
                Series = [.. chart.Series.Select(series => Between(series, start, start + (7 * Day)))],
            },
        ];
    }

    /// <summary>An area is averaged above and below zero apart: a store that gives and takes in one day would otherwise vanish.</summary>
    private static IEnumerable<ChartSeries> Daily(ChartSeries series)
    {
        var days = series.Across().Index().GroupBy(each => Math.Floor(each.Item / Day), each => each.Index).ToList();
        double[] middays = [.. days.Select(day => (day.Key + 0.5) * Day)];
        var parts = series.Mark == Mark.StackedArea ? series.Sides().Select(side => (IReadOnlyList<double>)side.Values) : [series.Y];
        return parts.Select(values => new ChartSeries(series.Name, series.Mark, days.ConvertAll(day => Mean(day, values))) { X = middays });

        static double Mean(IEnumerable<int> steps, IReadOnlyList<double> values) =>
            steps.Select(i => values[i]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
    }

    private static ChartSeries Between(ChartSeries series, double start, double end)
    {
        var points = series.Across().Zip(series.Y).Where(point => point.First >= start && point.First <= end).ToList();
        return new(series.Name, series.Mark, points.ConvertAll(point => point.Second)) { X = points.ConvertAll(point => point.First) };
    }
}
