using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace Mizan.Engine;

/// <summary>Makes objects and plugins from a manifest's nodes. It goes on past a fault, so that all are reported at once.</summary>
internal sealed class Binder(PluginCatalog catalog, Bindings bindings)
{
    private readonly List<Diagnostic> errors = [];

    /// <exception cref="BadInputException">The manifest has faults.</exception>
    public T Bind<T>(Mapping map)
        where T : class
    {
        var bound = (T)Make(typeof(T));
        Fill(bound, map, "", []);
        return errors.Count == 0 ? bound : throw new BadInputException(errors.OrderBy(error => error.File).ThenBy(error => error.Line));
    }

    /// <summary>The value, or null after recording why there is none.</summary>
    private object? BindValue(Node node, Type type, OptionInfo option, string path, IReadOnlyList<string> outerKeys)
    {
        try
        {
            type = OptionInfo.Plain(type);
            if (type.IsAssignableTo(typeof(Node))) return type.IsInstanceOfType(node) ? node : throw ScalarBinder.NotAText(node);
            if (ScalarBinder.Handles(type)) return ScalarBinder.Bind(node, type, option);
            if (type == typeof(Tunable)) return BindTunable(node, option, path);
            if (type == typeof(DataFile)) return BindFile(node, path);
            if (OptionInfo.ValueOf(type) is { } value) return BindMap(node, value, option, path);
            if (OptionInfo.ItemOf(type) is { } item) return BindList(node, type, item, option, path);
            if (PluginKind.Of(type) is { } kind) return BindPlugin(Mapping.From(node), type, kind, option, path, outerKeys);

            object bound = Make(type);
            Fill(bound, Mapping.From(node), path, outerKeys);
            return bound;
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            Fail(node.Place, path, error.Message);
            return null;
        }
    }

    private static object Make(Type type) =>
        (type.IsClass && !type.IsAbstract ? type.GetConstructor(Type.EmptyTypes)?.Invoke(null) : null)
        ?? throw new InputException($"an option of type {type.Name} cannot be set from a manifest; tell the plugin's author");

    private void Fill(object target, Mapping map, string path, IReadOnlyList<string> outerKeys)
    {
        bindings.Remember(target, map, path);
        int errorsBefore = errors.Count;
        var options = OptionInfo.Of(target.GetType());
        string[] keys = [.. options.Where(option => !option.IsInline).Select(option => option.Key), .. outerKeys];
        var given = new HashSet<OptionInfo>();
        var rest = map with { Entries = [], Shorthand = null };

        if (map.Shorthand is { } bare)
        {
            var taker = Array.Find(options, option => option.IsShorthand && Fits(bare, option.Type));
            if (taker is null) Fail(bare.Place, path, NoShorthand(bare, options, keys));
            else if (taker.IsInline) rest = rest with { Shorthand = bare };
            else Assign(taker, bare, path);
        }
        foreach (var entry in map.Entries)
        {
            var option = Array.Find(options, option => !option.IsInline && Names.Match(option.Key, entry.Key.Text));
            if (option is null) rest = rest with { Entries = rest.Entries.Add(entry) };
            // A setting of null unsets an option; in the manifest itself, a key with no value is an oversight.
            else if (entry.Value is { IsNull: true, Place.Line: 0 }) continue;
            else if (given.Contains(option) && map.Shorthand is null)
                Fail(entry.Key.Place, path, $"'{option.Key}' is given twice; keep one");
            else Assign(option, entry.Value, Bindings.Join(path, option.Key));
        }

        if (Array.Find(options, option => option.IsInline) is { } inline && TakesRest(inline, rest)) Assign(inline, rest, path);
        else foreach (var (key, _) in rest.Entries) Fail(key.Place, path, Misplaced(key, path, keys) ?? UnknownKey(key.Text, keys));

        foreach (var option in options.Where(option => !given.Contains(option)))
        {
            if (option.DefaultPlugin is { Length: > 0 }) Assign(option, new Mapping(map.Place, []), Bindings.Join(path, option.Key));
            else if (option.IsRequired && !IsMisspelt(option, rest, keys)) Fail(map.Place, path, Missing(option));
        }
        if (errors.Count == errorsBefore && target is IValidatableObject validatable)
        {
            errors.AddRange(validatable.Validate(new ValidationContext(target))
                .Select(fault => bindings.Error(target, fault.MemberNames.FirstOrDefault(), fault.ErrorMessage ?? "is not valid")));
        }

        void Assign(OptionInfo option, Node node, string at)
        {
            given.Add(option);
            try
            {
                if (BindValue(node, option.Type, option, at, option.IsInline ? keys : []) is { } value)
                    option.Property.SetValue(target, value);
            }
            catch (TargetInvocationException error)
            {
                Fail(node.Place, at, error.InnerException?.Message ?? error.Message);
            }
        }
    }

    private static bool TakesRest(OptionInfo inline, Mapping rest) =>
        inline.IsRequired || inline.DefaultPlugin is not null || rest.Shorthand is not null
        || (PluginKind.Of(inline.Type) is null ? rest.Entries.Length > 0 : rest["type"] is not null);

    /// <summary>Whether a bare value has the shape of a type.</summary>
    private static bool Fits(Node bare, Type type)
    {
        if (OptionInfo.ItemOf(type) is not null) return bare is Sequence;
        if (OptionInfo.IsNumber(type) || type == typeof(Tunable)) return bare is Scalar scalar && LooksNumeric(scalar.Text);
        if (ScalarBinder.Handles(type) || type == typeof(DataFile) || PluginKind.Of(type) is not null) return bare is Scalar;
        return OptionInfo.Of(type).Any(option => option.IsShorthand && Fits(bare, option.Type));

        static bool LooksNumeric(string text) =>
            Numbers.TryParse(text.Replace(",", ""), out _, out _) || text is ".nan" or ".inf" or "-.inf";
    }

    private static string UnknownKey(string key, string[] keys) =>
        key.Contains(':') ? $"unknown key '{key}'; put a space after the colon" : $"unknown key '{key}'; {Names.Suggest(key, keys)}";

    private static string NoShorthand(Node bare, OptionInfo[] options, string[] keys)
    {
        string number = options.Any(option => option.IsShorthand && OptionInfo.IsNumber(option.Type)) ? "a number, or " : "";
        return $"expected {number}a map with keys such as {string.Join(", ", keys.Take(4))}, not {bare.Describe()}";
    }

    /// <summary>Why a key of the manifest's root is unknown further in; null for any other key.</summary>
    private static string? Misplaced(Scalar key, string path, string[] keys) =>
        path is "system" or "site" && key.Place.Line > 0 && !Names.Suggest(key.Text, keys).EndsWith('?') && ManifestPaths.IsAtRoot(key.Text)
            ? $"unknown key '{key.Text}' here; it belongs at the top level, with no spaces before it"
            : null;

    private static bool IsMisspelt(OptionInfo option, Mapping rest, string[] keys) =>
        rest.Entries.Any(entry => Names.Suggest(entry.Key.Text, keys) == $"did you mean '{option.Key}'?");

    private static string Missing(OptionInfo option) =>
        $"'{option.Key}' is missing{(option.Description == "" ? "" : $" ({option.Description})")}";

    private object? BindPlugin(Mapping map, Type type, PluginKind kind, OptionInfo option, string path, IReadOnlyList<string> outerKeys)
    {
        var named = map["type"] ?? map.Shorthand;
        PluginInfo info;
        object plugin;
        try
        {
            info = (named is null ? option.DefaultPlugin : ScalarBinder.Text(named)) switch
            {
                null => throw new PluginException(
                    $"'type' is missing; {Names.Suggest("", catalog.Of(kind.Contract).Select(each => each.Name))}"),
                "" when named is null => catalog.FindDefault(kind.Contract),
                var name when name.Contains(',') => throw new PluginException($"'{name}' is one name; write a list in brackets: [{name}]"),
                var name => catalog.Find(kind, name),
            };
            plugin = info.Create();
            if (!type.IsInstanceOfType(plugin))
                throw new PluginException($"{info} cannot be used here, since it does not implement {type.Name}");
        }
        catch (PluginException error)
        {
            bool isUnheardOf = named is not null && error.Message.Contains("; choose from ", StringComparison.Ordinal);
            Fail((named ?? map).Place, path, isUnheardOf ? $"{error.Message}; for a plugin of your own, add its folder" : error.Message);
            return null;
        }
        bindings.Plugins[plugin] = info;
        Fill(plugin, map.Without("type") with { Shorthand = null }, path, [.. outerKeys, "type"]);
        return plugin;
    }

    private Tunable BindTunable(Node node, OptionInfo option, string path)
    {
        if (node is Sequence || (node is Scalar scalar && Numbers.IsSpan(scalar.Text)))
            throw new InputException($"expected a number or a range such as {{ min: 0, max: 100 }}, not {node.Describe()}");
        if (node is not Mapping range) return ScalarBinder.Number(node, option, option.IsWhole);

        string[] keys = ["min", "max", "step"];
        foreach (var (key, _) in range.Entries)
            if (!keys.Any(known => Names.Match(known, key.Text))) throw new InputException(UnknownKey(key.Text, keys));
        if (range["min"] is not { } low || range["max"] is not { } high) throw new InputException("a range needs both min and max");
        double min = ScalarBinder.Number(low, option, option.IsWhole), max = ScalarBinder.Number(high, option, option.IsWhole);
        double step = option.IsWhole ? 1 : 0;
        if (range["step"] is { } given) step = ScalarBinder.Number(given, option, option.IsWhole, isStep: true);
        if (min > max) throw new InputException($"min ({Numbers.Format(min)}) is above max ({Numbers.Format(max)})");
        if (!double.IsFinite(max - min)) throw new InputException("the range is too wide");

        string name = path.StartsWith("system.components.", StringComparison.Ordinal) ? path["system.components.".Length..]
            : path.StartsWith("system.", StringComparison.Ordinal) ? path["system.".Length..] : path;
        var variable = new Variable(name, min, max, step, option.Unit);
        var tunable = new Tunable(variable, bindings.Variables.Count);
        bindings.Variables.Add((variable, tunable));
        bindings.Remember(tunable, node, path);
        return tunable;
    }

    private DataFile BindFile(Node node, string path)
    {
        var file = bindings.Files.Open(ScalarBinder.Text(node), isTyped: node.Place.Line == 0);
        bindings.UsedFiles.Add(file);
        bindings.Remember(file, node, path);
        return file;
    }

    private object BindList(Node node, Type type, Type item, OptionInfo option, string path)
    {
        // One item may stand without its brackets.
        var nodes = node is Sequence list ? list.Items : node.IsNull ? [] : [node];
        var values = Array.CreateInstance(item, nodes.Length);
        for (int i = 0; i < nodes.Length; i++)
            values.SetValue(BindValue(nodes[i], item, option, FormattableString.Invariant($"{path}[{i}]"), []), i);
        return type.IsInstanceOfType(values) ? values : Activator.CreateInstance(type, values) ?? values;
    }

    private IDictionary BindMap(Node node, Type value, OptionInfo option, string path)
    {
        if (Mapping.From(node) is not { Shorthand: null } map) throw new InputException($"expected a map of names, not {node.Describe()}");
        var values = (IDictionary)Make(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), value));
        foreach (var (key, child) in map.Entries)
        {
            if (string.IsNullOrWhiteSpace(key.Text)) Fail(key.Place, path, "a name cannot be empty");
            else if (BindValue(child, value, option, Bindings.Join(path, key.Text), []) is { } bound) values[key.Text] = bound;
        }
        return values;
    }

    private void Fail(Place place, string path, string message) => errors.Add(Bindings.Error(place, path, message));
}
