using System.Reflection;

namespace Mizan.Engine;

/// <summary>The presets that bear on one place in a manifest, with their paths from there.</summary>
internal sealed class Presets(IReadOnlyList<(string[] Keys, PresetAttribute Preset)> entries)
{
    public static Presets None { get; } = new([]);

    /// <summary>The keys of this map that presets write, or write below.</summary>
    public IEnumerable<string> Keys => entries.Select(entry => entry.Keys[0]).Distinct();

    /// <summary>A topology's presets, from the manifest's root.</summary>
    public static Presets Of(PluginInfo topology) => new([.. Declared(topology).Select(preset => (preset.Path.Split('.'), preset))]);

    public static IReadOnlyList<PresetAttribute> Declared(PluginInfo topology) => [.. topology.Type.GetCustomAttributes<PresetAttribute>()];

    /// <summary>Those that reach into the value of a key; <c>*</c> for any entry of a map of names.</summary>
    public Presets Below(string key) => new(
    [
        .. entries.Where(entry => entry.Keys is [var first, _, ..] && (first == "*" || Names.Match(first, key)))
            .Select(entry => (entry.Keys[1..], entry.Preset)),
    ]);

    /// <summary>Those that hold in a map whose <c>type</c> is this.</summary>
    public Presets For(string type) =>
        new([.. entries.Where(entry => entry.Keys.Length > 1 || entry.Preset.WhereType is not { } only || Names.Match(only, type))]);

    /// <summary>What is written at a key of this map where the user writes nothing; null if no preset does so.</summary>
    public Node? ValueOf(string key) => entries
        .Where(entry => entry.Keys is [var only] && Names.Match(only, key))
        .Select(entry => YamlReader.Read(entry.Preset.Yaml, "a preset", hasLines: false)).FirstOrDefault();

    /// <summary>Equal for presets that have the same effect.</summary>
    public override string ToString() =>
        string.Join('\n', entries.Select(entry => $"{string.Join('.', entry.Keys)} {entry.Preset.WhereType} {entry.Preset.Yaml}"));
}
