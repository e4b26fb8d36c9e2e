using System.Net;
using static System.FormattableString;

namespace Mizan.Reports;

/// <summary>Lays a document out as a page. Everything but the charts can be read without scripts.</summary>
internal sealed class PageBody(ReportDocument document)
{
    /// <summary>With plotly.js at 3.9 MB and room for the tables, the page stays under 8 MB: small enough to mail.</summary>
    private const int MostChartBytes = 3_200_000;
    private const int MostWarningsUnfolded = 6;
    private readonly Palette palette = new(document);
    private readonly List<string> cases = [.. document.Sections.Select(section => section.Case).OfType<string>().Distinct()];
    private readonly Dictionary<string, string> figures = [];

    public string Write()
    {
        Draw();
        var links = document.Sections
            .Select(section => $"<a href=\"#{Html.Text(section.Id)}\"{OfCase(section)}>{Html.Text(section.Title)}</a>\n");
        var firstOfCases = document.Sections.FirstOrDefault(section => section.Case is not null);
        return Html.Group("header",
            [Html.Element("p", "Mizan report", "brand"), Html.Element("h1", document.Title), Html.Element("p", document.Subtitle)])
            + Html.Group("nav", [Html.Group("div", links)])
            + Html.Group(
                "main", document.Sections.Select(section => (ReferenceEquals(section, firstOfCases) ? Picker() : "") + Section(section)));
    }

    /// <summary>Small charts first, so that only the largest of the last cases can be left out.</summary>
    private void Draw()
    {
        int bytes = 0;
        foreach (var chart in document.Sections.SelectMany(section => section.Charts).OrderBy(chart => chart.IsDenseInTime()))
        {
            string figure = PlotlyFigure.Of(chart, palette);
            if (bytes + figure.Length > MostChartBytes) continue;
            bytes += figure.Length;
            figures[chart.Id] = figure;
        }
    }

    private string OfCase(ReportSection section) =>
        section.Case is null ? "" : Invariant($" data-case=\"{cases.IndexOf(section.Case)}\"");

    private string Picker() => Html.Group(
        "label",
        ["A closer look at ", Html.Group("select", cases.Select(name => Html.Element("option", name)))],
        "picker");

    private string Section(ReportSection section)
    {
        var (headlines, others) = (section.Tables.Where(table => table.IsHeadline), section.Tables.Where(table => !table.IsHeadline));
        string[] parts =
        [
            Html.Element("p", section.Case, "brand"),
            Html.Element("h2", section.Title),
            Html.Element("p", section.Lead, $"lead {Html.ClassOf(section.Tone)}".Trim()),
            Html.Element("p", section.Conclusion, "lead verdict"),
            Html.Group("div", section.KeyFigures.Select(KeyFigure), "figures"),
            Warnings(section.Warnings),
            Html.Group("div", headlines.Select(Html.Table), "cards"),
            Html.Group("div", section.Charts.Select(Chart), "cards"),
            Html.Group("div", others.Select(Html.Table), "cards"),
            Html.Group("ul", section.Notes.Select(note => Html.Element("li", note)), "notes"),
            section.Manifest is null ? "" : Manifest(section.Manifest),
        ];
        return $"<section id=\"{Html.Text(section.Id)}\"{OfCase(section)}>\n{string.Concat(parts)}</section>\n";
    }

    private static string Manifest(string text) => Html.Group(
        "details",
        [Html.Element("summary", "The manifest, with every default filled in"), $"<pre>{WebUtility.HtmlEncode(text)}</pre>"],
        "card");

    private static string KeyFigure(KeyFigure figure) => Html.Group(
        "div",
        [
            Html.Element("p", figure.Label),
            Html.Group("p", [Html.Element("b", figure.Value), Html.Text(figure.Unit)], "value"),
            Html.Element("p", figure.Remark, "caption"),
        ],
        "card");

    private static string Warnings(IReadOnlyList<string> warnings)
    {
        int shown = warnings.Count <= MostWarningsUnfolded ? warnings.Count : MostWarningsUnfolded - 2;
        string more = shown == warnings.Count
            ? ""
            : Html.Group("details", [Html.Element("summary", Invariant($"{warnings.Count - shown} more")), List(warnings.Skip(shown))]);
        return Html.Group("aside", [List(warnings.Take(shown)), more]);

        static string List(IEnumerable<string> items) => Html.Group("ul", items.Select(item => Html.Element("li", item)));
    }

    private string Chart(Chart chart)
    {
        // The JSON writer escapes every < and &, so no text can end the script.
        string plot = figures.TryGetValue(chart.Id, out string? figure)
            ? $"<div class=\"chart\" id=\"chart-{Html.Text(chart.Id)}\" role=\"img\" aria-label=\"{Html.Text(chart.Title)}\" "
                + Invariant($"style=\"height:{PlotlyLayout.Height(chart)}px\"></div>\n")
                + $"<script type=\"application/json\">{figure}</script>\n"
            : Html.Element("p", $"Left out to keep this page small; see figures/{chart.Id}.svg.", "caption");
        bool isWide = chart.X.Scale == AxisScale.HourOfYear || chart.X.Categories?.Count > 12
            || (chart.NeedsLegend() && chart.Series.Count > 10);
        return Html.Group("figure", [Html.Element("h3", chart.Title), plot, Html.Element("figcaption", chart.Caption, "caption")],
            isWide ? "card wide" : "card");
    }
}
