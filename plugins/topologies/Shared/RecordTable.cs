using System.Text.RegularExpressions;

namespace Mizan.Topologies;

/// <summary>A table in which each row describes one thing. It checks each cell that is asked for, and knows which were not.</summary>
internal sealed partial class RecordTable(TableInput input, IModelBuilder model)
{
    private static readonly string[] FreeText = ["note", "notes", "comment", "comments", "description", "source", "id", "no", "branch"];
    private readonly InputTable table = model.Site.ReadTable(input);
    private readonly Dictionary<string, int> columns = [];
    private readonly HashSet<(int Row, int Column)> read = [];

    public int Rows => table.Rows;

    /// <summary>Lets a column go by other names too.</summary>
    public void Alias(string column, params ReadOnlySpan<string> others) => Find(column, [column, .. others]);

    public void Require(params string[] names)
    {
        if (Array.FindAll(names, name => IndexOf(name) < 0) is not [_, ..] missing) return;
        throw Error($"there is no column {string.Join(" or ", missing)}; the table needs {string.Join(", ", names)}, "
            + $"and has {string.Join(", ", table.Columns)}");
    }

    /// <summary>Empty where the cell is, or the column is absent.</summary>
    public string OptionalText(int row, string column) => Mark(row, column) is >= 0 and var index ? table.Text(row, index) : "";

    public string Text(int row, string column) => OptionalText(row, column) is { Length: > 0 } text ? text : throw Missing(row, column);

    /// <summary>Null where the cell is empty or the column is absent.</summary>
    public double? OptionalNumber(int row, string column, double min = 0, double max = 1e15)
    {
        if (Mark(row, column) is not (>= 0 and var index) || table.Number(row, index) is not { } number) return null;
        if (number >= min && number <= max) return number;
        throw Error(row, column, number < min
            ? FormattableString.Invariant($"{column} must be at least {min}, not {number}")
            : FormattableString.Invariant($"{column} must be at most {max}, not {number}"));
    }

    public double Number(int row, string column, double min = 0, double max = 1e15) =>
        OptionalNumber(row, column, min, max) ?? throw Missing(row, column);

    public double? OptionalPositive(int row, string column)
    {
        double? number = OptionalNumber(row, column);
        return number == 0 ? throw Error(row, column, $"{column} must be above 0") : number;
    }

    public double Positive(int row, string column) => OptionalPositive(row, column) ?? throw Missing(row, column);

    /// <summary>Counts a row as read, though it is left out.</summary>
    public void Skip(int row) => read.UnionWith(Enumerable.Range(0, table.Columns.Count).Select(column => (row, column)));

    public InputException Error(int row, string column, string message) => table.Error(row, IndexOf(column), message);

    public InputException Error(string message) => table.Error(-1, -1, message);

    /// <summary>Tells of values that nothing asked for, since a misspelt heading would otherwise drop them in silence.</summary>
    public void WarnOfUnread()
    {
        var free = FreeText.Select(IndexOf).ToHashSet();
        foreach (var (column, name) in table.Columns.Index().Where(column => !free.Contains(column.Index) && column.Item != ""))
        {
            int unread = Enumerable.Range(0, Rows).Count(row => !read.Contains((row, column)) && table.Text(row, column) != "");
            if (unread == 0) continue;
            model.Warn(columns.ContainsValue(column)
                ? FormattableString.Invariant($"{input.File.Name}: '{name}' is ignored in {unread} of its rows, where it does not apply.")
                : $"{input.File.Name}: the column '{name}' is not used. Correct its heading, or call it 'notes'.");
        }
    }

    private int IndexOf(string column) => columns.TryGetValue(column, out int index) ? index : Find(column, column);

    /// <summary>A heading is found whatever its brackets say, so <c>p_kw (MW)</c> and <c>capital ($/kW)</c> are caught here.</summary>
    private int Find(string column, params ReadOnlySpan<string> names)
    {
        int index = columns[column] = table.FindColumn(names);
        if (index < 0 || FreeText.Contains(column)) return index;
        if (BracketedUnit().Match(table.Columns[index]) is not { Success: true } match) return index;
        string unit = match.Groups["unit"].Value;
        return column.EndsWith($"_{unit.TrimEnd('p')}", StringComparison.OrdinalIgnoreCase) ? index : throw table.Error(
            -1, index, $"the heading says {unit}, but {column} is not read in that; convert the values, and correct the heading");
    }

    /// <summary>A unit that changes what a number means: a physical one, thousands, or an amount per size or length.</summary>
    [GeneratedRegex(
        @"[(\[]\s*(?<unit>[km]?(wp?|wh|va|var|v|a|ah)|p\.?u\.?|%|ft|feet|km/h|mph|knots|months|hours"
        + @"|(k|m|thousands?|millions?) ?(\p{Sc}|eur|usd)?|[^)\]]*(/|per )\s*(km|mi|mile|[km]?wp?|[km]?wh|ah))\s*[)\]]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex BracketedUnit();

    private int Mark(int row, string column)
    {
        int index = IndexOf(column);
        read.Add((row, index));
        return index;
    }

    private InputException Missing(int row, string column) => Error(row, column, OptionalText(row, column) switch
    {
        _ when IndexOf(column) < 0 => $"this row needs {column}; add that column",
        "" => $"{column} is empty; give a value",
        var text => $"{column} is '{text}'; give a number",
    });
}
