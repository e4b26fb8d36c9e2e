namespace Mizan.Engine;

/// <summary>The cells and tables that sections are made of.</summary>
internal static class Cells
{
    public static Cell Number(double? number) => number ?? double.NaN;

    /// <summary>A number for a table whose rows each have their own unit, in a column made by <see cref="Unit"/>.</summary>
    public static Cell InUnit(double? number, string unit) => Number(number * NumberText.Shown(unit).Factor);

    public static Cell Unit(string unit) => NumberText.Shown(unit).Symbol;

    /// <summary>Whether a design keeps its limits, or which it breaks.</summary>
    public static Cell Limits(DesignResult? design) => design switch
    {
        null => new() { Text = "no result", Tone = Tone.Bad },
        { Feasible: true } => new() { Text = "met", Tone = Tone.Good },
        _ => new() { Text = $"breaks {Broken(design)}", Tone = Tone.Bad },
    };

    public static string Broken(DesignResult design) =>
        Prose.Some(
            [.. design.Constraints.Where(limit => !limit.Met).Select(limit => limit.Metric).Distinct().DefaultIfEmpty("the objective")]);

    /// <summary>A change as a share of where it began; null from zero.</summary>
    public static double? Change(double? from, double? to) => from is double start && start != 0 ? (to - start) / Math.Abs(start) : null;
}

/// <summary>A column of a table of things, with how to fill it.</summary>
internal sealed record Field<T>(TableColumn Column, Func<T, Cell> Read)
{
    public Field(string label, Func<T, Cell> read)
        : this(new TableColumn(label), read)
    {
    }
}

/// <summary>Makes tables from things and their fields.</summary>
internal static class Tabulation
{
    private const int MostRows = 1000;

    /// <summary>A row for each item. Fields that are null are left out, and so are columns in which every cell is blank.</summary>
    public static Table Tabulate<T>(this IReadOnlyList<T> items, string id, string title, params IEnumerable<Field<T>?> fields)
    {
        var shown = items.Take(MostRows).ToList();
        var kept = fields.OfType<Field<T>>().Where(field => shown.Exists(item => field.Read(item).Text != "")).ToList();
        return new(
            id,
            items.Count > MostRows ? FormattableString.Invariant($"{title} (the first {MostRows:N0} of {items.Count:N0} rows)") : title,
            kept.ConvertAll(field => field.Column),
            shown.ConvertAll(item => kept.ConvertAll(field => field.Read(item))));
    }
}
