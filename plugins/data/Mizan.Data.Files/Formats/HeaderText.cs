namespace Mizan.Data;

/// <summary>Finds facts in the lines above a format's table.</summary>
internal static class HeaderText
{
    public static bool Has(this string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);

    public static bool Begins(this string text, string part) =>
        text.TrimStart('"', ' ').StartsWith(part, StringComparison.OrdinalIgnoreCase);

    /// <summary>The first number after a label, on the label's line.</summary>
    public static double? NumberAfter(this string text, string label)
    {
        int at = text.IndexOf(label, StringComparison.OrdinalIgnoreCase);
        if (at < 0) return null;
        var rest = text.AsSpan(at + label.Length);
        if (rest.IndexOfAny('\r', '\n') is >= 0 and var end) rest = rest[..end];
        int from = rest.IndexOfAnyInRange('0', '9');
        if (from < 0) return null;
        if (from > 0 && rest[from - 1] == '-') from--;
        int to = from + 1;
        while (to < rest.Length && (char.IsAsciiDigit(rest[to]) || rest[to] is '.' or ',' or 'e' or '-')) to++;
        return NumberOf(rest[from..to].TrimEnd(".,e-"));
    }

    /// <summary>A coordinate, offset or size, which has no thousands marks: a comma is a spreadsheet's decimal mark.</summary>
    public static double? NumberOf(ReadOnlySpan<char> cell) =>
        NumberText.TryParse(cell.ToString().Replace(',', '.'), DecimalMark.Point, out double number) ? number : null;

    /// <summary>A number that the header must have.</summary>
    public static double Required(this Sheet sheet, int row, int column, string what) =>
        (row < sheet.Rows && column >= 0 ? NumberOf(sheet[row, column]) : null)
        ?? throw new InputException(sheet.File, row < sheet.Rows ? sheet.Line(row) : 0, column + 1,
        $"the {what} should stand here, as a number; mend it, or download the file again");

    /// <summary>The first row with a cell that passes a test.</summary>
    public static int RequiredRow(this Sheet sheet, Func<string, bool> test, string what) =>
        sheet.FindRow(test) is >= 0 and var row
            ? row
            : throw new InputException(sheet.File, 0, 0, $"it lacks {what}; download the file again");
}
