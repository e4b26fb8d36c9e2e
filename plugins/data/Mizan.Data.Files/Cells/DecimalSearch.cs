namespace Mizan.Data;

/// <summary>Finds the decimal mark of a column.</summary>
internal static class DecimalSearch
{
    /// <exception cref="InputException">Its numbers could be read a thousand times too large or too small.</exception>
    public static DecimalMark Find(SheetTable table, int column)
    {
        int doubtful = -1, hundreds = 0;
        for (int row = 0; row < table.Rows; row++)
        {
            var cell = table.Cell(row, column);
            if (NumberText.MarkShown(cell) is { } shown) return shown;
            if (!cell.ContainsAny('.', ',')) hundreds += cell.Length == 3 && NumberText.IsNumber(cell) ? 1 : 0;
            else if (doubtful < 0 && NumberText.IsNumber(cell)) doubtful = row;
        }
        if (doubtful < 0) return DecimalMark.Point;

        string example = table.Text(doubtful, column);
        bool hasPoint = example.Contains('.');
        var separator = table.Sheet.Separator;
        if (hasPoint && separator is null or Separator.Comma) return DecimalMark.Point;
        if (ShownElsewhere(table) is { } elsewhere) return elsewhere;

        // Decimals of fixed length would show in 987 too, and trimmed ones would not all have three digits.
        var asDecimals = hasPoint ? DecimalMark.Point : DecimalMark.Comma;
        if (hundreds > 0 && table.Rows >= 24) return Noted(hasPoint ? DecimalMark.Comma : DecimalMark.Point);
        if (hasPoint && separator != Separator.Semicolon) return Noted(asDecimals);
        if (!hasPoint && separator == Separator.Semicolon) return Noted(asDecimals);
        throw table.Error(doubtful, column,
            $"'{example}' may have decimals or thousands, and no other number tells which; set decimal_mark to point or comma");

        DecimalMark Noted(DecimalMark mark)
        {
            NumberText.TryParse(example, mark, out double number);
            table.Notes.Add($"numbers such as '{example}' are read as {number}; set decimal_mark if that is wrong");
            return mark;
        }
    }

    private static DecimalMark? ShownElsewhere(SheetTable table)
    {
        for (int row = 0; row < Math.Min(table.Rows, 1000); row++)
        {
            for (int column = 0; column < table.Columns.Count; column++)
                if (table.Kinds[column] == CellKind.Number && NumberText.MarkShown(table.Cell(row, column)) is { } shown) return shown;
        }
        return null;
    }
}
