using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>An option in words, as <c>mizan plugins NAME</c> and the reference of options show it.</summary>
/// <param name="Key">Its key in a manifest.</param>
/// <param name="Type">What may be written, such as <c>number or range</c>.</param>
/// <param name="Unit">Its unit; empty if it has none.</param>
/// <param name="Range">The limits on its numbers, or its choices; empty if there are none.</param>
/// <param name="Required">Whether a manifest must give it.</param>
/// <param name="Default">Its value when left out; null if it has none, or one that its description tells.</param>
/// <param name="Description">What it means.</param>
/// <param name="Options">The keys within it, if it is a map of options or holds such maps.</param>
internal sealed record OptionHelp(
    string Key, string Type, string Unit, string Range, bool Required, JsonNode? Default, string Description,
    IReadOnlyList<OptionHelp> Options)
{
    /// <summary>The class whose keys <see cref="Options"/> are, by which a reference can list a shared class once.</summary>
    internal Type? OptionsClass { get; private init; }

    /// <summary>The default as a manifest would write it; empty if there is none.</summary>
    internal string DefaultText => Write(Default);

    /// <exception cref="PluginException">The plugin cannot be loaded.</exception>
    public static IReadOnlyList<OptionHelp> Of(PluginInfo plugin, PluginCatalog catalog) => Of(Form.Of(plugin, catalog), catalog, []);

    public static IReadOnlyList<OptionHelp> Of(Type type, PluginCatalog catalog) => Of(Form.Of(type, catalog), catalog, [type]);

    /// <summary>The limits on an option's numbers in words; empty if it has none.</summary>
    public static string Limits(OptionInfo option)
    {
        if (option.Range is not var (min, max, aboveMin, belowMax)) return "";
        string low = Numbers.Format(min), high = Numbers.Format(max);
        if (min == max) return low;
        if (IsLimit(min) && IsLimit(max) && !aboveMin && !belowMax) return $"{low} to {high}";
        string[] ends =
        [
            IsLimit(min) ? $"{(aboveMin ? "above" : "at least")} {low}" : "",
            IsLimit(max) ? $"{(belowMax ? "below" : "at most")} {high}" : "",
        ];
        return string.Join(", ", ends.Where(end => end != ""));

        // An attribute must give both ends, so an end that nobody will meet stands for none.
        static bool IsLimit(double end) => Math.Abs(end) < 1e9;
    }

    /// <summary>This option and those within it, each with its path.</summary>
    public IEnumerable<(string Path, OptionHelp Option)> Flatten(Func<OptionHelp, bool> opens, string within = "")
    {
        string path = within + Key;
        string inner = Type.StartsWith("names", StringComparison.Ordinal) ? $"{path}.NAME."
            : Type.StartsWith("list", StringComparison.Ordinal) ? $"{path}[]." : $"{path}.";
        return (opens(this) ? Options : []).SelectMany(option => option.Flatten(opens, inner)).Prepend((path, this));
    }

    private static List<OptionHelp> Of(Form form, PluginCatalog catalog, Type[] within)
    {
        var options = form.Keys.Select(key => Describe(key, catalog, within)).ToList();
        if (form.Choice is { } choice)
        {
            string kind = PluginKind.Of(choice.Type)?.Name ?? "";
            string description =
                $"{(choice.Description == "" ? $"The {kind}" : choice.Description)}; its own options stand beside this key";
            string? preset = Form.DefaultOf(choice, choice.Type, catalog)?.Name;
            options.Insert(0, new("type", $"{kind} plugin", "", "", choice.IsRequired && preset is null, preset, description, []));
        }
        return options;
    }

    private static OptionHelp Describe(FormKey key, PluginCatalog catalog, Type[] within)
    {
        var (option, core) = (key.Option, key.Option.Type);
        while ((OptionInfo.ValueOf(core) ?? OptionInfo.ItemOf(core)) is { } inner) core = OptionInfo.Plain(inner);
        bool isMap = Word(core, option) is null;
        return new(
            option.Key,
            TypeOf(option.Type, option),
            option.Unit == Units.Fraction ? "" : option.Unit.Replace(Units.Money, "money", StringComparison.Ordinal),
            core.IsEnum ? string.Join(", ", OptionInfo.Choices(core)) : Limits(option),
            key.IsRequired,
            key.Default ?? Form.DefaultOf(option, core, catalog)?.Name,
            option.Description,
            isMap && !within.Contains(core) ? Of(Form.Of(core, catalog), catalog, [.. within, core]) : [])
        { OptionsClass = isMap ? core : null };
    }

    private static string TypeOf(Type type, OptionInfo option)
    {
        type = OptionInfo.Plain(type);
        if (OptionInfo.ValueOf(type) is { } value) return $"names to {TypeOf(value, option)}";
        if (OptionInfo.ItemOf(type) is { } item) return $"list of {TypeOf(item, option)}";
        if (Word(type, option) is { } word) return word;
        var bare = BareKeys(type).ToList();
        return bare.Count == 0 ? "map" : $"map (or bare {string.Join(" or ", bare)})";
    }

    private static IEnumerable<string> BareKeys(Type type) => OptionInfo.Of(type).Where(inner => inner.IsShorthand)
        .SelectMany(inner => !inner.IsInline ? [inner.Key] : PluginKind.Of(inner.Type) is null ? BareKeys(inner.Type) : ["type"]);

    /// <summary>What is written for a type that is not a collection; null for a class of options.</summary>
    private static string? Word(Type type, OptionInfo option) => type switch
    {
        _ when type == typeof(string) || type == typeof(Scalar) => "text",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(DataFile) => "path",
        _ when type == typeof(int) || type == typeof(long) => "whole number",
        _ when type == typeof(Tunable) => $"{(option.IsWhole ? "whole number" : option.IsFraction ? "fraction" : "number")} or range",
        _ when OptionInfo.IsNumber(type) => option.IsFraction ? "fraction" : "number",
        _ when type.IsAssignableTo(typeof(Node)) => "value",
        { IsEnum: true } => "choice",
        _ => PluginKind.Of(type) is { } kind ? $"{kind.Name} plugin" : null,
    };

    private static string Write(JsonNode? value) => value switch
    {
        JsonArray list => $"[{string.Join(", ", list.Select(Write))}]",
        JsonValue number when number.TryGetValue(out double real) => Numbers.Format(real),
        _ => value?.ToString() ?? "",
    };
}
