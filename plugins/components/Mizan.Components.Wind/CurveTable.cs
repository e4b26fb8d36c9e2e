using System.Text.RegularExpressions;

namespace Mizan.Components;

/// <summary>Finds the speeds and the power in a maker's table, by the words and units of its header.</summary>
internal static partial class CurveTable
{
    public static MakersCurve Read(InputTable table)
    {
        var (power, powerUnit) = Find(table, "Power [kW]", Channel.Load, ["power", "output"], taken: -1);
        var (speed, speedUnit) =
            Find(table, "Wind speed [m/s]", Channel.WindSpeed, ["speed", "windspeed", "wind", "velocity", "v"], taken: power);
        List<double> speedsMS = [], powerKw = [];
        for (int row = 0; row < table.Rows; row++)
        {
            double speedMS = Number(row, speed, speedUnit);
            if (speedMS < 0 || (row > 0 && speedMS <= speedsMS[^1]))
                throw table.Error(row, speed, "the speeds of a power curve must rise from row to row, from 0 or more");
            speedsMS.Add(speedMS);
            powerKw.Add(Number(row, power, powerUnit));
        }
        return speedsMS.Count >= 2 ? new([.. speedsMS], powerKw) : throw table.Error(-1, -1, "a power curve needs at least two rows");

        double Number(int row, int column, SeriesUnit unit) =>
            (table.Number(row, column) ?? throw table.Error(row, column, "the cell holds no number; give one")) * unit.Times / unit.Over;
    }

    /// <summary>The one column with a unit of that channel or, where no header has one, with such a name.</summary>
    private static (int Column, SeriesUnit Unit) Find(InputTable table, string example, Channel channel, string[] names, int taken)
    {
        var columns = table.Columns
            .Select((header, index) => (Index: index, Words: WordsOf(header)))
            .Where(column => column.Index != taken && !column.Words.Intersect(["coefficient", "cp", "rotor", "rpm"]).Any())
            .Select(column => (column.Index, IsNamed: column.Words.Intersect(names).Any(),
                Unit: column.Words.Select(word => SeriesUnit.Find(word, channel)).FirstOrDefault(unit => unit is { IsPerStep: false })))
            .ToList();
        var found = columns.FindAll(column => column.Unit is not null);
        if (found.Count == 0) found = columns.FindAll(column => column.IsNamed);
        if (found.Count > 1 && found.Exists(column => column.IsNamed)) found.RemoveAll(column => !column.IsNamed);
        // A header without a unit is in m/s or kW; one with a unit in brackets that is not known here must not be taken for that.
        if (found is [var only] && (only.Unit is not null || !table.Columns[only.Index].AsSpan().ContainsAny("[(/")))
            return (only.Index, only.Unit ?? new(1, 1));
        throw table.Error(-1, -1, $"a power curve needs one column such as '{example}'; this has {string.Join(", ", table.Columns)}");
    }

    /// <summary>A header in lower-case words; a unit such as <c>km/h</c> or <c>km_h</c> is one word.</summary>
    private static string[] WordsOf(string header) =>
        [.. Word().Matches(header.ToLowerInvariant()).Select(match => match.Value.Replace('_', '/').Replace(' ', '/'))];

    [GeneratedRegex("km[/_]h|m[/_ ]s(ec)?|w/m|[a-z]+")]
    private static partial Regex Word();
}
