using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Mizan.Reports;

/// <summary>Draws a chart's series into a figure that has its axes.</summary>
internal sealed class FigureMarks(PlotModel model, Chart chart, Palette palette)
{
    private const double BarsFill = 0.76;
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];
    private static readonly OxyColor Ink = OxyColor.Parse(Palette.Ink);
    private readonly HashSet<string> listed = [];

    /// <summary>How far each stack has come at each place, on either side of zero.</summary>
    private readonly Dictionary<(Mark, double Place, int Sign), double> stacks = [];

    public void Add()
    {
        foreach (var series in chart.Series) AddBand(series);
        foreach (var series in chart.Series)
        {
            var look = palette.Of(chart, series);
            var color = OxyColor.Parse(look.Color);
            IEnumerable<Series> drawn = series.Mark switch
            {
                Mark.StackedArea => series.Sides().Select(side => Area(series, color, side.Sign, side.Values)),
                Mark.Bars or Mark.StackedBars => [Bars(series, color)],
                Mark.HeatMap => [HeatMap(series)],
                Mark.Box => Box(series, color),
                Mark.Points => [Points(series, look, color)],
                Mark.Highlight => [Highlight(series, color)],
                _ => [Line(series, look, color)],
            };
            foreach (var each in drawn)
            {
                if (listed.Add(series.Name)) each.Title = FigureAxes.Text(series.Name);
                model.Series.Add(each);
            }
        }
    }

    private void AddBand(ChartSeries series)
    {
        if (series.Band() is not { Count: > 1 } band) return;
        var fill = OxyColor.FromAColor((byte)(chart.Series.Count > 6 ? 18 : 36), OxyColor.Parse(palette.Of(chart, series).Color));
        model.Series.Add(new Region(fill, band));
    }

    private LineSeries Line(ChartSeries series, Look look, OxyColor color)
    {
        bool isSolid = chart.IsSideways() && series.Mark != Mark.Limit;
        var line = new LineSeries
        {
            Color = color,
            StrokeThickness = isSolid ? 2.2 : series.Mark == Mark.Limit || series.Y.Count > 150 ? 1 : 1.6,
            Dashes = !isSolid && ChartShape.DashesOf(look) is { Length: > 0 } dashes ? dashes : null,
            LineJoin = LineJoin.Round,
            MarkerType = series.ShowsPoints(chart) ? Markers[look.Pattern % Markers.Length] : MarkerType.None,
            MarkerFill = color,
            MarkerSize = 2.6,
            MinimumSegmentLength = 0.5,
        };
        line.Points.AddRange(series.Across().Zip(series.Y, (x, y) => new DataPoint(x, y)));
        return line;
    }

    private Region Area(ChartSeries series, OxyColor color, int sign, double[] values) =>
        new(color, [.. series.Across().Zip(values).Where(point => double.IsFinite(point.First)).Select(point =>
        {
            double from = Stack(Mark.StackedArea, point.First, sign, point.Second);
            return (point.First, from, from + point.Second);
        })]);

    private RectangleBarSeries Bars(ChartSeries series, OxyColor color)
    {
        bool isSideways = chart.IsSideways(), isStacked = series.Mark == Mark.StackedBars;
        var (places, lengths) = isSideways ? (series.Y, series.Across()) : (series.Across(), series.Y);
        double[] sorted = [.. places.Where(double.IsFinite).Distinct().Order()];
        double room = BarsFill * ((isSideways ? chart.Y : chart.X).Categories is null
            ? sorted.Zip(sorted.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min()
            : 1);
        var beside = chart.Series.Where(other => other.Mark == Mark.Bars).ToList();
        double width = isStacked ? room : room / beside.Count, offset = (isStacked ? 0 : width * beside.IndexOf(series)) - (room / 2);

        var bars =
            new RectangleBarSeries { FillColor = color, StrokeColor = OxyColors.White, StrokeThickness = places.Count > 60 ? 0 : 0.5 };
        foreach (var (i, (place, length)) in places.Zip(lengths).Index().Where(each => double.IsFinite(each.Item.First + each.Item.Second)))
        {
            double from = isStacked ? Stack(Mark.StackedBars, place, Math.Sign(length), length) : 0;
            double to = from + length, edge = place + offset;
            bars.Items.Add(isSideways ? new(from, edge, to, edge + width) : new(edge, from, edge + width, to));
            if (series.Labels?[i] is not { Length: > 0 } label) continue;
            if (isSideways) Write(label, new(to, edge + (width / 2)), Ink, new(length < 0 ? -3 : 3, 0));
            else Write(label, new(edge + (width / 2), to), Ink, new(0, length < 0 ? 8 : -8));
        }
        return bars;
    }

    private ScatterSeries Points(ChartSeries series, Look look, OxyColor color)
    {
        var depths = chart.HasDepth() ? series.Z : null;
        var points = new ScatterSeries
        {
            MarkerType = chart.IsSideways() ? MarkerType.Circle : Markers[look.Pattern % Markers.Length],
            MarkerSize = chart.IsSideways() ? 4 : 2.6,
            MarkerFill = color,
            MarkerStroke = OxyColors.White,
            MarkerStrokeThickness = 0.3,
        };
        points.Points.AddRange(series.Across().Select((x, i) => new ScatterPoint(x, series.Y[i], value: depths?[i] ?? double.NaN))
            .Where(point => double.IsFinite(point.X + point.Y)));
        return points;
    }

    /// <summary>Markers on no line: beside a colour axis, a scatter series would leave out the points that have no depth.</summary>
    private static LineSeries Highlight(ChartSeries series, OxyColor color)
    {
        var markers = new LineSeries
        {
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 4.5,
            MarkerFill = color,
            MarkerStroke = Ink,
        };
        markers.Points.AddRange(series.Across().Zip(series.Y, (x, y) => new DataPoint(x, y)));
        return markers;
    }

    private static Series[] Box(ChartSeries series, OxyColor color)
    {
        const double Half = 0.28;
        var (x, row) = (series.Across(), series.Y[0]);
        var box = new RectangleBarSeries { FillColor = OxyColor.FromAColor(90, color), StrokeColor = color };
        box.Items.Add(new(x[1], row - Half, x[3], row + Half));
        var lines = new LineSeries { Color = color, StrokeThickness = 1.4, MinimumSegmentLength = 0 };
        foreach (var (at, reach) in ((double, double)[])[(x[0], Half / 2), (x[2], Half), (x[4], Half / 2)])
            lines.Points.AddRange([new(at, row - reach), new(at, row + reach), DataPoint.Undefined]);
        lines.Points.AddRange([new(x[0], row), new(x[1], row), DataPoint.Undefined, new(x[3], row), new(x[4], row)]);
        return [box, lines];
    }

    /// <summary>Cells of one colour that touch in a column are one rectangle, which keeps a year of hours small and sharp.</summary>
    private RectangleBarSeries HeatMap(ChartSeries series)
    {
        var scale = model.Axes.OfType<LinearColorAxis>().First();
        var (across, up, cells) = (Edges(series.Across()), Edges(series.Y), series.Z ?? []);
        var map = new RectangleBarSeries
        {
            StrokeThickness = series.Labels is null ? 0 : 1.5,
            StrokeColor = OxyColors.White,
            EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
        };
        for (int cell = 0, rows = series.Y.Count; cell < cells.Count; cell++)
        {
            if (!double.IsFinite(cells[cell])) continue;
            var (i, j) = Math.DivRem(cell, rows);
            double share = Math.Clamp((cells[cell] - scale.Minimum) / (scale.Maximum - scale.Minimum), 0, 1);
            var color = scale.Palette.Colors[(int)Math.Ceiling(share * (scale.Palette.Colors.Count - 1))];
            if (series.Labels is null && map.Items is [.., var last] && last.X0 == across[i] && last.Y1 == up[j] && last.Color == color)
                last.Y1 = up[j + 1];
            else map.Items.Add(new(across[i], up[j], across[i + 1], up[j + 1]) { Color = color });
            if (series.Labels?[cell] is { Length: > 0 } label)
                Write(label, new(series.Across()[i], series.Y[j]), share > 0.55 ? OxyColors.White : Ink, default);
        }
        return map;

        static double[] Edges(IReadOnlyList<double> centres) => centres.Count == 1
            ? [centres[0] - 0.5, centres[0] + 0.5]
            : [(1.5 * centres[0]) - (0.5 * centres[1]), .. centres.Zip(centres.Skip(1), (a, b) => (a + b) / 2),
                (1.5 * centres[^1]) - (0.5 * centres[^2])];
    }

    /// <summary>Puts a length on a stack, and returns where it starts.</summary>
    private double Stack(Mark mark, double place, int sign, double length)
    {
        double from = stacks.GetValueOrDefault((mark, place, sign));
        stacks[(mark, place, sign)] = from + length;
        return from;
    }

    private void Write(string text, DataPoint at, OxyColor color, ScreenVector offset) => model.Annotations.Add(new TextAnnotation
    {
        Text = FigureAxes.Text(text),
        TextPosition = at,
        Offset = offset,
        TextColor = color,
        FontSize = 10.5,
        StrokeThickness = 0,
        Padding = new(0),
        TextHorizontalAlignment =
            offset.X switch { < 0 => HorizontalAlignment.Right, > 0 => HorizontalAlignment.Left, _ => HorizontalAlignment.Center },
        TextVerticalAlignment = VerticalAlignment.Middle,
    });

    /// <summary>The area between two curves, with a plain patch as its key in the legend.</summary>
    private sealed class Region : AreaSeries
    {
        public Region(OxyColor fill, List<(double X, double From, double To)> edges)
        {
            (Fill, Color, Color2, StrokeThickness, MinimumSegmentLength) = (fill, OxyColors.Transparent, OxyColors.Transparent, 0, 0.2);
            Points.AddRange(edges.Select(edge => new DataPoint(edge.X, edge.To)));
            Points2.AddRange(edges.Select(edge => new DataPoint(edge.X, edge.From)));
        }

        public override void RenderLegend(IRenderContext rc, OxyRect legendBox) =>
            rc.DrawRectangle(new(legendBox.Center.X - 5, legendBox.Center.Y - 5, 10, 10), Fill, OxyColors.Undefined, 0, EdgeRenderingMode);
    }
}
