namespace Mizan.Testing;

/// <summary>
/// Builds a microgrid around a component or a dispatch rule. Every size is a variable that starts at zero, so that the subject
/// meets each role both present and absent. The steps are half hours, which shows any sum that forgets their length.
/// </summary>
internal static class TestSystem
{
    private const string Host = "microgrid";
    private const string Yaml = $$"""
        site:
          step_minutes: 30
          weather:
            type: synthetic-weather
            latitude: 30
            longitude: 30
            ghi_kwh_m2_day: [3, 4, 5, 6, 7, 8, 8, 7, 6, 5, 4, 3]
            temperature_c: [10, 12, 16, 20, 24, 28, 30, 30, 26, 22, 16, 12]
            wind_m_s: [7, 7, 6, 6, 5, 5, 5, 5, 6, 6, 7, 7]
          load:
            type: synthetic-load
            day: [15, 15, 15, 15, 15, 20, 25, 30, 30, 30, 30, 30, 30, 30, 30, 30, 35, 45, 55, 60, 50, 40, 30, 20]
            step_noise: 20%
        system:
          type: {{Host}}
          components:
            test_source: { type: pv, rated_kw: { min: 0, max: 250 } }
            test_store: { type: battery, capacity_kwh: { min: 0, max: 300 } }
            test_generator: { type: generator, rated_kw: { min: 0, max: 60 }, fuel_price: 2 }
            test_grid:
              type: grid
              buy_price: 0.3
              sell_price: 0.05
              max_import_kw: { min: 0, max: 40 }
              max_export_kw: { min: 0, max: 20 }
              availability: 70%
              mean_outage_hours: 6
        """;

    /// <exception cref="BadInputException">The options do not suit the plugin, or the built-in plugins are missing.</exception>
    public static Problem Around(Subject subject)
    {
        if (!subject.Plugins.Of(typeof(ITopology)).Any(topology => topology.Name == Host))
            throw new BadInputException($"{subject.Plugin} is tried in a {Host}, so the built-in plugins must be in the catalog too");

        var root = Subject.Parse(Yaml);
        root = subject.Plugin.Create() is IComponent component
            ? WithComponent(root, subject, component)
            : ManifestPaths.Set(root, "system.dispatch", WithRanges(subject.Entry, subject.Plugin));
        return subject.Bind(root, subject.Plugins).GetProblem();
    }

    /// <summary>The subject comes first, since stores are used in order.</summary>
    private static Mapping WithComponent(Mapping root, Subject subject, IComponent component)
    {
        var components = new Mapping(root.Place, []).With(subject.Plugin.Name, WithRanges(subject.Entry, subject.Plugin));
        foreach (var part in OtherParts(subject, component))
            components = components.With(part.Name, WithRanges(Subject.Parse($"type: {part.Name}"), part));
        var others = Mapping.From(ManifestPaths.Get(root, "system.components", root.Place) ?? root);
        root = ManifestPaths.Set(root, "system.components", components with { Entries = [.. components.Entries, .. others.Entries] });
        if (component is not IConverter) return root;

        var dc = new Scalar(root.Place, "dc");
        return ManifestPaths.Set(ManifestPaths.Set(root, "test_source.bus", dc), "test_store.bus", dc);
    }

    /// <summary>The components with which a part makes a store: those of its medium that come in the same assembly.</summary>
    private static IEnumerable<PluginInfo> OtherParts(Subject subject, IComponent component) => subject.Plugins.Of(typeof(IComponent))
        .Where(other => component is IStorePart part && other != subject.Plugin && other.Origin == subject.Plugin.Origin
            && other.Create() is IStorePart otherPart && otherPart.Medium == part.Medium);

    /// <summary>Makes a range of the count and of each size that must be given, unless the options give them.</summary>
    private static Mapping WithRanges(Mapping entry, PluginInfo plugin)
    {
        foreach (var option in OptionInfo.Of(plugin.Type).Where(option => option.Type == typeof(Tunable) && entry[option.Key] is null))
        {
            if (!option.IsRequired && option.Property.DeclaringType != typeof(Equipment)) continue;
            double min = Math.Max(0, option.Range?.Min ?? 0);
            double max = Math.Min(min + (option.IsWhole ? 3 : 100), option.Range?.Max ?? double.MaxValue);
            // An end that the option excludes is approached, not reached.
            double margin = option.IsWhole ? 1 : (max - min) / 100;
            if (option.Range is { AboveMin: true } low && low.Min == min) min += margin;
            if (option.Range is { BelowMax: true } high && high.Max == max) max -= margin;
            entry = entry.With(option.Key, Subject.Parse($"{{ min: {Numbers.Format(min)}, max: {Numbers.Format(max)} }}"));
        }
        return entry;
    }
}
