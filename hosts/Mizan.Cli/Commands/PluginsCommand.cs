using System.CommandLine;

namespace Mizan.Cli;

internal static class PluginsCommand
{
    public static Command Create()
    {
        var command = new Command("plugins", "Lists the plugins, and those that failed to load with the reason");
        var plugins = new PluginArguments(command);
        command.SetAction(parsed =>
        {
            var catalog = plugins.LoadQuietly(parsed);
            foreach (var plugin in catalog.Plugins) Console.WriteLine(Messages.Plain($"{plugin.Kind,-14} {plugin.Name,-20} {plugin.Summary}"));
            foreach (var failure in catalog.Verify()) Console.WriteLine(Messages.Plain($"{failure.Origin}: {failure.Reason}"));
        });
        return command;
    }
}
