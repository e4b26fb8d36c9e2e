using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Text;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failure = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int Interrupted = 130;
}

/// <summary>Runs a command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static async Task<int> InvokeAsync(RootCommand root, string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        string[] words = args switch { [] => ["--help"], ["help", .. var about] => [.. about, "--help"], _ => args };
        // A leading @ would otherwise name a file of further arguments.
        var parsed = root.Parse(words, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            var command = parsed.CommandResult.Command;
            Messages.Line($"error: {Mistake(parsed, command)}");
            Messages.Line($"See '{root.Name} {(command == root ? "" : command.Name + " ")}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (BadInputException error)
        {
            foreach (var diagnostic in error.Diagnostics)
                Messages.Line(diagnostic.File == "" ? $"error: {diagnostic}" : diagnostic.ToString());
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (error is PluginException or ClusterException or IOException or UnauthorizedAccessException)
        {
            Messages.Line($"error: {error.Message}");
            return ExitCode.Failure;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine($"error: Mizan itself failed, and this is worth reporting:\n{error}");
            return ExitCode.Failure;
        }
    }

    /// <summary>The first mistake in the words, with what was probably meant. The others tend to follow from it.</summary>
    private static string Mistake(ParseResult parsed, Command command)
    {
        string[] flags = [.. command.Options.Select(option => option.Name)];
        // A misspelt option that comes early is taken for an argument.
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens);
        var strays = arguments.Select(token => token.Value).Where(IsFlag).Concat(parsed.UnmatchedTokens);
        bool takesSettings = flags.Contains("--set");
        return strays.FirstOrDefault() switch
        {
            ['-', '-', .. var key] when takesSettings && command.Arguments is [{ Name: "STUDY" }, ..] && ManifestPaths.IsAtRoot(key) =>
                $"there is no option '--{key}'; it is a key of the manifest, so write --set {key}=VALUE",
            { } word when IsFlag(word) => $"there is no option '{word}'; {Names.Suggest(word, flags)}",
            { } word when command.Subcommands.Count > 0 => File.Exists(word)
                ? $"'{word}' needs a command before it, such as run or inspect"
                : $"there is no command '{word}'; {Names.Suggest(word, command.Subcommands.Select(each => each.Name))}",
            { } word when takesSettings && word.Contains('=') => $"'{word}' needs --set before it",
            { } word => $"'{word}' is one word too many; put a path or value that has spaces in quotes",
            null => parsed.Errors[0].SymbolResult switch
            {
                ArgumentResult { Tokens: [], Parent: CommandResult, Argument: var missing } =>
                    $"{command.Name} needs {missing.Name}: {missing.Description}",
                OptionResult { Tokens: [var given], Option: var option } when option.ValueType == typeof(int?) =>
                    $"{option.Name} takes a whole number, not '{given.Value}'",
                OptionResult { Tokens: [], Option: var option } => $"{command.Name} needs {option.Name} {option.HelpName}",
                _ => parsed.Errors[0].Message,
            },
        };

        static bool IsFlag(string word) => word is ['-', not (>= '0' and <= '9'), ..];
    }
}
