namespace Mizan.Testing;

/// <summary>
/// Holds an optimizer, a component or a dispatch rule to its contract, as <c>mizan check-plugin</c> does. The checks are seeded,
/// and take a few seconds. An optimizer's need no other plugin; a component or a rule is tried among the built-in ones.
/// </summary>
public static class PluginCheck
{
    /// <summary>Checks a plugin class. A component or a rule needs the plugins of <see cref="PluginCatalog.BuiltInFolder"/>.</summary>
    /// <typeparam name="T">A class with a plugin attribute, such as <see cref="OptimizerAttribute"/>.</typeparam>
    /// <param name="options">Its options as a manifest would have them, such as <c>{ population: 50 }</c>; null for its defaults.</param>
    /// <param name="cancellation">Stops the checks.</param>
    /// <exception cref="BadInputException">The options do not suit it, or there are no checks for its kind.</exception>
    /// <exception cref="ArgumentException">The class has no plugin attribute.</exception>
    public static Task<CheckReport> RunAsync<T>(string? options = null, CancellationToken cancellation = default)
        where T : class
    {
        bool needsOthers = !typeof(T).IsAssignableTo(typeof(IOptimizer)) && Directory.Exists(PluginCatalog.BuiltInFolder);
        var plugins = (needsOthers ? PluginCatalog.Load(PluginCatalog.BuiltInFolder) : PluginCatalog.Load()).With<T>();
        return RunAsync(plugins, plugins.Plugins[^1].Name, options, cancellation);
    }

    /// <summary>Checks a plugin of a catalog.</summary>
    /// <param name="plugins">The catalog.</param>
    /// <param name="name">The name that manifests use for it.</param>
    /// <param name="options">Its options as a manifest would have them, such as <c>{ population: 50 }</c>; null for its defaults.</param>
    /// <param name="cancellation">Stops the checks.</param>
    /// <exception cref="BadInputException">There is no such plugin to check, or the options do not suit it.</exception>
    /// <exception cref="PluginException">It cannot be loaded.</exception>
    public static Task<CheckReport> RunAsync(
        PluginCatalog plugins, string name, string? options = null, CancellationToken cancellation = default) =>
        RunAsync(plugins, name, Manifest.FromText(options ?? "", Environment.CurrentDirectory, "options"), cancellation);

    /// <summary>The same, with a manifest that holds the plugin's options and nothing else.</summary>
    internal static async Task<CheckReport> RunAsync(PluginCatalog plugins, string name, Manifest options, CancellationToken cancellation)
    {
        var plugin = Find(plugins, name);
        var subject = new Subject(plugins, plugin, options);
        // On the thread pool, so that nothing within comes back to a test framework's own context.
        var checks = await Task.Run(
            () => plugin.Export.Kind.Contract == typeof(IOptimizer)
                ? new OptimizerChecks(new(subject, cancellation)).RunAsync()
                : new SystemChecks(TestSystem.Around(subject), cancellation).RunAsync(),
            cancellation).ConfigureAwait(false);
        return new(plugin.Kind, plugin.Name, checks);
    }

    private static PluginInfo Find(PluginCatalog plugins, string name)
    {
        Type[] kinds = [typeof(IOptimizer), typeof(IComponent), typeof(IDispatch)];
        var checkable = kinds.SelectMany(plugins.Of).ToList();
        if (checkable.Find(plugin => Names.Match(plugin.Name, name)) is { } found) return plugins.Find(found.Export.Kind, name);
        throw new BadInputException(plugins.Plugins.FirstOrDefault(plugin => Names.Match(plugin.Name, name)) is { } other
            ? $"there are no checks for {other}; name an optimizer, a component or a dispatch rule"
            : $"there is no plugin '{name}' to check; {Names.Suggest(name, checkable.Select(plugin => plugin.Name))}");
    }
}
