using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace Mizan.Reports;

/// <summary>The axes of a figure.</summary>
internal static class FigureAxes
{
    /// <summary>OxyPlot sets what follows ^{ or _{ as a power or an index; a word joiner keeps the two signs apart, unseen.</summary>
    public static string Text(string text)
    {
        string plain = PlainText.Of(text.Length > 56 ? $"{text[..30]}…{text[^25..]}" : text);
        return plain.Replace("^{", "^\u2060{", StringComparison.Ordinal).Replace("_{", "_\u2060{", StringComparison.Ordinal);
    }

    public static void Add(PlotModel model, Chart chart)
    {
        model.Axes.Add(Make(chart, chart.X, AxisPosition.Bottom));
        model.Axes.Add(Make(chart, chart.Y, AxisPosition.Left));
        if (!chart.IsHeatMap() && !chart.HasDepth()) return;

        double[] depths = [.. chart.Series.SelectMany(series => series.Z ?? []).Where(double.IsFinite).DefaultIfEmpty()];
        double low = chart.Z?.Min ?? depths.Min(), high = chart.Z?.Max ?? depths.Max();
        model.Axes.Add(new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Title = Text(chart.Z?.Title() ?? ""),
            Palette = OxyPalette.Interpolate(64, [.. Palette.Ramp.Skip(chart.HasDepth() ? 1 : 0).Select(OxyColor.Parse)]),
            InvalidNumberColor = OxyColors.White,
            Minimum = low,
            Maximum = high > low ? high : low + 1,
            IntervalLength = 35,
            MinorTickSize = 0,
            MajorTickSize = 5,
            FontSize = 11,
            TitleFontSize = 12,
            AxisTitleDistance = 6,
            LabelFormatter = value => Short(value, Math.Max(-low, high)),
        });
    }

    /// <summary>A tick's value; on an axis that reaches millions, in those.</summary>
    private static string Short(double value, double reach) =>
        value != 0 && reach is >= 1e6 and < 1e12 ? NumberText.Of(value / 1e6, 8) + "M" : NumberText.Of(value, 8);

    private static OxyPlot.Axes.Axis Make(Chart chart, Axis described, AxisPosition position)
    {
        bool isVertical = position == AxisPosition.Left, holdsValues = isVertical != chart.IsSideways();
        double[] values = chart.Values(isVertical);
        OxyPlot.Axes.Axis axis = described switch
        {
            { Categories: { } names } => Categories(names, isVertical),
            { Scale: AxisScale.HourOfYear } => Dates(values.Min(), values.Max(), chart.IsHeatMap() ? 2 : 1),
            { Scale: AxisScale.Logarithmic } when values.Max() > 10 * values.Min() =>
                new DecadeAxis { MinimumPadding = 0.02, MaximumPadding = 0.02 },
            _ => Numbers(chart, values, isVertical, holdsValues),
        };
        (axis.Position, axis.FontSize, axis.TitleFontSize, axis.AxisTitleDistance) = (position, 11, 12, isVertical ? 13 : 5);
        (axis.MinorTickSize, axis.MajorTickSize, axis.AxisTickToLabelDistance, axis.ClipTitle) = (0, 3, 3, false);
        axis.Title = described.Scale == AxisScale.HourOfYear || described.Title() == "" ? null : Text(described.Title());
        if (described.Min is double min) axis.Minimum = min;
        if (described.Max is double max) axis.Maximum = max;
        if (holdsValues && !chart.IsHeatMap())
            (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#e3e7eb"));
        return axis;
    }

    private static LinearAxis Numbers(Chart chart, double[] values, bool isVertical, bool holdsValues)
    {
        bool isFilled = chart.Series.Any(series => series.IsBars() || series.Mark == Mark.StackedArea);
        double padding = chart.IsHeatMap() || (!holdsValues && chart.Series.Any(series => series.Mark == Mark.StackedArea)) ? 0
            : holdsValues && chart.Series.Any(series => series.Labels is not null) ? 0.16 : 0.04;
        double low = values.Min(), high = values.Max(), size = Math.Max(Math.Abs(low), Math.Abs(high));
        var axis = new LinearAxis
        {
            MinimumPadding = holdsValues && isFilled && low >= 0 ? 0 : padding,
            MaximumPadding = padding,
            // Runs that agree to the last digits are shown to agree, not magnified until rounding fills the axis.
            MinimumRange = low == high ? (size == 0 ? 1 : size / 10) : 1e-5 * size,
            MinimumMajorStep = high - low >= 2 && Array.TrueForAll(values, double.IsInteger) ? 1 : 0,
            IntervalLength = isVertical ? 32 : high - low < 0.01 * size || size >= 1e5 ? 80 : 52,
            ExtraGridlines = holdsValues && isFilled && low < 0 ? [0] : null,
            ExtraGridlineThickness = 0.6,
        };
        axis.LabelFormatter = value => Short(value, Math.Max(-axis.ClipMinimum, axis.ClipMaximum));
        return axis;
    }

    private static NamedAxis Categories(IReadOnlyList<string> names, bool isVertical)
    {
        int longest = names.Select(name => name.Length).DefaultIfEmpty().Max();
        bool isTurned = !isVertical && longest > 3 && names.Count * longest > 40;
        int step = isVertical ? 1 : (int)Math.Ceiling(names.Count * (isTurned ? 2.0 : longest + 0.5) / 52);
        return new([.. names.Select((name, i) => ((double)i, Text(name))).Where((_, i) => i % Math.Max(1, step) == 0)])
        {
            Minimum = -0.5,
            Maximum = Math.Max(1, names.Count) - 0.5,
            StartPosition = isVertical ? 1 : 0,
            EndPosition = isVertical ? 0 : 1,
            Angle = isTurned ? -50 : 0,
        };
    }

    private static NamedAxis Dates(double first, double last, int monthsApart)
    {
        double days = (last - first) / 24;
        var (hours, format) = days switch
        {
            > 90 => (Enumerable.Range(0, 12 / monthsApart).Select(i => HourOfMonth(i * monthsApart)), "MMM"),
            > 2 => (Every(24 * Math.Ceiling(days / 4.5)), "d MMM"),
            _ => (Every(6), "HH:mm"),
        };
        return new([.. hours.Select(hour => (hour, ChartShape.YearStart.AddHours(hour).ToString(format, CultureInfo.InvariantCulture)))])
        {
            Minimum = 24 * Math.Floor(first / 24),
            MaximumPadding = 0,
        };

        static double HourOfMonth(int month) => (ChartShape.YearStart.AddMonths(month) - ChartShape.YearStart).TotalHours;

        IEnumerable<double> Every(double step) => Enumerable.Range(0, 9).Select(i => (24 * Math.Floor(first / 24)) + (i * step));
    }

    /// <summary>An axis with given ticks and names.</summary>
    private sealed class NamedAxis(List<(double At, string Name)> ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorTickValues, minorTickValues) =
                (majorLabelValues = [.. ticks.Select(tick => tick.At).Where(at => at >= ClipMinimum && at <= ClipMaximum)], []);

        protected override string FormatValueOverride(double x) => ticks.Find(tick => tick.At == x).Name ?? "";
    }

    /// <summary>A logarithmic axis with at most eight powers of ten as its ticks.</summary>
    private sealed class DecadeAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            int low = (int)Math.Ceiling(Math.Log10(ClipMinimum)), count = (int)Math.Floor(Math.Log10(ClipMaximum)) - low + 1;
            int step = 1 + (count / 8);
            var powers = Enumerable.Range(low, Math.Max(0, count)).Where(power => power % step == 0).Select(power => Math.Pow(10, power));
            var ticks = count > 2
                ? powers
                : powers.Prepend(Math.Pow(10, low - 1)).SelectMany(power => (double[])[power, 2 * power, 5 * power]);
            (majorTickValues, minorTickValues) = (majorLabelValues = [.. ticks.Where(at => at >= ClipMinimum && at <= ClipMaximum)], []);
        }

        protected override string FormatValueOverride(double x) => ClipMinimum > 1e-4 || ClipMaximum < 100 * ClipMinimum
            ? Short(x, x)
            : FormattableString.Invariant($"10^{{{Math.Round(Math.Log10(x))}}}");
    }
}
