namespace Mizan.Data;

/// <summary>The rows of a sheet under their header.</summary>
internal sealed class SheetTable : InputTable
{
    private readonly Layout layout;
    private readonly DecimalMark?[] marks;

    /// <param name="sheet">The sheet.</param>
    /// <param name="options">What the manifest says of it.</param>
    /// <param name="headerRow">The last row above the data where the format tells it; null to find it.</param>
    /// <param name="name">Gives the heading of a column from its place and its header's cell, for a format that knows better.</param>
    /// <exception cref="InputException">The sheet holds no table.</exception>
    public SheetTable(Sheet sheet, SheetOptions options, int? headerRow = null, Func<int, string, Heading>? name = null)
    {
        (Sheet, Options, layout) = (sheet, options, new(sheet, headerRow));
        Notes = [.. sheet.Notes];
        string[] names = layout.HeaderRow < 0 ? [] : sheet.CellsOf(layout.HeaderRow);
        // R leaves out the name of its column of row numbers.
        if (name is null && names.Length > 0 && names.Length + 1 == layout.Kinds.Length && Rows > 2 && IsRunning(0)
            && !TimeColumns.IsIndex(new(names[0])))
            names = ["", .. names];
        if (name is null)
            CheckWidths(names.Length > 0 ? names.Length : Array.FindLastIndex(layout.Kinds, kind => kind != CellKind.Empty) + 1);

        Kinds = [.. layout.Kinds, .. new CellKind[Math.Max(names.Length - layout.Kinds.Length, 0)]];
        Headings = [.. Kinds.Select((_, column) =>
        {
            string text = column < names.Length ? names[column].TrimStart('#', ' ').ReplaceLineEndings(" ") : "";
            var below = layout.UnitRows.Select(row => sheet[row, column].ToString()).ToList();
            return name?.Invoke(column, text)
                ?? new(text[..Math.Min(text.Length, 200)], below.Find(Heading.IsUnit) ?? below.FirstOrDefault(""));
        })];
        Columns = [.. Headings.Select((heading, column) => heading.Text == "" ? $"{column + 1}" : heading.Text)];
        marks = [.. Kinds.Select(_ => options.DecimalMark)];
        if (Enumerable.Range(layout.FooterRow, sheet.Rows - layout.FooterRow)
            .Any(row => Array.Exists(sheet.CellsOf(row), cell => NumberText.IsNumber(cell))))
            Notes.Add($"the rows from line {sheet.Line(layout.FooterRow)} on are taken as a footer, and passed over");
    }

    public Sheet Sheet { get; }

    public SheetOptions Options { get; }

    public Heading[] Headings { get; }

    /// <summary>What each column mostly holds.</summary>
    public CellKind[] Kinds { get; }

    /// <summary>What was decided in reading it so far.</summary>
    public List<string> Notes { get; }

    /// <summary>The text above the header.</summary>
    public string Title =>
        string.Join('\n', Enumerable.Range(0, layout.HeaderRow < 0 ? layout.Rows[0] : layout.HeaderRow).Select(Sheet.TextOf));

    public override IReadOnlyList<string> Columns { get; }

    public override int Rows => layout.Rows.Count;

    public ReadOnlySpan<char> Cell(int row, int column) => Sheet[layout.Rows[row], column];

    public int Line(int row) => Sheet.Line(layout.Rows[row]);

    public override int FindColumn(params ReadOnlySpan<string> names)
    {
        foreach (string written in names)
        {
            string name = FullWidth.Narrowed(written), key = Heading.Fold(name);
            var found = Where(heading => heading.Text == name);
            if (found.Count == 0 && key != "") found = Where(heading => Heading.Fold(heading.Text) == key);
            if (found.Count == 0 && key != "") found = Where(heading => heading.Key == key);
            if (found.Count > 1)
                throw Error(-1, found[1], $"columns {found[0] + 1} and {found[1] + 1} are both called '{name}'; rename one");
            if (found.Count == 1) return found[0];
        }
        return -1;
    }

    public List<int> Where(Func<Heading, bool> test) => [.. Enumerable.Range(0, Headings.Length).Where(column => test(Headings[column]))];

    public override string Text(int row, int column) => Cell(row, column).ToString();

    public override double? Number(int row, int column)
    {
        var cell = Cell(row, column);
        var mark = marks[column] ??= DecimalSearch.Find(this, column);
        if (NumberText.TryParse(cell, mark, out double number))
            return cell[^1] == '%' && Headings[column].UnitFor(Channel.Number) == "" ? number / 100 : number;
        if (NumberText.IsMissing(cell)) return null;
        throw Error(row, column, NumberText.IsNumber(cell)
            ? $"'{cell}' does not have the decimal {(mark == DecimalMark.Point ? "point" : "comma")} of the column's other numbers; mend "
                + "it, or set decimal_mark"
            : $"'{Shortened(cell)}' is not a number; mend it, or empty the cell");
    }

    /// <summary>Whether a column counts the rows, from 0 or 1.</summary>
    public bool IsRunning(int column)
    {
        if (Cell(0, column) is not ("0" or "1") || Rows < 2) return false;
        for (int row = 0, first = Cell(0, column)[0] - '0'; row < Math.Min(Rows, 20); row++)
            if (!NumberText.TryParse(Cell(row, column), DecimalMark.Point, out double index) || index != first + row) return false;
        return true;
    }

    public override InputException Error(int row, int column, string message)
    {
        int line = row >= 0 ? Line(row) : column >= 0 && layout.HeaderRow >= 0 ? Sheet.Line(layout.HeaderRow) : 0;
        return new(Sheet.File, line, column + 1, row >= 0 && line == 0 ? $"record {row + 1}: {message}" : message);
    }

    public static string Shortened(ReadOnlySpan<char> cell) => cell.Length <= 40 ? cell.ToString() : $"{cell[..40]}…";

    /// <summary>A decimal comma in a comma-separated file makes one more cell, and would pass for a whole number.</summary>
    private void CheckWidths(int width)
    {
        if (Sheet.Separator is not (Separator.Comma or Separator.Space)) return;
        for (int row = 0; row < Rows; row++)
        {
            if (Cell(row, width) is [_, ..] extra && NumberText.IsNumber(extra))
                throw Error(row, width,
                    $"this row has more cells than the table's {width} columns; name every column, and quote numbers that hold "
                    + "the separator");
        }
    }
}
