using System.Text.RegularExpressions;

namespace Mizan.Components;

/// <summary>Finds the speeds and the power in a maker's table, by the words and units of its header.</summary>
internal static partial class CurveTable
{
    private static readonly (string Word, double Factor)[] SpeedUnits =
    [
        ("m/s", 1), ("ms", 1), ("m/sec", 1), ("mps", 1), ("km/h", 1 / 3.6), ("kmh", 1 / 3.6), ("kph", 1 / 3.6), ("mph", 0.44704),
        ("knots", 1852.0 / 3600), ("kn", 1852.0 / 3600), ("kt", 1852.0 / 3600), ("kts", 1852.0 / 3600),
    ];

    private static readonly (string Word, double Factor)[] PowerUnits =
        [("kw", 1), ("kilowatts", 1), ("w", 1e-3), ("watts", 1e-3), ("mw", 1e3)];

    public static MakersCurve Read(InputTable table)
    {
        var (power, toKw) = Find(table, "Power [kW]", PowerUnits, ["power", "output"], taken: -1);
        var (speed, toMS) = Find(table, "Wind speed [m/s]", SpeedUnits, ["speed", "windspeed", "wind", "velocity", "v"], taken: power);
        List<double> speedsMS = [], powerKw = [];
        for (int row = 0; row < table.Rows; row++)
        {
            double speedMS = toMS * Number(row, speed);
            if (speedMS < 0 || (row > 0 && speedMS <= speedsMS[^1]))
                throw table.Error(row, speed, "the speeds of a power curve must rise from row to row, from 0 or more");
            speedsMS.Add(speedMS);
            powerKw.Add(toKw * Number(row, power));
        }
        return speedsMS.Count >= 2 ? new([.. speedsMS], powerKw) : throw table.Error(-1, -1, "a power curve needs at least two rows");

        double Number(int row, int column) =>
            table.Number(row, column) ?? throw table.Error(row, column, "the cell is empty; give a number");
    }

    /// <summary>The one column with such a unit or, where no header has one, such a name; its factor to m/s or kW.</summary>
    private static (int Column, double Factor) Find(
        InputTable table, string example, (string Word, double Factor)[] units, string[] names, int taken)
    {
        var columns = table.Columns
            .Select((header, index) => (Index: index, Words: WordsOf(header)))
            .Where(column => column.Index != taken && !column.Words.Intersect(["coefficient", "cp", "rotor", "rpm"]).Any())
            .Select(column => (column.Index, IsNamed: column.Words.Intersect(names).Any(),
                Factor: Array.Find(units, unit => column.Words.Contains(unit.Word)).Factor))
            .ToList();
        var found = columns.FindAll(column => column.Factor > 0);
        if (found.Count == 0) found = columns.FindAll(column => column.IsNamed);
        if (found.Count > 1 && found.Exists(column => column.IsNamed)) found.RemoveAll(column => !column.IsNamed);
        // A header without a unit is in m/s or kW; one with a unit in brackets that is not known here must not be taken for that.
        if (found is [var only] && (only.Factor > 0 || !table.Columns[only.Index].AsSpan().ContainsAny("[(/")))
            return (only.Index, only.Factor > 0 ? only.Factor : 1);
        throw table.Error(-1, -1, $"a power curve needs one column such as '{example}'; this has {string.Join(", ", table.Columns)}");
    }

    /// <summary>A header in lower-case words; a unit such as <c>km/h</c> or <c>km_h</c> is one word.</summary>
    private static string[] WordsOf(string header) =>
        [.. Word().Matches(header.ToLowerInvariant()).Select(match => match.Value.Replace('_', '/').Replace(' ', '/'))];

    [GeneratedRegex("km[/_]h|m[/_ ]s(ec)?|w/m|[a-z]+")]
    private static partial Regex Word();
}
