using System.Globalization;

namespace Mizan.Engine;

/// <summary>Reads and replaces values by path, for settings, sweeps, sensitivities, baselines and presets.</summary>
internal static class ManifestPaths
{
    /// <summary>The manifest with the value at a path replaced; a null value removes it.</summary>
    /// <exception cref="BadInputException">The path is malformed, or leads past the end of a list.</exception>
    public static Mapping Set(Mapping root, string path, Node value)
    {
        string[] keys = Split(root, path, value.Place);
        // The two kinds of budget exclude each other, so setting one drops the other.
        if (keys is [var first, _] && Names.Match(first, "budget")) root = root.Without(first);
        return Mapping.From(Set(root, keys, value));
    }

    public static Node? Get(Mapping root, string path, Place place) =>
        Split(root, path, place).Aggregate<string, Node?>(root, (node, key) => node switch
        {
            Mapping map => map[key],
            Sequence list when IndexIn(list, key) is >= 0 and int index => list.Items[index],
            _ => null,
        });

    /// <summary>The manifest with a topology's preset written wherever the user has left it out.</summary>
    public static Mapping Apply(Mapping root, PresetAttribute preset, Place place)
    {
        var value = YamlReader.Read(preset.Yaml, $"the preset of {preset.Path} for the system at {place.File}", hasLines: false);
        return Mapping.From(Fill(root, preset.Path.Split('.')));

        Node Fill(Node node, string[] keys) => (node, keys) switch
        {
            (Mapping map, [var key]) when map[key] is null && HasType(map) => map.With(key, value),
            (Mapping map, ["*", _, ..]) =>
                map with { Entries = [.. map.Entries.Select(each => each with { Value = Fill(each.Value, keys[1..]) })] },
            (Mapping map, [var key, _, ..]) when map[key] is { } child => map.With(key, Fill(child, keys[1..])),
            _ => node,
        };

        bool HasType(Mapping map) => preset.WhereType is null || (map["type"] is Scalar type && Names.Match(type.Text, preset.WhereType));
    }

    public static bool IsAtRoot(string key) => OptionInfo.Of(typeof(ManifestOptions)).Any(option => Names.Match(option.Key, key));

    /// <summary>A path's keys. One that starts with a component's name is short for <c>system.components.</c> and itself.</summary>
    private static string[] Split(Mapping root, string path, Place place)
    {
        string[] keys = path.Replace('[', '.').Replace("]", "").Split('.', StringSplitOptions.TrimEntries);
        if (keys.Contains("") || keys.Length > Limits.ManifestDepth)
            throw new BadInputException(place.Error($"'{path}' is not a path; join keys with dots, as in economics.discount_rate"));
        if (IsAtRoot(keys[0])) return keys;

        var system = root["system"] as Mapping;
        var components = system?["components"] as Mapping;
        if (components?[keys[0]] is not null) return ["system", "components", .. keys];
        if (system?[keys[0]] is not null) return ["system", .. keys];
        return components is not null && HintFor(keys[0], components) is { } hint
            ? throw new BadInputException(place.Error($"'{keys[0]}' is neither a key of the manifest nor a component; {hint}"))
            : keys;
    }

    /// <summary>For a path that misspells its component, or leaves it out.</summary>
    private static string? HintFor(string first, Mapping components)
    {
        var owners = components.Entries.Where(each => Mapping.From(each.Value)[first] is not null).Select(each => each.Key.Text).ToList();
        if (owners.Count > 0) return $"did you mean {Prose.List(owners.ConvertAll(owner => $"'{owner}.{first}'"), "or")}?";
        return Names.Suggest(first, components.Entries.Select(each => each.Key.Text)) is var hint && hint.EndsWith('?') ? hint : null;
    }

    private static Node Set(Node node, string[] keys, Node value)
    {
        if (keys is not [var key, .. var rest]) return value;
        bool removes = rest.Length == 0 && value.IsNull;
        if (node is Sequence list && (IndexIn(list, key) >= 0 || !list.Items.All(IsNumber)))
        {
            int index = IndexIn(list, key);
            if (index < 0)
                throw new BadInputException(
                    value.Place.Error($"the list has no item '{key}'; give a name in it, or a number from 0 to {list.Items.Length - 1}"));
            if (removes) return list with { Items = list.Items.RemoveAt(index) };
            return list with { Items = list.Items.SetItem(index, Set(list.Items[index], rest, value)) };
        }

        var map = Mapping.From(node);
        if (removes && map[key] is not null) return map.Without(key);
        return map.With(key, Set(map[key] ?? new Mapping(value.Place, []), rest, value));
    }

    private static bool IsNumber(Node node) => node is Scalar scalar && Numbers.TryParse(scalar.Text, out _, out _);

    /// <summary>An item by its number, or by its label or type.</summary>
    private static int IndexIn(Sequence list, string key)
    {
        if (int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int index))
            return index < list.Items.Length ? index : -1;
        return list.Items.Select(Mapping.From).ToList()
            .FindIndex(item => (item["label"] ?? item["type"] ?? item.Shorthand) is Scalar name && Names.Match(name.Text, key));
    }
}
