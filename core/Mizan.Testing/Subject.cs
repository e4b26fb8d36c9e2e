namespace Mizan.Testing;

/// <summary>The plugin that is being checked, with the options that it was given.</summary>
internal sealed class Subject(PluginCatalog plugins, PluginInfo plugin, Manifest options)
{
    private readonly InputFiles files = new(options);

    public PluginInfo Plugin => plugin;

    /// <summary>Binds a study of the checks' own topology, with the plugin at a path of it.</summary>
    /// <exception cref="BadInputException">The options do not suit the plugin.</exception>
    public StudyCase Bind(Action<IModelBuilder> define, string yaml, string path)
    {
        var given = options.Parse();
        var root = Manifest.FromText($"system: {Probe.Name}\n{yaml}").Parse();
        root = ManifestPaths.Set(root, path, given.With("type", new Scalar(given.Place, plugin.Name)));
        return new(0, root, [], new(plugins.With(() => new Probe(define)), files), keepProblem: true);
    }

    [Topology(Name, "The problems of the plugin checks")]
    private sealed class Probe(Action<IModelBuilder> define) : ITopology
    {
        public const string Name = "plugin-check-probe";

        public void Define(IModelBuilder model) => define(model);
    }
}
