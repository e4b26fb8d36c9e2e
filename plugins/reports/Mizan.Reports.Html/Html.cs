using System.Net;

namespace Mizan.Reports;

/// <summary>Pieces of a page.</summary>
internal static class Html
{
    private const int MostRowsUnfolded = 14;

    public static string Text(string text) => WebUtility.HtmlEncode(PlainText.Of(text));

    /// <summary>An element around text; nothing for no text.</summary>
    public static string Element(string tag, string? text, string classes = "") =>
        string.IsNullOrEmpty(text) ? "" : Around(tag, Text(text), classes) + "\n";

    /// <summary>An element around markup; nothing for no markup.</summary>
    public static string Group(string tag, IEnumerable<string> parts, string classes = "") =>
        string.Concat(parts) is { Length: > 0 } inner ? Around(tag, "\n" + inner, classes) + "\n" : "";

    public static string ClassOf(Tone tone) => tone switch { Tone.Good => "good", Tone.Bad => "bad", _ => "" };

    /// <summary>A long table that is no part of the answer starts folded.</summary>
    public static string Table(Table table)
    {
        var text = new TableText(table);
        string[] kinds = [.. table.Columns.Select((_, i) => text.IsNumeric(i) ? "number" : text.FullWidth(i) > 44 ? "long" : "")];
        string head = Around("tr", string.Concat(text.Headings.Select((heading, i) => Around("th", Text(heading), kinds[i]))));
        string Datum(Cell cell, string word, string kind) => Around("td", Field(cell, word), $"{kind} {ClassOf(cell.Tone)}".Trim());
        var rows = table.Rows.Zip(text.Rows, (cells, words) =>
            Around("tr", string.Concat(cells.Select((cell, i) => Datum(cell, words[i], kinds[i])))) + "\n");
        string body = Group("div", [Group("table", [Around("thead", head), Group("tbody", rows)])], "scroll")
            + Element("p", table.Caption, "caption");
        string classes = kinds.Contains("long") ? "card wide" : "card";
        return !table.IsHeadline && table.Rows.Count > MostRowsUnfolded
            ? Group("details", [Element("summary", table.Title), body], "card wide")
            : Group("div", [Element("h3", table.Title), body], classes);
    }

    private static string Field(Cell cell, string shown) =>
        (cell.IsBold ? Around("b", Text(shown)) : Text(shown)) + (cell.Superscript is null ? "" : Around("sup", Text(cell.Superscript)));

    private static string Around(string tag, string inner, string classes = "") =>
        classes == "" ? $"<{tag}>{inner}</{tag}>" : $"<{tag} class=\"{classes}\">{inner}</{tag}>";
}
