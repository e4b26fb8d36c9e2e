using System.CommandLine;
using Mizan.Engine;
using Mizan.Testing;

namespace Mizan.Cli;

internal static class CheckPluginCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("NAME") { Description = "An optimizer, a component or a dispatch rule" };
        var command = new Command("check-plugin", "Holds a plugin to its contract, and probes an optimizer for centre bias") { name };
        var settings = new SettingArguments(command, "Gives one of the plugin's options", "population=50");
        var plugins = new PluginArguments(command);
        var json = CommonOptions.Json();
        command.Add(json);

        command.SetAction(async parsed =>
        {
            using var interruption = new Interruption();
            var options = settings.Apply(parsed, Manifest.FromText("", Environment.CurrentDirectory, "--set"));
            var report = await PluginCheck.RunAsync(plugins.Load(parsed), parsed.GetRequiredValue(name), options, interruption.Token);
            if (parsed.GetValue(json)) Messages.Json(report);
            else foreach (string line in report.ToString().Split('\n')) Console.WriteLine(Messages.Plain(line));
            return report.Passed ? ExitCode.Done : ExitCode.Failure;
        });
        return command;
    }
}
