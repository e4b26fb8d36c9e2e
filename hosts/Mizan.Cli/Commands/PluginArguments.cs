using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The <c>--plugins</c> option, and the catalog that it gives.</summary>
internal sealed class PluginArguments
{
    private readonly Option<string[]> folders = new("--plugins")
    {
        Description = "A further folder of plugins; may be repeated. MIZAN_PLUGINS and ~/.mizan/plugins are searched too",
        HelpName = "DIR",
    };

    public PluginArguments(Command command) => command.Add(folders);

    /// <summary>The catalog, with a warning for each file or name in it that cannot be used.</summary>
    public PluginCatalog Load(ParseResult parsed)
    {
        var catalog = LoadQuietly(parsed);
        Warn(catalog.Failures);
        return catalog;
    }

    public static void Warn(IEnumerable<PluginFailure> failures) => Messages.Remarks([], failures.Select(Describe).Distinct());

    /// <summary>A failure in one line. The reason why a plugin fails names the plugin and its file already.</summary>
    public static string Describe(PluginFailure failure) =>
        failure.Name is null ? $"{failure.Origin} is skipped: {failure.Reason}" : failure.Reason;

    public PluginCatalog LoadQuietly(ParseResult parsed) => PluginCatalog.LoadUsual(parsed.GetValue(folders) ?? []);
}
