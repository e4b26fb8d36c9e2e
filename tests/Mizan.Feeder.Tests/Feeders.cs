using System.Globalization;

namespace Mizan.Feeder.Tests;

/// <summary>Small studies of feeders at 11 kV.</summary>
internal static class Feeders
{
    public const string Header = "from,to,r_ohm,x_ohm,p_kw,q_kvar";
    public const string Deterministic = "examples/papers/ahmed-2021-deterministic.yaml";
    public const string Probabilistic = "examples/papers/ahmed-2021-probabilistic.yaml";

    public static string TwelveBusTable { get; } = File.ReadAllText(Repository.File("examples/papers/data/ahmed-2021-feeder.csv"));

    public static IReadOnlyList<Line> TwelveBus { get; } =
    [
        .. TwelveBusTable.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(row => Array.ConvertAll(row.Split(',')[..6], cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .Select(cells => new Line((int)cells[0], cells[2], cells[3], cells[4], cells[5])),
    ];

    /// <summary>The 12-bus feeder.</summary>
    public static Study Twelve(params string[] settings) => From(TwelveBusTable, settings);

    /// <summary>The 12-bus feeder with a constant source called dg.</summary>
    public static Study WithUnit(string keys, params string[] settings) => Twelve([Unit(keys), .. settings]);

    public static string Unit(string keys) => $"system.components={{ dg: {{ type: constant-source, {keys} }} }}";

    public static Study From(string table, params string[] settings)
    {
        using var scratch = new Scratch();
        scratch.Write("network.csv", table);
        return In(scratch, settings);
    }

    /// <summary>A study of the folder's network.csv.</summary>
    public static Study In(Scratch scratch, params string[] settings) =>
        Studies.LoadFile(scratch.Write("study.yaml", "system: { type: radial-feeder, network: network.csv, base_kv: 11 }"), settings);

    public static IEnumerable<string> Rows(IEnumerable<Line> lines, string prefix = "") => lines.Select((line, i) =>
        FormattableString.Invariant($"{prefix}{line.From},{prefix}{i + 2},{line.ROhm},{line.XOhm},{line.Kw},{line.Kvar}"));

    public static string Table(IEnumerable<string> rows) => string.Join('\n', rows.Prepend(Header));

    public static string Hourly(Func<int, double> value) =>
        $"[{string.Join(", ", Enumerable.Range(0, 24).Select(hour => value(hour).ToString(CultureInfo.InvariantCulture)))}]";

    public static DesignDetails DetailsAt(this Study study, params (string Variable, double Value)[] design) =>
        study.Examine(design.ToDictionary()).Cases[0].Details ?? throw new AssertionException("The design has no details.");

    public static IReadOnlyList<double> Column(this DesignDetails details, string name) =>
        details.Trace.Single(each => each.Name == name).Values;
}
