using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>A key of a map, and its value when the manifest gives none.</summary>
internal sealed record FormKey(OptionInfo Option, bool IsRequired, JsonNode? Default);

/// <summary>The keys that the binder accepts in one map: an object's own, and those of its inline options.</summary>
/// <param name="Keys">The keys, outermost first.</param>
/// <param name="Choice">The inline option whose plugin, named by <c>type</c>, takes all other keys; null if there are no others.</param>
internal sealed record Form(IReadOnlyList<FormKey> Keys, OptionInfo? Choice)
{
    /// <summary>The form of a class of options.</summary>
    public static Form Of(Type type, PluginCatalog catalog) => Of(type, Make(type), catalog, isNamed: false, []);

    /// <exception cref="PluginException">The plugin cannot be loaded.</exception>
    public static Form Of(PluginInfo plugin, PluginCatalog catalog) => Of(plugin.Type, plugin.Create(), catalog, isNamed: true, []);

    /// <summary>The plugins that load and can fill an option of a contract's type, by name.</summary>
    public static List<PluginInfo> Candidates(Type optionType, PluginCatalog catalog) =>
    [
        .. catalog.Plugins.Where(plugin => plugin.Export.Kind == PluginKind.Of(optionType) && Fills(plugin, optionType))
            .DistinctBy(plugin => plugin.Name).OrderBy(plugin => plugin.Name, StringComparer.Ordinal),
    ];

    /// <summary>The plugin that an option gets when the manifest names none.</summary>
    public static PluginInfo? DefaultOf(OptionInfo option, Type type, PluginCatalog catalog) => option.DefaultPlugin is { } name
        ? Candidates(type, catalog).Find(plugin => name == "" ? plugin.Export.IsDefault : Names.Match(plugin.Name, name))
        : null;

    // Within a plugin's own map, type has named that plugin, so an inline plugin there can only be its default.
    private static Form Of(Type type, object? defaults, PluginCatalog catalog, bool isNamed, Type[] within)
    {
        var options = within.Contains(type) ? [] : OptionInfo.Of(type);
        List<FormKey> keys =
        [
            .. options.Where(option => !option.IsInline).Select(option =>
                new FormKey(option, option.IsRequired && option.DefaultPlugin is not { Length: > 0 }, ValueOf(option, defaults))),
        ];
        if (Array.Find(options, option => option.IsInline) is not { } inline) return new(keys, null);

        bool isPlugin = PluginKind.Of(inline.Type) is not null;
        if (isPlugin && !isNamed) return new(keys, inline);
        if ((isPlugin ? DefaultOf(inline, inline.Type, catalog)?.Create() : Make(inline.Type)) is not { } inner) return new(keys, null);
        var rest = Of(inner.GetType(), inner, catalog, isNamed, [.. within, type]);
        bool isAlwaysBound = inline.IsRequired || isPlugin;
        var all = keys.Concat(rest.Keys.Select(key => key with { IsRequired = key.IsRequired && isAlwaysBound }));
        return new([.. all.DistinctBy(key => key.Option.Key)], rest.Choice);
    }

    private static bool Fills(PluginInfo plugin, Type optionType)
    {
        try
        {
            return optionType.IsAssignableFrom(plugin.Type);
        }
        catch (PluginException)
        {
            return false;
        }
    }

    private static object? Make(Type type)
    {
        try
        {
            return type.IsAbstract ? null : type.GetConstructor(Type.EmptyTypes)?.Invoke(null);
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }

    private static JsonNode? ValueOf(OptionInfo option, object? defaults)
    {
        if (option.DefaultPlugin is { Length: > 0 } name) return name;

        // A getter with code of its own may give what follows from other options, which is no default.
        if (defaults is null || option.IsRequired || option.Property.GetMethod?.IsDefined(typeof(CompilerGeneratedAttribute)) != true)
            return null;
        object? value = option.Property.GetValue(defaults);
        var item = OptionInfo.Plain(OptionInfo.ItemOf(option.Type) ?? option.Type);
        if (!ScalarBinder.Handles(item) && item != typeof(Tunable)) return null;
        var resolved = ResolvedOptions.Of(value, new(new(Manifest.FromText(""))));
        return resolved is JsonArray { Count: 0 } ? null : resolved;
    }
}
