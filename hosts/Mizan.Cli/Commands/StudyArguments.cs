using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The arguments that name a study: its manifest, <c>--set</c> and <c>--plugins</c>.</summary>
internal sealed class StudyArguments
{
    private readonly Argument<string> path = new("STUDY") { Description = "The manifest" };
    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Replaces a value of the manifest, as in --set 'optimizers=[de, pso]'; may be repeated",
        HelpName = "PATH=YAML",
    };

    private readonly PluginArguments plugins;

    public StudyArguments(Command command)
    {
        command.Add(path);
        command.Add(settings);
        plugins = new(command);
    }

    /// <summary>Loads the study and prints its notes and warnings.</summary>
    public Study Load(ParseResult parsed)
    {
        var catalog = Task.Run(() => plugins.Load(parsed));
        var manifest = Manifest.FromFile(parsed.GetRequiredValue(path));
        foreach (string setting in parsed.GetValue(settings) ?? [])
        {
            if (setting.Split('=', 2) is not [var key, { Length: > 0 } yaml])
                throw new BadInputException($"--set takes PATH=YAML, as in --set runs=5, not '{setting}'");
            manifest = manifest.Set(key, yaml);
        }
        var study = Study.Load(manifest, catalog.GetAwaiter().GetResult());
        Messages.Remarks(study.Notes, study.Warnings);
        return study;
    }
}
