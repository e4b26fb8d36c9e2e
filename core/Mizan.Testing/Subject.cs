namespace Mizan.Testing;

/// <summary>The plugin that is being checked, with the options that it was given.</summary>
internal sealed class Subject(PluginCatalog plugins, PluginInfo plugin, Manifest options)
{
    private readonly InputFiles files = new(options);

    public PluginCatalog Plugins => plugins;

    public PluginInfo Plugin => plugin;

    /// <summary>Its type and options, as a manifest would have them.</summary>
    /// <exception cref="BadInputException">The options are not YAML.</exception>
    public Mapping Entry => field ??= options.Parse().With("type", new Scalar(new(options.Origin, 0, 0), plugin.Name));

    /// <summary>The checks' own part of a manifest.</summary>
    public static Mapping Parse(string yaml) => Mapping.From(YamlReader.Read(yaml, "the check's own study", hasLines: false));

    /// <exception cref="BadInputException">The options do not suit the plugin.</exception>
    public StudyCase Bind(Mapping root, PluginCatalog catalog) => new(0, root, [], new(catalog, files), keepProblem: true);
}
