using System.Text.Json.Nodes;
using static Mizan.Engine.ScalarSchemas;

namespace Mizan.Engine;

/// <summary>
/// The JSON Schema of manifests for a catalog's plugins, in draft 7, which every YAML editor reads. It follows <see cref="Binder"/>
/// rule by rule, but knows each key and name in its usual spelling only, and leaves checks across options to the binder.
/// </summary>
internal sealed class ManifestSchema
{
    private readonly PluginCatalog catalog;
    private readonly JsonObject definitions = [];
    private readonly Dictionary<string, string> names = [];

    private ManifestSchema(PluginCatalog catalog) => this.catalog = catalog;

    public static JsonObject Of(PluginCatalog catalog) => new ManifestSchema(catalog).Root();

    private JsonObject Root()
    {
        var form = Form.Of(typeof(ManifestOptions), catalog);
        var root = Map(form, Presets.None, []);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "Mizan manifest");
        root["type"] = "object";

        // What a topology presets outside system changes what may be left out there, so those keys depend on system.type.
        var presetting = Form.Candidates(typeof(ITopology), catalog).Select(plugin => (plugin.Name, Presets: Presets.Of(plugin))).ToList();
        foreach (var key in form.Keys.Where(key => key.Option.Key != "system"))
        {
            string name = key.Option.Key;
            var topologies = presetting.FindAll(topology => topology.Presets.Below(name).Keys.Any());
            if (topologies.Count == 0) continue;
            root["properties"]?[name] = new JsonObject { ["description"] = key.Option.Description };
            var conditions = (root["allOf"] ??= new JsonArray()).AsArray();
            conditions.Add(topologies.Aggregate(With(name, Key(key, Presets.None)), (others, topology) => new()
            {
                ["if"] = With("system", AnyOf([new() { ["const"] = topology.Name }, IsOfType(topology.Name)])),
                ["then"] = With(name, Key(key, topology.Presets)),
                ["else"] = others,
            }));
        }
        root["definitions"] = definitions;
        return root;
    }

    /// <summary>A key's value, with the help that an editor shows for it.</summary>
    private JsonObject Key(FormKey key, Presets presets)
    {
        var option = key.Option;
        var preset = presets.ValueOf(option.Key)?.ToJson() ?? key.Default?.DeepClone();
        string[] facts =
        [
            option.Unit.Replace(Units.Money, "money", StringComparison.Ordinal),
            OptionHelp.Limits(option),
            preset is null ? "" : $"default {preset.ToJsonString(ResultJson.Compact).Trim('"')}",
        ];
        string known = string.Join("; ", facts.Where(fact => fact != ""));
        var schema = Value(option.Type, option, presets.Below(option.Key));

        // Draft 7 ignores whatever stands beside a reference.
        if (schema.ContainsKey("$ref")) schema = new() { ["allOf"] = new JsonArray(schema) };
        schema.Insert(0, "description", known == "" ? option.Description : $"{option.Description} ({known})".TrimStart());
        if (preset is not null) schema["default"] = preset;
        return schema;
    }

    private JsonObject Value(Type type, OptionInfo option, Presets presets)
    {
        type = OptionInfo.Plain(type);
        if (type == typeof(string) || type == typeof(Scalar) || type == typeof(DataFile)) return Text();
        if (type.IsAssignableTo(typeof(Node))) return [];
        if (type == typeof(bool)) return Switch();
        if (type.IsEnum) return Choice(type);
        if (OptionInfo.IsNumber(type)) return Shared("number", Number(option, type == typeof(int) || type == typeof(long)));
        if (type == typeof(Tunable)) return Shared("number-or-range", ScalarSchemas.Tunable(option));
        if (OptionInfo.ValueOf(type) is { } value)
        {
            var map = new JsonObject
            {
                ["type"] = new JsonArray("object", "null"),
                ["additionalProperties"] = Value(value, option, presets.Below("*")),
            };
            foreach (string name in presets.Keys.Where(name => name != "*"))
                (map["properties"] ??= new JsonObject())[name] = Value(value, option, presets.Below(name));
            return map;
        }
        if (OptionInfo.ItemOf(type) is { } item)
            return AnyOf([List(item, option), Value(item, option, Presets.None), new() { ["type"] = "null" }]);
        if (PluginKind.Of(type) is { } kind)
        {
            return Define(kind.Name, $"{type.AssemblyQualifiedName} {option.DefaultPlugin} {presets}",
                () => AnyOf([Chosen(new([], option), type, isRequired: true, presets), PluginNames(type)]));
        }
        return Define(Names.Separate(type.Name, '-'), $"{type.AssemblyQualifiedName} {presets}", () =>
        {
            var form = Form.Of(type, catalog);
            var map = form.Choice is { } choice ? Chosen(form, choice.Type, choice.IsRequired, presets) : Map(form, presets, []);
            return AnyOf([map, .. Shorthands(type)]);
        });
    }

    private JsonObject List(Type item, OptionInfo option) => new() { ["type"] = "array", ["items"] = Value(item, option, Presets.None) };

    /// <summary>What may stand in place of a class's map: the value of a shorthand option, if no other option is required.</summary>
    private IEnumerable<JsonObject> Shorthands(Type type)
    {
        var options = OptionInfo.Of(type);
        foreach (var option in options.Where(option => option.IsShorthand))
        {
            if (options.Any(other => other != option && other.IsRequired && other.DefaultPlugin is null)) continue;
            if (OptionInfo.ItemOf(option.Type) is { } item) yield return List(item, option);
            else if (PluginKind.Of(option.Type) is not null) yield return PluginNames(option.Type);
            else if (option.Type == typeof(Tunable)) yield return Number(option, option.IsWhole);
            else if (option.Type == typeof(DataFile)) yield return new() { ["type"] = "string" };
            else if (ScalarBinder.Handles(option.Type)) yield return Value(option.Type, option, Presets.None);
            else if (option.Type != type) foreach (var inner in Shorthands(option.Type)) yield return inner;
        }
    }

    /// <summary>The plugins that need no option, and so may be written as a bare name.</summary>
    private JsonObject PluginNames(Type type) =>
        OneOf(Form.Candidates(type, catalog).FindAll(plugin => !Form.Of(plugin, catalog).Keys.Any(key => key.IsRequired)));

    /// <summary>A map with the keys of a form and no others, except those that the map's owner checks.</summary>
    private JsonObject Map(Form form, Presets presets, IReadOnlyList<string> outerKeys)
    {
        var keys = form.Keys.Where(key => !outerKeys.Contains(key.Option.Key)).ToList();
        var properties = new JsonObject(keys.Select(key => KeyValuePair.Create<string, JsonNode?>(key.Option.Key, Key(key, presets))));
        foreach (string key in outerKeys) properties[key] = true;
        var required = keys.Where(key => key.IsRequired && presets.ValueOf(key.Option.Key) is null).Select(key => key.Option.Key).ToList();
        var map = new JsonObject
        {
            ["type"] = keys.Exists(key => key.IsRequired) ? "object" : new JsonArray("object", "null"),
            ["properties"] = properties,
            ["additionalProperties"] = false,
        };
        if (required.Count > 0) map["required"] = Strings(required);
        return map;
    }

    /// <summary>A map in which <c>type</c> names a plugin, and that plugin's options stand beside the form's own keys.</summary>
    private JsonObject Chosen(Form form, Type type, bool isRequired, Presets presets)
    {
        var plugins = Form.Candidates(type, catalog);
        var implied = presets.ValueOf("type") is Scalar preset ? plugins.Find(plugin => Names.Match(plugin.Name, preset.Text))
            : form.Choice is { } choice ? Form.DefaultOf(choice, type, catalog) : null;
        string[] own = ["type", .. form.Keys.Select(key => key.Option.Key)];

        var map = Map(form, presets, []);
        map.Remove("additionalProperties");
        var name = OneOf(plugins);
        name.Insert(0, "description", $"The {PluginKind.Of(type)?.Name} plugin{(implied is null ? "" : $" (default {implied.Name})")}");
        map["properties"]?.AsObject().Insert(0, "type", name);

        JsonArray cases =
            [.. plugins.Select(plugin => new JsonObject { ["if"] = IsOfType(plugin.Name), ["then"] = Options(plugin, own, presets) })];
        if (implied is null && isRequired)
        {
            (map["required"] ??= new JsonArray()).AsArray().Add("type");
            map["type"] = "object";
        }
        else
        {
            var unnamed = implied is null ? Map(new([], null), Presets.None, own) : Options(implied, own, presets);
            var hasType = new JsonObject { ["type"] = "object", ["required"] = new JsonArray("type") };
            cases.Add(new JsonObject { ["if"] = hasType, ["else"] = unnamed });
        }
        if (cases.Count > 0) map["allOf"] = cases;
        return map;
    }

    private JsonObject Options(PluginInfo plugin, string[] outerKeys, Presets presets)
    {
        presets = plugin.Export.Kind.Contract == typeof(ITopology) ? Presets.Of(plugin).Below("system") : presets.For(plugin.Name);
        return Define($"{plugin.Kind}-{plugin.Name}", $"{plugin} {string.Join(' ', outerKeys)} {presets}",
            () => Map(Form.Of(plugin, catalog), presets, outerKeys));
    }

    private JsonObject Shared(string stem, JsonObject schema) => Define(stem, schema.ToJsonString(), () => schema);

    /// <summary>A reference to a schema that is built once for each identity, and may therefore refer to itself.</summary>
    private JsonObject Define(string stem, string identity, Func<JsonObject> build)
    {
        if (!names.TryGetValue(identity, out string? name))
        {
            stem = string.Concat(stem.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
            name = stem;
            for (int copy = 2; definitions.ContainsKey(name); copy++) name = FormattableString.Invariant($"{stem}-{copy}");
            (names[identity], definitions[name]) = (name, null);
            definitions[name] = build();
        }
        return new() { ["$ref"] = $"#/definitions/{name}" };
    }

    private static JsonObject OneOf(List<PluginInfo> plugins) => plugins.Count == 0 ? new() { ["not"] = new JsonObject() } : new()
    {
        ["enum"] = Strings(plugins.Select(plugin => plugin.Name)),
        ["enumDescriptions"] = Strings(plugins.Select(plugin => plugin.Summary)),
    };

    /// <summary>Holds for a map whose <c>type</c> is the plugin's name.</summary>
    private static JsonObject IsOfType(string plugin)
    {
        var test = With("type", new() { ["const"] = plugin });
        test["type"] = "object";
        test["required"] = new JsonArray("type");
        return test;
    }

    private static JsonObject With(string key, JsonObject value) => new() { ["properties"] = new JsonObject { [key] = value } };

    private static JsonObject AnyOf(JsonObject[] schemas) => schemas is [var only] ? only : new() { ["anyOf"] = new JsonArray(schemas) };
}
