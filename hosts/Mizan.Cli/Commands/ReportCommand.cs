using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class ReportCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that run, merge or evaluate --out wrote" };
        var command = new Command("report", "Renders stored results again, without optimizing") { folder };
        var plugins = new PluginArguments(command);

        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            if (File.Exists(path)) path = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
            var document = Composer.Compose(ResultFiles.Read(path));
            var outcome = ReportFiles.Write(document, path, plugins.Load(parsed));
            Summary.Print(document, []);
            foreach (string failure in outcome.Failures) Messages.Line($"error: {failure}");
            Messages.Line($"Wrote {Prose.Count(outcome.Files.Count, "report file")} to {path}");
            return outcome.Failures.Count == 0 ? ExitCode.Done : ExitCode.Failure;
        });
        return command;
    }
}
