namespace Mizan.Reports;

/// <summary>What pages and figures must both know of a chart to draw it alike.</summary>
internal static class ChartShape
{
    /// <summary>The dash patterns of lines, in line widths; the first is solid.</summary>
    private static readonly double[][] Dashes = [[], [4, 2], [1, 1.5], [5, 1.5, 1, 1.5], [8, 2.5], [5, 1.5, 1, 1.5, 1, 1.5], [2.2, 2.2]];

    /// <summary>Hour 0 of a year of 365 days.</summary>
    public static DateTime YearStart { get; } = new(2001, 1, 1);

    public static double[] DashesOf(Look look) => Dashes[look.Pattern % Dashes.Length];

    public static string Title(this Axis axis) => axis.Unit == "" ? axis.Label : $"{axis.Label} ({axis.Unit})";

    public static IReadOnlyList<double> Across(this ChartSeries series) => series.X ?? [.. series.Y.Select((_, i) => (double)i)];

    /// <summary>Every known value along one axis; never none.</summary>
    public static double[] Values(this Chart chart, bool isVertical) =>
        [.. chart.Series.SelectMany(series => isVertical ? series.Y : series.Across()).Where(double.IsFinite).DefaultIfEmpty(1)];

    public static bool IsBars(this ChartSeries series) => series.Mark is Mark.Bars or Mark.StackedBars;

    /// <summary>Whether it is read row by row, with its values along the horizontal axis.</summary>
    public static bool IsSideways(this Chart chart) => chart is { Y.Categories: not null, X.Categories: null } && !chart.IsHeatMap();

    public static bool IsHeatMap(this Chart chart) => chart.Series.Any(series => series.Mark == Mark.HeatMap);

    public static bool HasDepth(this Chart chart) =>
        chart.Z is not null && chart.Series.Any(series => series is { Mark: Mark.Points, Z: not null });

    /// <summary>Whether it follows time more closely than day by day, over more days than can be drawn so.</summary>
    public static bool IsDenseInTime(this Chart chart) => chart.X.Scale == AxisScale.HourOfYear && !chart.IsHeatMap()
        && chart.Series.Any(series => series.Across() is { Count: > 1000 } hours && hours[^1] - hours[0] > 45 * 24);

    /// <summary>One series needs no legend, nor do those that have a row each.</summary>
    public static bool NeedsLegend(this Chart chart) =>
        chart.Series.DistinctBy(series => series.Name).Count() > 1 && (!chart.IsSideways() || chart.Series.Any(IsBars));

    /// <summary>A line of few points shows them, unless it is one of many.</summary>
    public static bool ShowsPoints(this ChartSeries series, Chart chart) =>
        series is { Mark: Mark.Line, Lower: null } && !chart.IsSideways() && (series.Y.Count <= 16 || series.Y.Count(double.IsFinite) == 1);

    /// <summary>The parts of an area above and below zero, which stack apart.</summary>
    public static IEnumerable<(int Sign, double[] Values)> Sides(this ChartSeries series) =>
        from sign in (int[])[1, -1]
        where series.Y.Any(value => sign * value > 0)
        select (sign, series.Y.Select(value => sign * value > 0 ? value : 0).ToArray());

    /// <summary>The outline of a line's band, where both of its edges are known.</summary>
    public static List<(double X, double Lower, double Upper)> Band(this ChartSeries series) =>
        [.. series.Across().Zip(series.Lower ?? [], series.Upper ?? [])
            .Where(each => double.IsFinite(each.First + each.Second + each.Third))];
}
