using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The <c>--set</c> option.</summary>
internal sealed class SettingArguments
{
    private readonly Option<string[]> settings;
    private readonly string example;

    public SettingArguments(Command command, string purpose, string example)
    {
        this.example = example;
        command.Add(settings = new("--set") { Description = $"{purpose}, as in --set {example}; may be repeated", HelpName = "PATH=YAML" });
    }

    public Manifest Apply(ParseResult parsed, Manifest manifest)
    {
        foreach (string setting in parsed.GetValue(settings) ?? [])
        {
            if (setting.Split('=', 2) is not [var key, { Length: > 0 } yaml])
                throw new BadInputException($"--set takes PATH=YAML, as in --set {example}, not '{setting}'");
            manifest = manifest.With(new(key, yaml, $"--set {key}"));
        }
        return manifest;
    }
}
