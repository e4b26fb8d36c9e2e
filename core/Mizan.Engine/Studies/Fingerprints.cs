using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>Tells whether two studies are the same, so that one may use the other's runs.</summary>
internal static class Fingerprints
{
    /// <summary>The keys on which no run's result depends.</summary>
    private static readonly string[] Free = ["name", "optimizers", "runs", "hang_seconds", "sweep", "sensitivity", "assumptions"];

    public static string Version { get; } =
        typeof(Study).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    public static string Of(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static Provenance Describe(IReadOnlyList<StudyCase> cases, InputFiles files)
    {
        var inputs = Sorted(cases.SelectMany(each => each.Files).Select(file => (file.Name, files.HashOf(file))));
        var plugins = Sorted(cases.SelectMany(each => each.Plugins).Select(plugin => ($"{plugin.Kind}/{plugin.Name}", plugin.Hash)));
        var identity = new JsonArray(
        [
            // The engine's own code is part of every result.
            typeof(Study).Module.ModuleVersionId.ToString(),
            typeof(Batch).Module.ModuleVersionId.ToString(),
            .. cases.Select(each => Of(string.Join('\n', each.Resolved
                .Where(entry => !Free.Contains(entry.Key)).Select(entry => $"{entry.Key}: {entry.Value?.ToJsonString()}")))),
            .. inputs.Values,
            .. cases.SelectMany(each => each.Plugins).Where(plugin => plugin.Export.Kind.Contract != typeof(IOptimizer))
                .Select(plugin => plugin.Hash).Distinct(),
        ]);
        return new()
        {
            Versions = Sorted([("mizan", Version), ("dotnet", Environment.Version.ToString(2))]),
            Study = Of(identity.ToJsonString()),
            Manifest = cases[0].Resolved,
            Inputs = inputs,
            Plugins = plugins,
        };
    }

    private static SortedDictionary<string, string> Sorted(IEnumerable<(string Key, string Value)> entries) =>
        new(entries.DistinctBy(entry => entry.Key).ToDictionary(), StringComparer.Ordinal);
}
