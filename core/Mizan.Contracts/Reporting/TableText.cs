namespace Mizan;

/// <summary>A table written out for people, so that every report shows the same digits.</summary>
public sealed class TableText
{
    private const int UsualDigits = 4;
    private const int LongestUnbrokenText = 30;
    private readonly Table table;

    /// <summary>Writes out a table whose rows each have a cell for every column.</summary>
    public TableText(Table table)
    {
        this.table = table;
        Headings = [.. table.Columns.Select(
            column => NumberText.Shown(column.Unit).Symbol is { Length: > 0 } unit ? $"{column.Label} ({unit})" : column.Label)];
        var writers = table.Columns.Select((column, i) => Writer(column, table.Rows.Select(row => row[i].Number).OfType<double>()))
            .ToList();
        Rows = [.. table.Rows.Select(row =>
            row.Select((cell, i) => cell.Text ?? (cell.Number is double number ? writers[i](number) : NumberText.Undefined)).ToList())];
    }

    /// <summary>Each column's label, with its unit.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>Each cell's text, without its superscript. The numbers of a column that has a unit share their decimals.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>Whether a column holds numbers, to be set flush right and never broken across lines.</summary>
    public bool IsNumeric(int column) => table.Rows.Any(row => row[column].Text is null);

    /// <summary>The letters that a column's longest cell takes, with room for a superscript.</summary>
    public int FullWidth(int column) =>
        Rows.Select(row => row[column].Length).DefaultIfEmpty().Max() + (table.Rows.Max(row => row[column].Superscript?.Length) ?? 0);

    /// <summary>The letters that a column needs if its heading and long texts are wrapped.</summary>
    public int LeastWidth(int column) => Math.Max(
        Math.Clamp(Headings[column].Split(' ').Max(word => word.Length), 1, LongestUnbrokenText),
        IsNumeric(column) ? FullWidth(column) : Math.Min(FullWidth(column), LongestUnbrokenText));

    /// <summary>The columns in groups that fit a line of so many letters, with two between columns. Each group repeats the first.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Split(int width)
    {
        if (Headings.Count == 0) return [];
        int[] widths = [.. Enumerable.Range(0, Headings.Count).Select(LeastWidth)];
        List<List<int>> groups = [[0]];
        for (int column = 1; column < widths.Length; column++)
        {
            if (groups[^1].Count > 1 && groups[^1].Sum(each => widths[each] + 2) + widths[column] > width) groups.Add([0]);
            groups[^1].Add(column);
        }
        return groups;
    }

    private static Func<double, string> Writer(TableColumn column, IEnumerable<double> numbers)
    {
        double factor = NumberText.Shown(column.Unit).Factor;
        int digits = column.Digits ?? UsualDigits;
        if (column.Decimals is int given) return number => NumberText.Fixed(number * factor, Math.Clamp(given, 0, 15));

        // Numbers without a unit may each be of another kind, and those of very different sizes have no decimals to share.
        double[] sizes = [.. numbers.Select(number => Math.Abs(number * factor)).Where(size => size > 0)];
        double largest = sizes.DefaultIfEmpty().Max();
        if (column.Unit == "" || largest is < 1e-3 or >= 1e13 || (column.Digits is not null && largest > 100 * sizes.Min()))
            return number => NumberText.Of(number * factor, digits);

        int most = NumberText.DecimalsFor(largest, digits), decimals = most;
        while (decimals > 0 && sizes.All(size => Math.Round(size, decimals - 1) == Math.Round(size, most))) decimals--;
        // What is not zero must not read as zero.
        return number => Math.Abs(number * factor) is > 0 and var size && size < Math.Pow(10, -most)
            ? NumberText.Of(number * factor, 2)
            : NumberText.Fixed(number * factor, decimals);
    }
}
