using System.Reflection;

namespace Mizan.Engine;

/// <summary>
/// The plugins that studies may name. It is immutable and may serve many studies at once. A broken plugin, or two with one
/// name, stops only the studies that use it.
/// </summary>
public sealed class PluginCatalog
{
    private readonly IReadOnlyList<PluginFailure> unreadable;

    private PluginCatalog(IReadOnlyList<PluginInfo> plugins, IReadOnlyList<PluginFailure> unreadable) =>
        (Plugins, this.unreadable) = (plugins, unreadable);

    /// <summary>The folder of the built-in plugins: <c>plugins</c>, beside the running program.</summary>
    public static string BuiltInFolder => Path.Combine(AppContext.BaseDirectory, "plugins");

    private static string UserFolder => Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".mizan", "plugins");

    private static string[] EnvironmentFolders => Environment.GetEnvironmentVariable("MIZAN_PLUGINS")
        ?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    /// <summary>Every plugin found, whether or not it will load.</summary>
    public IReadOnlyList<PluginInfo> Plugins { get; }

    /// <summary>What is known to be wrong without loading anything: files that hold no plugin, and names used twice.</summary>
    public IReadOnlyList<PluginFailure> Failures =>
    [
        .. unreadable,
        .. Plugins.Where(plugin => Namesakes(plugin).Count > 1).Select(plugin => PluginFailure.Of(plugin, Clash(Namesakes(plugin)))),
    ];

    /// <summary>
    /// Finds the plugins in folders: bare assemblies, and folders directly below that hold an assembly with its private
    /// dependencies. No plugin's code runs until it is used; then it runs with the user's rights and stays loaded, so keep the
    /// catalog rather than load it again.
    /// </summary>
    /// <exception cref="BadInputException">A folder does not exist.</exception>
    public static PluginCatalog Load(params IEnumerable<string> folders)
    {
        List<PluginInfo> plugins = [];
        List<PluginFailure> failures = [];
        foreach (string folder in folders) PluginFolder.Scan(folder, plugins, failures);

        // The same build in two places is one plugin, not a clash.
        List<PluginInfo> distinct = [];
        foreach (var plugin in plugins)
            if (!distinct.Exists(known => known.Export == plugin.Export && known.Hash == plugin.Hash)) distinct.Add(plugin);
        return new(distinct, [.. failures.Distinct()]);
    }

    /// <summary>
    /// The plugins that the <c>mizan</c> tool would see: those in <see cref="BuiltInFolder"/>, in <c>~/.mizan/plugins</c>, in the
    /// folders of <c>MIZAN_PLUGINS</c>, and in further folders.
    /// </summary>
    /// <exception cref="BadInputException">One of the further folders does not exist.</exception>
    public static PluginCatalog LoadUsual(params IEnumerable<string> folders)
    {
        var usual = new[] { BuiltInFolder, UserFolder }.Where(Path.IsPathRooted).Concat(EnvironmentFolders).Where(Path.Exists);
        var catalog = Load([.. usual, .. folders]);
        var stale = EnvironmentFolders.Where(folder => !Path.Exists(folder))
            .Select(folder => new PluginFailure(folder, "MIZAN_PLUGINS names it, but there is no such folder; correct the variable"));
        return new(catalog.Plugins, [.. catalog.unreadable, .. stale]);
    }

    /// <summary>This catalog and one more plugin, a class of the host's own.</summary>
    /// <typeparam name="T">A class with a plugin attribute and a public constructor without parameters.</typeparam>
    /// <exception cref="ArgumentException">The class has no plugin attribute, or lacks the attribute's contract.</exception>
    public PluginCatalog With<T>()
        where T : class => With(Activator.CreateInstance<T>);

    /// <summary>This catalog and one more plugin, made in code.</summary>
    /// <typeparam name="T">A class with a plugin attribute, such as <see cref="OptimizerAttribute"/>.</typeparam>
    /// <param name="create">Makes a new instance on every call.</param>
    /// <exception cref="ArgumentException">The class has no plugin attribute, or lacks the attribute's contract.</exception>
    public PluginCatalog With<T>(Func<T> create)
        where T : class
    {
        var type = typeof(T).IsSealed ? typeof(T) : create().GetType();
        var attribute = type.GetCustomAttribute<PluginAttribute>()
            ?? throw new ArgumentException($"{type.Name} needs an attribute such as [Optimizer(\"name\", \"summary\")].", nameof(create));
        var kind = PluginKind.All.First(kind => kind.Attribute == attribute.GetType());
        if (!kind.Contract.IsAssignableFrom(type))
            throw new ArgumentException($"{type.Name} must implement {kind.Contract.Name}.", nameof(create));

        bool isDefault = attribute is OptimizerAttribute { IsDefault: true } or MetricAttribute { IsDefault: true };
        var goals = (attribute as OptimizerAttribute)?.Goals ?? Goals.Single;
        var export = new PluginExport(kind, attribute.Name, attribute.Summary, isDefault, goals);
        return new(
            [.. Plugins, new(export, type.FullName ?? type.Name, create, () => type.Module.ModuleVersionId.ToString("N"))], unreadable);
    }

    /// <summary>Loads and makes every plugin, and returns all that is wrong.</summary>
    public IReadOnlyList<PluginFailure> Verify()
    {
        var failures = Failures.ToList();
        foreach (var plugin in Plugins)
        {
            try
            {
                plugin.Create();
            }
            catch (PluginException error)
            {
                failures.Add(PluginFailure.Of(plugin, error.Message));
            }
        }
        return failures;
    }

    internal IEnumerable<PluginInfo> Of(Type contract) => Plugins.Where(plugin => plugin.Export.Kind.Contract == contract);

    /// <exception cref="PluginException">There is no such plugin, or more than one.</exception>
    internal PluginInfo Find(PluginKind kind, string name)
    {
        var found = Of(kind.Contract).Where(plugin => Names.Match(plugin.Name, name)).ToList();
        if (found.Count > 0) return found.Count == 1 ? found[0] : throw new PluginException(Clash(found));

        string hint = Plugins.FirstOrDefault(plugin => Names.Match(plugin.Name, name)) is { } other
            ? $"that is the name of a plugin of another kind ({other.Kind})"
            : Names.Suggest(name, Of(kind.Contract).Select(plugin => plugin.Name));
        throw new PluginException($"there is no {kind.Name} '{name}'; {hint}");
    }

    /// <exception cref="PluginException">No plugin offers itself as the default, or several do.</exception>
    internal PluginInfo FindDefault(Type contract, Goals goals = Goals.Single) =>
        Of(contract).Where(plugin => plugin.Export.IsDefault && plugin.Export.Goals.HasFlag(goals)).ToList() switch
        {
            [var only] => only,
            [] => throw new PluginException("no plugin here offers itself as the default; name one"),
            var several => throw new PluginException($"{string.Join(" and ", several)} each offer themselves as the default; name one"),
        };

    private List<PluginInfo> Namesakes(PluginInfo plugin) =>
        [.. Of(plugin.Export.Kind.Contract).Where(other => Names.Match(other.Name, plugin.Name))];

    private static string Clash(List<PluginInfo> namesakes) =>
        $"{namesakes[0]} is exported by {string.Join(" and by ", namesakes.Select(plugin => plugin.Origin))}; rename or remove one";
}
