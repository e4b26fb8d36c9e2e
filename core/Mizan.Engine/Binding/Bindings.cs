namespace Mizan.Engine;

/// <summary>What binding a manifest found beside the options themselves: where each object came from, and what it uses.</summary>
internal sealed class Bindings(InputFiles files)
{
    private readonly Dictionary<object, (Node Node, string Path)> origins = new(ReferenceEqualityComparer.Instance);

    public InputFiles Files => files;

    /// <summary>The ranges, in the manifest's order.</summary>
    public List<(Variable Variable, Tunable Option)> Variables { get; } = [];

    /// <summary>The plugin that each instance came from.</summary>
    public Dictionary<object, PluginInfo> Plugins { get; } = new(ReferenceEqualityComparer.Instance);

    public List<DataFile> UsedFiles { get; } = [];

    public void Remember(object bound, Node node, string path) => origins[bound] = (node, path);

    /// <summary>The keys that lead to a bound object, such as <c>site.load</c>.</summary>
    public string PathOf(object bound) => origins.TryGetValue(bound, out var origin) ? origin.Path : "a series";

    /// <summary>
    /// Places a plugin's complaint in its data file or in the manifest; at <paramref name="fallback"/> if it names no place.
    /// </summary>
    public Diagnostic Locate(InputException error, object fallback)
    {
        if (error.File is { } file) return new(files.LocationOf(file), error.Line, error.Column, error.Message);
        return error.Owner is { } owner && origins.ContainsKey(owner)
            ? Error(owner, error.Option, error.Message)
            : Error(fallback, null, error.Message);
    }

    /// <summary>An error at an option of a bound object or, where that option is not written, at the object.</summary>
    public Diagnostic Error(object owner, string? property, string message)
    {
        if (!origins.TryGetValue(owner, out var origin)) return new("", 0, 0, message);
        if (property is not null && origin.Node is Mapping map)
        {
            string key = Names.Separate(property, '_');
            origin = (map[key] ?? map, Join(origin.Path, key));
        }
        return Error(origin.Node.Place, origin.Path, message);
    }

    /// <summary>An error with its path, unless its place is a setting that names the path already.</summary>
    public static Diagnostic Error(Place place, string path, string message)
    {
        bool isNamed = place.Line == 0 && (place.File == "" || place.File.EndsWith($" {path}", StringComparison.Ordinal));
        return place.Error(path == "" || isNamed ? message : $"{path}: {message}");
    }

    public static string Join(string path, string key) => path == "" ? key : $"{path}.{key}";
}
