using System.Text.Json.Nodes;

namespace Mizan.Reports;

/// <summary>The axes and legend of a chart, as plotly.js takes them.</summary>
internal static class PlotlyLayout
{
    private const string Grid = "#e8ecf0";
    private const string Rule = "#aab4bf";

    /// <summary>Plotly reads tags and entities in every text, and %{…} in some.</summary>
    public static string Text(string text) =>
        PlainText.Of(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("%{", "%&#123;");

    public static int Height(Chart chart) => chart switch
    {
        { Y.Categories.Count: var rows } when chart.IsHeatMap() => Math.Clamp(120 + (26 * rows), 280, 800),
        { Y.Categories.Count: var rows } =>
            Math.Clamp(100 + (rows * (chart.Series.Count(series => series.Mark == Mark.Bars) > 1 ? 36 : 28)), 220, 1000),
        _ when chart.HasDepth() => 420,
        _ when chart.IsHeatMap() => 260,
        _ => chart.Series.Count > 10 || chart.IsDenseInTime() ? 420 : 340,
    };

    public static JsonObject Of(Chart chart)
    {
        var layout = new JsonObject
        {
            ["font"] =
                new JsonObject { ["family"] = "system-ui, 'Segoe UI', Roboto, Arial, sans-serif", ["size"] = 12, ["color"] = Palette.Ink },
            ["margin"] = new JsonObject { ["l"] = 12, ["r"] = 12, ["t"] = 12, ["b"] = 12, ["pad"] = 3 },
            ["showlegend"] = chart.NeedsLegend(),
            ["legend"] =
                new JsonObject { ["orientation"] = "h", ["x"] = 0, ["y"] = 1.02, ["yanchor"] = "bottom", ["traceorder"] = "normal" },
            ["barmode"] = chart.Series.Any(series => series.Mark == Mark.StackedBars) ? "relative" : "group",
            ["bargap"] = 0.25,
            ["hovermode"] = chart.IsSideways() || chart.IsHeatMap() || chart.Series.Any(series => series.Mark == Mark.Points)
                ? "closest"
                : "x unified",
            ["hoverlabel"] = new JsonObject { ["namelength"] = 40 },
            ["xaxis"] = Axis(chart.X, chart, isVertical: false),
            ["yaxis"] = Axis(chart.Y, chart, isVertical: true),
        };
        if (chart is { Z: { } depth } && chart.HasDepth())
        {
            layout["scene"] = new JsonObject
            {
                ["xaxis"] = Plain(chart.X),
                ["yaxis"] = Plain(chart.Y),
                ["zaxis"] = Plain(depth),
                ["aspectmode"] = "cube",
                ["camera"] = new JsonObject { ["eye"] = Point(1.55, 1.55, 0.8), ["center"] = Point(0, 0, -0.2) },
            };
        }
        return layout;

        static JsonObject Plain(Axis axis) =>
            new() { ["title"] = Text(axis.Title()), ["nticks"] = 5, ["tickfont"] = new JsonObject { ["size"] = 10 } };

        static JsonObject Point(double x, double y, double z) => new() { ["x"] = x, ["y"] = y, ["z"] = z };
    }

    public static JsonObject ColorBar(Axis? axis) => new()
    {
        ["title"] = new JsonObject { ["text"] = Text(axis?.Title() ?? ""), ["side"] = "right" },
        ["thickness"] = 10,
        ["outlinewidth"] = 0,
        ["xpad"] = 4,
    };

    private static JsonObject Axis(Axis axis, Chart chart, bool isVertical)
    {
        double[] sizes = [.. chart.Values(isVertical).Select(Math.Abs)];
        var json = new JsonObject
        {
            ["title"] = new JsonObject { ["text"] = axis.Scale == AxisScale.HourOfYear ? "" : Text(axis.Title()), ["standoff"] = 8 },
            ["type"] = axis.Scale switch { AxisScale.Logarithmic => "log", AxisScale.HourOfYear => "date", _ => "linear" },
            ["automargin"] = true,
            ["showgrid"] = axis.Categories is null && !chart.IsHeatMap(),
            ["gridcolor"] = Grid,
            ["zeroline"] = axis.Categories is null && !chart.IsHeatMap(),
            ["zerolinecolor"] = Rule,
            ["exponentformat"] = Exponents(axis, sizes),
            ["separatethousands"] = true,
        };
        if (axis.Categories is { } names)
        {
            // As numbers with names, so that equal names stay apart and none is taken for a date.
            int step = isVertical ? 1 + (names.Count / 60) : 1 + (names.Count / 36);
            json["tickvals"] = new JsonArray([.. names.Select((_, i) => (JsonNode)i)]);
            json["ticktext"] = new JsonArray([.. names.Select((name, i) => (JsonNode)(i % step == 0 ? Text(name) : ""))]);
            json["range"] = isVertical ? new JsonArray(names.Count - 0.5, -0.5) : new JsonArray(-0.5, names.Count - 0.5);
        }
        else if (axis.Scale == AxisScale.HourOfYear)
        {
            // The simulated year is no year in particular.
            json["hoverformat"] = chart.IsHeatMap() ? "%-d %b" : "%-d %b, %H:%M";
            json["tickformatstops"] = new JsonArray(Stop(null, 8e7, "%H:%M\n%-d %b"), Stop(8e7, 2e9, "%-d %b"), Stop(2e9, null, "%b"));
        }
        else
        {
            json["hoverformat"] = ",.6~r";
            if (axis.Min is not null || axis.Max is not null) Limit(json, axis);
            else if (AreAsOne(chart, isVertical) is double value) Limit(json, Around(axis, value));
            if (axis.Scale == AxisScale.Logarithmic && Math.Log10(sizes.Max() / sizes.Min()) is > 1.5 and var decades)
                json["dtick"] = Math.Ceiling(decades / 7);
        }
        return json;
    }

    /// <summary>The value on which runs agree to the last digits, which must not be magnified until rounding fills the axis.</summary>
    private static double? AreAsOne(Chart chart, bool isVertical)
    {
        double[] values = chart.Values(isVertical);
        bool isFromZero = chart.Series.Any(series => series.IsBars() || series.Mark is Mark.StackedArea or Mark.HeatMap);
        return !isFromZero && values.Max() - values.Min() < 1e-6 * Math.Abs(values[0]) ? values[0] : null;
    }

    private static void Limit(JsonObject json, Axis axis)
    {
        double? Place(double? value) => axis.Scale != AxisScale.Logarithmic ? value : value > 0 ? Math.Log10(value.Value) : null;
        json["range"] = new JsonArray(Place(axis.Min), Place(axis.Max));
    }

    private static Axis Around(Axis axis, double value) =>
        axis with { Min = value - (0.01 * Math.Abs(value)), Max = value + (0.01 * Math.Abs(value)) };

    /// <summary>SI prefixes serve for thousands and millions; for small numbers they would be read as units.</summary>
    private static string Exponents(Axis axis, double[] sizes) =>
        (axis.Scale == AxisScale.Logarithmic ? sizes.Min() : sizes.Max()) < 1e-3 ? "power" : "B";

    private static JsonObject Stop(double? fromMs, double? toMs, string format) =>
        new() { ["dtickrange"] = new JsonArray(fromMs, toMs), ["value"] = format };
}
