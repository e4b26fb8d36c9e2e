using System.Text.RegularExpressions;

namespace Mizan.Reports;

/// <summary>A table in GitHub's Markdown, padded so that it reads well as it is.</summary>
internal static partial class MarkdownTable
{
    public static string Write(Table table, TableText text)
    {
        List<List<string>> rows =
            [[.. text.Headings.Select(Escape)], .. table.Rows.Zip(text.Rows, (cells, words) => cells.Zip(words, Field).ToList())];
        var columns = table.Columns
            .Select((_, i) => (Width: Math.Max(3, rows.Max(row => row[i].Length)), IsNumeric: text.IsNumeric(i))).ToList();
        rows.Insert(1, columns.ConvertAll(column => new string('-', column.Width - 1) + (column.IsNumeric ? ':' : '-')));
        string Padded(string field, int i) => columns[i].IsNumeric ? field.PadLeft(columns[i].Width) : field.PadRight(columns[i].Width);
        var lines = rows.Select(row => $"| {string.Join(" | ", row.Select(Padded))} |\n");
        return $"**{Escape(table.Title)}**\n\n{string.Concat(lines)}{(table.Caption is null ? "" : $"\n{Escape(table.Caption)}\n")}";
    }

    private static string Field(Cell cell, string text) =>
        (cell.IsBold && text != "" ? $"**{Escape(text)}**" : Escape(text)) + Escape(cell.Superscript ?? "");

    private static string Escape(string text) => Markup().Replace(PlainText.Of(text).Trim(), @"\$0");

    /// <summary>An underscore within a word is no emphasis, and a colon makes a link only before slashes.</summary>
    [GeneratedRegex(@"[\\`*\[\]<>|&~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=//)")]
    private static partial Regex Markup();
}
