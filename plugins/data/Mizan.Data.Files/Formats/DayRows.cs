namespace Mizan.Data;

/// <summary>A meter's report with a row for each day and a column for each step.</summary>
internal static class DayRows
{
    /// <summary>The same values with a row for each step; null for a table of another shape.</summary>
    public static SheetTable? Unfold(SheetTable table)
    {
        int date = Array.IndexOf(table.Kinds, CellKind.Stamp);
        if (date < 0 || table.Columns.Count < 25) return null;
        var steps = table.Where(heading => StampText.TryParse(heading.Name, out var stamp) && stamp.Shape == DateShape.None);
        bool areTimes = steps.Count >= 24;
        if (!areTimes) steps =
            table.Where(heading => heading.Key.TrimStart("hourep".ToCharArray()) is [_, ..] digits && digits.All(char.IsAsciiDigit));
        if (steps.Count < 24 || 1440 % steps.Count != 0) return null;

        var sheet = new Sheet(table.Sheet.File) { Separator = table.Sheet.Separator };
        sheet.Notes.AddRange([.. table.Notes, $"each row is taken as a day of {steps.Count} steps"]);
        string unit = table.Headings[steps[0]].UnitFor(Channel.Load);
        sheet.AddRow(["date", "start", unit == "" ? "value" : $"value ({unit})"]);
        for (int row = 0; row < table.Rows; row++)
        {
            // Whichever end the headings name, the columns are the day's steps in order.
            for (int step = 0, minutes = 1440 / steps.Count; step < steps.Count; step++)
                sheet.AddRow([table.Text(row, date), $"{step * minutes / 60}:{step * minutes % 60:00}", table.Text(row, steps[step])],
                    table.Line(row));
        }
        return new(sheet, table.Options, headerRow: 0);
    }
}
