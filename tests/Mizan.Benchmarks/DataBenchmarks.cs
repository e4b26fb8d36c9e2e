using System.Text;

namespace Mizan.Benchmarks;

/// <summary>The time to load a study whose load is a stamped year, from the file's bytes to a checked model.</summary>
public class DataBenchmarks
{
    private const string Yaml = """
        site: { load: load.csv }
        system: { type: microgrid, components: { diesel: { type: generator, rated_kw: 100, fuel_price: 1 } } }
        """;

    private byte[] file = [];

    [Params(60, 10, 1)]
    public int StepMinutes { get; set; }

    [GlobalSetup]
    public void Write() => file = Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, 525_600 / StepMinutes)
        .Select(row => FormattableString.Invariant(
        $"{new DateTime(2023, 1, 1).AddMinutes(row * StepMinutes):yyyy-MM-dd HH:mm},{20 + (row % 97 * 0.37):0.00}"))
        .Prepend("time,load_kw")));

    [Benchmark]
    public Study ReadYear() => Studies.Load(Manifest.FromText(Yaml).WithFile("load.csv", file));
}
