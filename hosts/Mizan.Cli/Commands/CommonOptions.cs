using System.CommandLine;

namespace Mizan.Cli;

/// <summary>Options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Prints JSON in place of tables" };

    public static Option<bool> Force() => new("--force") { Description = "Replaces another study's results in the folder" };

    public static Option<string> Out(string description) => new("--out") { Description = description, HelpName = "DIR" };
}
