namespace Mizan.Microgrid.Tests;

/// <summary>Small systems, written as manifests.</summary>
internal static class Systems
{
    public const string Lossless = "min_soc: 0, charge_efficiency: 1, discharge_efficiency: 1";

    /// <summary>A day that begins with these hours and is zero afterwards.</summary>
    public static string Day(params double[] hours) => List(hours.Concat(Enumerable.Repeat(0.0, 24 - hours.Length)));

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(value => Text($"{value}")))}]";

    public static string Text(FormattableString text) => FormattableString.Invariant(text);

    public static string Sun(string profile, string more = "") => $"pv: {{ type: pv, rated_kw: 100, profile: {profile}{more} }}";

    public static Study Build(string load, string dispatch, string[] components, params string[] settings) => Studies.Load($$"""
        format: 1
        site: { load: {{load}} }
        system:
          type: microgrid
          dispatch: {{dispatch}}
          components:
            {{string.Join("\n    ", components)}}
        """, settings);

    public static Dictionary<string, IReadOnlyList<double>> Trace(this Study study) =>
        (study.Examine().Cases[0].Details ?? throw new AssertionException("No details.")).Trace.ToDictionary(
            each => each.Name, each => each.Values);

    public static void Begins(this Dictionary<string, IReadOnlyList<double>> trace, string column, params double[] expected) =>
        Assert.That(trace[column].Take(expected.Length), Is.EqualTo(expected).Within(1e-9), column);
}
