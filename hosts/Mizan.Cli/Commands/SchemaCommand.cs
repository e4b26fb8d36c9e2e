using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command =
            new Command("schema", "Prints the JSON Schema of manifests for the plugins present, for completion and help in YAML editors");
        var plugins = new PluginArguments(command);
        command.SetAction(parsed =>
        {
            var catalog = plugins.LoadQuietly(parsed);
            PluginArguments.Warn(catalog.Verify());
            Messages.Json(ManifestSchema.Of(catalog));
        });
        return command;
    }
}
