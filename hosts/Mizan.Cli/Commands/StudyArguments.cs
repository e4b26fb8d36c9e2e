using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The arguments that name a study: its manifest, <c>--set</c> and <c>--plugins</c>.</summary>
internal sealed class StudyArguments
{
    private readonly Argument<string> path = new("STUDY") { Description = "The manifest" };
    private readonly SettingArguments settings;
    private readonly PluginArguments plugins;

    public StudyArguments(Command command)
    {
        command.Add(path);
        settings = new(command, "Replaces a value of the manifest", "'optimizers=[de, pso]'");
        plugins = new(command);
    }

    /// <summary>Loads the study and prints its notes and warnings.</summary>
    public Study Load(ParseResult parsed)
    {
        var catalog = Task.Run(() => plugins.Load(parsed));
        var manifest = settings.Apply(parsed, Manifest.FromFile(parsed.GetRequiredValue(path)));
        var study = Study.Load(manifest, catalog.GetAwaiter().GetResult());
        Messages.Remarks(study.Notes, study.Warnings);
        return study;
    }
}
