using System.Globalization;
using System.Text;

namespace Mizan.Data.Tests;

/// <summary>Hands a test the site that a topology would get.</summary>
[Topology("probe", "Shows its site to a test")]
internal sealed class Probe(Action<ISite, Probe> look) : ITopology
{
    public SeriesInput? Series { get; init; }

    public TableInput? Table { get; init; }

    public void Define(IModelBuilder model) => look(model.Site, this);
}

internal sealed record Seen<T>(T Value, string Notes, string Warnings);

/// <summary>Loads studies whose one data file, <c>data</c>, is given in memory.</summary>
internal static class Sites
{
    public static Seen<T> Look<T>(string yaml, byte[] file, Func<ISite, Probe, T> look, PluginCatalog? plugins = null)
    {
        List<T> seen = [];
        var manifest = Manifest.FromText(yaml, Repository.Root).Set("system.type", "probe").WithFile("data", file);
        var study = Study.Load(manifest, (plugins ?? Studies.Plugins).With(() => new Probe((site, probe) => seen.Add(look(site, probe)))));
        return new(seen[0], string.Join('\n', study.Notes), string.Join('\n', study.Warnings));
    }

    public static Seen<T> Look<T>(string site, string text, Func<ISite, T> look) =>
        Look($"site: {{ {site} }}", Encoding.UTF8.GetBytes(text), (each, _) => look(each));

    public static Seen<double[]> Load(string text, string keys = "", string site = "") =>
        Look($"load: {{ file: data, {keys} }}, {site}", text, each => each.LoadKw.ToArray());

    public static Seen<Sunlight> Sun(string text, string keys = "", string site = "") =>
        Look($"weather: {{ file: data, {keys} }}, {site}", text, each => each.Sun);

    public static Seen<double[]> Series(string text, Channel channel, string keys = "") => Look(
        $"system: {{ series: {{ file: data, {keys} }} }}",
        Encoding.UTF8.GetBytes(text),
        (site, probe) => site.Read(probe.Series ?? new(), channel).ToArray());

    public static string Refusal(string text, string keys = "") => Studies.Refusal(() => Load(text, keys));

    public static IEnumerable<DateTime> Times(DateTime first, int count, int minutes = 60) =>
        Enumerable.Range(0, count).Select(row => first.AddMinutes((double)row * minutes));

    public static IEnumerable<DateTime> Hours(int year) => Times(new(year, 1, 1), DateTime.IsLeapYear(year) ? 8784 : 8760);

    public static string Lines(string header, IEnumerable<DateTime> times, Func<DateTime, FormattableString> row) =>
        string.Join('\n', times.Select(time => row(time).ToString(CultureInfo.InvariantCulture)).Prepend(header));

    /// <summary>A value that tells its own date and hour: 30207 on 2 March at 07:00.</summary>
    public static double Tell(DateTime time) => (time.Month * 10_000) + (time.Day * 100) + time.Hour;

    public static double[] MarksOfAYear => [.. Hours(2023).Select(Tell)];

    public static string Marked(IEnumerable<DateTime> times) =>
        Lines("time,load_kw", times, time => $"{time:yyyy-MM-dd HH:mm},{Tell(time)}");

    public static string Column(IEnumerable<double> values) =>
        string.Join('\n', values.Select(value => value.ToString(CultureInfo.InvariantCulture)));
}
