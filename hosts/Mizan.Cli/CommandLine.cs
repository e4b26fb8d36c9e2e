using System.CommandLine;
using System.CommandLine.Invocation;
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
        // A leading @ would otherwise name a file of further arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction mistake)
        {
            mistake.ShowHelp = false;
            await parsed.InvokeAsync(new() { Output = Console.Error });
            Messages.Line($"See '{root.Name} {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (BadInputException error)
        {
            foreach (var diagnostic in error.Diagnostics) Messages.Line(diagnostic.File == "" ? $"error: {diagnostic}" : diagnostic.ToString());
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
}
