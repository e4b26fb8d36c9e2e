using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Legends;

namespace Mizan.Reports;

[Report("figures", "Every chart as an SVG figure of a journal's column width, in figures/")]
internal sealed partial class FiguresReport : IReport
{
    /// <summary>A figure is 88 mm wide and drawn in this many units, so that type of 12 units is 7.5 points.</summary>
    private const double Width = 400;
    private const double MmPerUnit = 88 / Width;
    private const double LegendLine = 15;

    public IEnumerable<ReportFile> Render(ReportDocument document)
    {
        var palette = new Palette(document);
        return document.Sections.SelectMany(section => section.Charts).SelectMany(YearViews.Of).DistinctBy(chart => chart.Id)
            .Select(chart => new ReportFile($"figures/{chart.Id}.svg", Encoding.UTF8.GetBytes(Draw(chart, palette))));
    }

    /// <summary>A paper gives a figure its own caption, so the title is only in the file's metadata.</summary>
    private static string Draw(Chart chart, Palette palette)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Background = OxyColors.White,
            TextColor = OxyColor.Parse(Palette.Ink),
            PlotAreaBorderColor = OxyColor.Parse(Palette.Ink),
            PlotAreaBorderThickness = new(0.8, 0, 0, 0.8),
            Padding = new(6, 8, 12, 6),
        };
        FigureAxes.Add(model, chart);
        new FigureMarks(model, chart, palette).Add();
        double height = PlotHeight(chart) + AddLegend(model, chart);

        string svg = SvgExporter.ExportToString(
            model, Width, height, isDocument: false, new Ruler(), useVerticalTextAlignmentWorkaround: true);
        string description = System.Security.SecurityElement.Escape(PlainText.Of($"{chart.Title}. {chart.Caption}".TrimEnd()));
        return FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{MmPerUnit * Width:0.#}mm" height="{MmPerUnit * height:0.#}mm"
              viewBox="0 0 {Width} {height}" style="image-rendering:pixelated">
            <title>{description}</title>
            """) + svg[Root().Match(svg).Length..].ReplaceLineEndings("\n");
    }

    private static double PlotHeight(Chart chart) => chart switch
    {
        { Y.Categories.Count: var rows } when chart.IsHeatMap() => Math.Clamp(110 + (18 * rows), 220, 900),
        { Y.Categories.Count: var rows } =>
            Math.Max(150, 64 + (rows * (chart.Series.Count(series => series.Mark == Mark.Bars) > 1 ? 28 : 20))),
        _ => chart.IsHeatMap() ? 190 : 250,
    };

    /// <summary>Returns about the height that it takes.</summary>
    private static double AddLegend(PlotModel model, Chart chart)
    {
        if (!chart.NeedsLegend()) return 0;
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = 11,
            LegendSymbolLength = chart.Series.Any(series => series.Mark == Mark.Line) ? 24 : 12,
            LegendItemSpacing = 10,
            LegendLineSpacing = 1,
            LegendPadding = 3,
            LegendMargin = 4,
            AllowUseFullExtent = true,
        });
        return LegendLine * Math.Ceiling(
            model.Series.Sum(series => series.Title is null ? 0 : 42 + (6 * series.Title.Length)) / (0.85 * Width));
    }

    /// <summary>OxyPlot's own root element has no view box, and so cannot be scaled.</summary>
    [GeneratedRegex(@"\A.*?<svg[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Root();
}
