using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The arguments that name a study: its manifest, <c>--set</c> and <c>--plugins</c>.</summary>
internal sealed class StudyArguments
{
    private readonly Argument<string> path = new("STUDY") { Description = "The manifest, a YAML file; 'mizan new' writes one" };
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
        var manifest = settings.Apply(parsed, Read(parsed.GetRequiredValue(path)));
        var study = Study.Load(manifest, catalog.GetAwaiter().GetResult());
        Messages.Remarks(study.Notes, study.Warnings);
        return study;
    }

    private static Manifest Read(string file)
    {
        if (Path.GetExtension(file).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xls" or ".epw")
            throw new BadInputException($"'{file}' is data, not a manifest; 'mizan new --weather FILE --load FILE' writes one for it");
        if (!File.Exists(file) && !File.Exists($"{file}.yaml") && Example.Named(file) is { } example)
            throw new BadInputException($"there is no file '{file}'; 'mizan new {example.Name}' copies the example of that name here");
        return Manifest.FromFile(file);
    }
}
