using System.Globalization;
using System.Text.Json.Nodes;

namespace Mizan.Reports;

/// <summary>A chart as the JSON that plotly.js draws.</summary>
internal sealed class PlotlyFigure(Chart chart, Palette palette)
{
    private const double MsPerHour = 3_600_000;
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "cross"];

    public static string Of(Chart chart, Palette palette)
    {
        var figure = new PlotlyFigure(chart, palette);
        return new JsonObject
        {
            ["data"] = new JsonArray([.. chart.Series.SelectMany(figure.Bands), .. chart.Series.SelectMany(figure.Traces)]),
            ["layout"] = PlotlyLayout.Of(chart),
            ["isDenseInTime"] = chart.IsDenseInTime(),
        }.ToJsonString();
    }

    private static JsonArray Numbers(IEnumerable<double> values) =>
        new([.. values.Select(value => double.IsFinite(value) ? JsonValue.Create(value) : null)]);

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(PlotlyLayout.Text(text)))]);

    private static JsonArray Ramp(int skip = 0) =>
        new([.. Palette.Ramp.Skip(skip).Select((color, i) => new JsonArray(i / (Palette.Ramp.Count - skip - 1.0), color))]);

    /// <summary>On a date axis a number counts milliseconds in the reader's time zone; a text is taken as it stands.</summary>
    private static string Date(double hour) =>
        ChartShape.YearStart.AddHours(hour).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private IEnumerable<JsonObject> Traces(ChartSeries series)
    {
        var look = palette.Of(chart, series);
        return series.Mark switch
        {
            Mark.StackedArea => series.Sides().Select((side, i) => Area(series, look, side.Sign, side.Values, isListed: i == 0)),
            Mark.Bars or Mark.StackedBars => [Bars(series, look)],
            Mark.HeatMap => [HeatMap(series)],
            Mark.Box => [Box(series, look)],
            Mark.Points or Mark.Highlight => [Points(series, look)],
            _ => [Line(series, look)],
        };
    }

    private JsonObject Trace(string type, ChartSeries series, IReadOnlyList<double> x, IEnumerable<double> y)
    {
        var trace = new JsonObject
        {
            ["type"] = type,
            ["name"] = PlotlyLayout.Text(series.Name),
            ["legendgroup"] = series.Name,
            ["showlegend"] = ReferenceEquals(series, chart.Series.First(other => other.Name == series.Name)),
            ["y"] = Numbers(y),
        };
        bool isTime = chart.X.Scale == AxisScale.HourOfYear;
        double step = x.Count > 24 ? (x[^1] - x[0]) / (x.Count - 1) : 0;
        if (step > 0 && Enumerable.Range(0, x.Count).All(i => Math.Abs(x[0] + (i * step) - x[i]) < 1e-6 * step))
            (trace["x0"], trace["dx"]) = isTime ? ((JsonNode)Date(x[0]), step * MsPerHour) : (x[0], step);
        else
            trace["x"] = isTime
                ? new JsonArray([.. x.Select(hour => double.IsFinite(hour) ? JsonValue.Create(Date(hour)) : null)])
                : Numbers(x);
        return trace;
    }

    private IEnumerable<JsonObject> Bands(ChartSeries series)
    {
        if (series.Band() is not { Count: > 1 } band) yield break;
        var outline = band.Select(each => (each.X, Y: each.Lower)).Concat(band.Select(each => (each.X, Y: each.Upper)).Reverse()).ToList();
        var trace = Trace("scatter", series, outline.ConvertAll(point => point.X), outline.Select(point => point.Y));
        (trace["mode"], trace["fill"], trace["fillcolor"]) =
            ("none", "toself", palette.Of(chart, series).Color + (chart.Series.Count > 6 ? "14" : "26"));
        (trace["showlegend"], trace["hoverinfo"]) = (false, "skip");
        yield return trace;
    }

    private JsonObject Line(ChartSeries series, Look look)
    {
        double width = chart.IsSideways() ? 3 : series.Mark == Mark.Limit || series.Y.Count > 500 ? 1.3 : 2;
        var dashes = ChartShape.DashesOf(look).Select(length => FormattableString.Invariant($"{length * Math.Max(2, width)}px"));
        var trace = Trace("scatter", series, series.Across(), series.Y);
        trace["mode"] = series.ShowsPoints(chart) ? "lines+markers" : "lines";
        trace["marker"] = new JsonObject { ["symbol"] = Symbols[look.Pattern % Symbols.Length] };
        trace["line"] = new JsonObject
        {
            ["color"] = look.Color,
            ["width"] = width,
            ["dash"] = dashes.Any() && (series.Mark == Mark.Limit || !chart.IsSideways()) ? string.Join(',', dashes) : "solid",
        };
        return trace;
    }

    private JsonObject Area(ChartSeries series, Look look, int sign, double[] values, bool isListed)
    {
        var trace = Trace("scatter", series, series.Across(), values);
        (trace["mode"], trace["stackgroup"], trace["fillcolor"]) = ("lines", sign > 0 ? "above" : "below", look.Color + "e0");
        trace["line"] = new JsonObject { ["width"] = 0, ["color"] = look.Color };
        if (!isListed) trace["showlegend"] = false;
        return trace;
    }

    private JsonObject Bars(ChartSeries series, Look look)
    {
        var trace = Trace("bar", series, series.Across(), series.Y);
        (trace["orientation"], trace["marker"]) = (chart.IsSideways() ? "h" : "v", new JsonObject { ["color"] = look.Color });
        if (series.Labels is not null)
            (trace["text"], trace["textposition"], trace["textangle"], trace["cliponaxis"]) = (Texts(series.Labels), "auto", 0, false);
        return trace;
    }

    private JsonObject Points(ChartSeries series, Look look)
    {
        bool standsOut = series.Mark == Mark.Highlight, hasDepth = chart.HasDepth() && series.Z is not null;
        var trace = Trace(hasDepth ? "scatter3d" : "scatter", series, series.Across(), series.Y);
        var marker = new JsonObject
        {
            ["color"] = look.Color,
            ["size"] = (standsOut ? 14 : chart.IsSideways() ? 11 : 7) * (hasDepth ? 0.6 : 1),
            ["symbol"] = standsOut ? "diamond" : hasDepth || chart.IsSideways() ? "circle" : Symbols[look.Pattern % Symbols.Length],
            ["line"] = new JsonObject { ["color"] = standsOut ? Palette.Ink : "#ffffff", ["width"] = standsOut ? 1.5 : hasDepth ? 0 : 0.5 },
        };
        (trace["mode"], trace["marker"]) = ("markers", marker);
        if (!hasDepth || series.Z is not { } depth) return trace;
        (trace["x"], trace["z"]) = (Numbers(series.Across()), Numbers(depth));
        if (standsOut) return trace;
        (marker["color"], marker["colorscale"]) = (Numbers(depth), Ramp(skip: 1));
        (marker["colorbar"], marker["showscale"]) = (PlotlyLayout.ColorBar(chart.Z), false);
        return trace;
    }

    private JsonObject Box(ChartSeries series, Look look)
    {
        var trace = Trace("box", series, [], series.Y);
        trace.Remove("x");
        foreach (var (name, value) in ((string[])["lowerfence", "q1", "median", "q3", "upperfence"]).Zip(series.Across()))
            trace[name] = Numbers([value]);
        (trace["orientation"], trace["width"], trace["line"]) = ("h", 0.55, new JsonObject { ["color"] = look.Color, ["width"] = 1.6 });
        return trace;
    }

    private JsonObject HeatMap(ChartSeries series)
    {
        var trace = Trace("heatmap", series, series.Across(), series.Y);
        var cells = series.Z ?? [];
        (trace["z"], trace["transpose"]) = (new JsonArray([.. cells.Chunk(series.Y.Count).Select(Numbers)]), true);
        (trace["colorscale"], trace["colorbar"]) = (Ramp(), PlotlyLayout.ColorBar(chart.Z));
        (trace["showlegend"], trace["hoverongaps"]) = (false, false);
        double low = chart.Z?.Min ?? cells.Where(double.IsFinite).Min(), high = chart.Z?.Max ?? cells.Where(double.IsFinite).Max();
        (trace["zmin"], trace["zmax"]) = (low, high > low ? high : low + 1);
        trace["hovertemplate"] = $"%{{x}}, %{{y}}<br>%{{z:,.4~r}} {PlotlyLayout.Text(chart.Z?.Unit ?? "")}<extra></extra>";
        if (series.Labels is not { } labels) return trace;

        // Plotly transposes the values of a heat map, but not its texts.
        trace["text"] = new JsonArray([.. series.Y.Select((_, row) => Texts(labels.Where((_, cell) => cell % series.Y.Count == row)))]);
        (trace["texttemplate"], trace["textfont"], trace["xgap"], trace["ygap"]) = ("%{text}", new JsonObject { ["size"] = 13 }, 2, 2);
        return trace;
    }
}
