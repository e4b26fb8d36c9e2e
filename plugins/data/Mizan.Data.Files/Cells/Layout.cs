namespace Mizan.Data;

internal enum CellKind
{
    Empty,
    Number,
    Stamp,
    Text,
}

/// <summary>Tells a sheet's header and data from its titles, unit row and footer.</summary>
internal sealed class Layout
{
    private const int MostTitleRows = 300;
    private static readonly string[] Totals =
    [
        "total", "totals", "grand", "sum", "subtotal", "average", "avg", "mean", "min", "minimum", "max", "maximum", "peak", "count",
            "annual", "summe", "gesamt", "mittelwert", "somme", "moyenne", "suma", "promedio", "totale", "totaal", "end",
    ];

    private readonly Sheet sheet;

    /// <param name="sheet">The sheet.</param>
    /// <param name="headerRow">The row of the columns' names where the format tells it; null to find it.</param>
    /// <exception cref="InputException">There are no rows of numbers.</exception>
    public Layout(Sheet sheet, int? headerRow = null)
    {
        this.sheet = sheet;
        int top = headerRow + 1 ?? 0;
        Kinds = UsualKinds(top);
        int body = FirstOfBody(top);
        HeaderRow = headerRow ?? FindHeader(body);
        if (HeaderRow < 0 && IsNumberedHeader(body)) HeaderRow = body;

        int first = HeaderRow < 0 ? body : HeaderRow + 1;
        while (first < body && IsSubheading(first)) UnitRows.Add(first++);
        int end = EndOfBody(body);
        Rows.EnsureCapacity(Math.Max(0, end - first));
        for (int row = first; row < end; row++)
            if (!IsComment(row) && !RepeatsHeader(row)) Rows.Add(row);
        if (Rows.Count == 0) throw NoRows();
        FooterRow = end;
    }

    /// <summary>What each column mostly holds.</summary>
    public CellKind[] Kinds { get; }

    /// <summary>The row of the columns' names, or −1.</summary>
    public int HeaderRow { get; }

    public List<int> UnitRows { get; } = [];

    /// <summary>The rows of data.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The first row below the data.</summary>
    public int FooterRow { get; }

    public static CellKind KindOf(ReadOnlySpan<char> cell) =>
        NumberText.IsMissing(cell) ? CellKind.Empty
        : NumberText.IsNumber(cell) ? CellKind.Number
        : StampText.TryParse(cell, out _) ? CellKind.Stamp : CellKind.Text;

    private InputException NoRows() => new(sheet.File, 0, 0, "it holds no rows of numbers; give a table with a column of plain numbers");

    private CellKind[] UsualKinds(int top)
    {
        List<CellKind[]> sampled = [];
        // An odd stride does not keep meeting the same hour of the day.
        for (int row = top, stride = ((sheet.Rows - top) / 60) | 1; row < sheet.Rows; row += stride)
        {
            var kinds = Array.ConvertAll(sheet.CellsOf(row), cell => KindOf(cell));
            if (!IsComment(row) && Array.Exists(kinds, kind => kind is CellKind.Number or CellKind.Stamp)) sampled.Add(kinds);
        }
        if (sampled.Count == 0) throw NoRows();

        var usual = new CellKind[sampled.Max(kinds => kinds.Length)];
        for (int column = 0; column < usual.Length; column++)
        {
            int[] counts = new int[4];
            foreach (var kinds in sampled) counts[(int)(column < kinds.Length ? kinds[column] : CellKind.Empty)]++;
            // One or two strays, such as a title's date, do not make a column.
            counts[(int)CellKind.Empty] = sampled.Count < 20 ? 0 : 2;
            usual[column] = (CellKind)Array.IndexOf(counts, counts.Max());
        }
        return usual;
    }

    /// <summary>The number of a row's cells of one kind, in the columns that hold values.</summary>
    private int Count(int row, CellKind kind)
    {
        int count = 0;
        for (int column = 0; column < Kinds.Length; column++)
            if (Kinds[column] is CellKind.Number or CellKind.Stamp && KindOf(sheet[row, column]) == kind) count++;
        return count;
    }

    private bool IsComment(int row) => sheet[row, 0] is ['#', ..] and not ['#', >= 'A' and <= 'Z', .., '!' or 'A' or 'V' or '?'];

    private bool RepeatsHeader(int row) =>
        HeaderRow >= 0 && sheet[row, 0] is [not (>= '0' and <= '9'), ..] first && first.SequenceEqual(sheet[HeaderRow, 0])
            && sheet.TextOf(row) == sheet.TextOf(HeaderRow);

    private bool IsUsual(int row)
    {
        int values = 0;
        for (int column = 0; column < Kinds.Length; column++)
        {
            if (Kinds[column] is not (CellKind.Number or CellKind.Stamp)) continue;
            var kind = KindOf(sheet[row, column]);
            if (kind == Kinds[column]) values++;
            else if (kind != CellKind.Empty || (Kinds[column] == CellKind.Stamp && values == 0)) return false;
        }
        return values > 0 && !IsComment(row);
    }

    /// <summary>The start of the first run of usual rows that is too long to be part of a title.</summary>
    private int FirstOfBody(int top)
    {
        int best = -1, bestLength = 0;
        for (int row = top, length = 0; row < Math.Min(sheet.Rows, top + MostTitleRows) && bestLength < 4; row++)
        {
            length = IsUsual(row) ? length + 1 : 0;
            if (length > bestLength) (best, bestLength) = (row - length + 1, length);
        }
        return best >= 0 ? best : throw NoRows();
    }

    /// <summary>The nearest row above the data that names its columns. A garbled row of data may stand between them.</summary>
    private int FindHeader(int body)
    {
        int columns = Kinds.Count(kind => kind is CellKind.Number or CellKind.Stamp), unitRow = -1;
        for (int row = body - 1; row >= Math.Max(body - 12, 0); row--)
        {
            int names = Count(row, CellKind.Text);
            bool hasValues = Count(row, CellKind.Number) + Count(row, CellKind.Stamp) > 0;
            if (hasValues || names == 0 || (IsComment(row) && row > 0 && columns > 1 && names < columns)) continue;
            if (unitRow < 0 && IsUnitRow(row)) unitRow = row;
            else if (names >= Math.Max(columns - 1, Math.Min(columns, 2)) || (columns == 2 && sheet[row, 0].IsEmpty)) return row;
            else if (unitRow >= 0) break;
        }
        if (unitRow >= 0) return unitRow;
        // Names such as "time,2019" or "date,00:30,01:00" are partly values.
        return body > 0 && sheet.Width(body - 1) >= Kinds.Length
            && !(Kinds[0] == CellKind.Stamp && KindOf(sheet[body - 1, 0]) == CellKind.Stamp) ? body - 1 : -1;
    }

    /// <summary>A row of units or remarks under the header. A dash there means "no unit", not a missing value.</summary>
    private bool IsSubheading(int row) =>
        Count(row, CellKind.Number) + Count(row, CellKind.Stamp) == 0
        && (Count(row, CellKind.Text) > 0 || (Kinds.Length > 1 && (sheet[row, 0] is [] or "-" || Kinds[0] == CellKind.Stamp)));

    private bool IsUnitRow(int row)
    {
        var cells = sheet.CellsOf(row).Where((cell, column) => cell != "" && column < Kinds.Length && Kinds[column] == CellKind.Number)
            .ToList();
        int units = cells.Count(cell => Heading.IsUnit(cell) || cell is ['(', .., ')'] or ['[', .., ']']);
        return units > 0 && 2 * units >= cells.Count;
    }

    /// <summary>A table that pandas wrote without names has 0, 1, 2 in their place, and nothing above its index.</summary>
    private bool IsNumberedHeader(int row)
    {
        string[] cells = sheet.CellsOf(row);
        bool hasIndex = cells[0] == "" && row + 1 < sheet.Rows && !sheet[row + 1, 0].IsEmpty;
        return cells.Skip(hasIndex ? 1 : 0).Select((cell, column) => cell == $"{column}").All(isNumbered => isNumbered)
            && (hasIndex || (sheet.Rows - row) % 24 == 1);
    }

    private int EndOfBody(int body)
    {
        int end = sheet.Rows;
        for (int row = sheet.Rows - 1; row > body; row--)
        {
            string[] cells = sheet.CellsOf(row);
            string label = Array.Find(cells, cell => cell != "") ?? "";
            bool isTotal = Heading.WordsOf(label) is [var word, ..] && Totals.Contains(word)
                && !(IsUsual(row) && word is "peak" or "min" or "max" or "mean");
            bool isProse = !IsUsual(row) && Count(row, CellKind.Number) + Count(row, CellKind.Stamp) == 0 && Count(row, CellKind.Text) > 0
                && !char.IsAsciiDigit(label[0]);
            bool lacksStamp = Kinds[0] == CellKind.Stamp && cells[0] is not [>= '0' and <= '9', ..] && KindOf(cells[0]) != CellKind.Stamp;
            bool standsApart = !IsUsual(row) && sheet.Line(row) > sheet.Line(row - 1) + 1 && !char.IsAsciiDigit(label[0]);
            if (isTotal || isProse || lacksStamp || standsApart || IsComment(row)) end = row;
            else if (IsUsual(row) || end - row > 20) break;
        }
        return end;
    }
}
