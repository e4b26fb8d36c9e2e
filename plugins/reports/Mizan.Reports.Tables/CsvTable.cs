using System.Globalization;

namespace Mizan.Reports;

/// <summary>A table for programs and spreadsheets: every digit, fractions as fractions, and superscripts in columns of their own.</summary>
internal static class CsvTable
{
    /// <summary>Without it, Excel takes UTF-8 for the local code page.</summary>
    private const string ByteOrderMark = "\uFEFF";

    public static string Write(Table table)
    {
        bool[] isMarked = [.. table.Columns.Select((_, i) => table.Rows.Any(row => row[i].Superscript is not null))];
        var headings = table.Columns.Select(column =>
            (Cell)(column.Unit == "" ? column.Label : $"{column.Label} ({column.Unit})") with { Superscript = $"{column.Label} mark" });
        string csv = string.Concat(table.Rows.Prepend(headings).Select(row =>
            string.Join(',', row.Select((cell, i) => isMarked[i] ? $"{Field(cell)},{Field(cell.Superscript ?? "")}" : Field(cell)))
                + "\n"));
        return csv.All(char.IsAscii) ? csv : ByteOrderMark + csv;
    }

    private static string Field(Cell cell)
    {
        if (cell.Text is null) return (cell.Number + 0.0)?.ToString(CultureInfo.InvariantCulture) ?? "";
        string text = PlainText.Of(cell.Text);
        // A spreadsheet would run it as a formula; a plain number such as -5 is harmless.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(text, CultureInfo.InvariantCulture, out _))
            text = "'" + text;
        return text.Any(letter => letter is ',' or ';' or '"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
