using System.Globalization;
using System.Reflection;

namespace Mizan.Commands.Tests;

/// <summary>
/// Runs the built command line within the test's process, where the engine is compiled once and not for every command. It borrows the
/// console and the working folder, so the tests that use it must not run in parallel.
/// </summary>
internal static class InProcess
{
    private const string PluginFolders = "MIZAN_PLUGINS";

    private static readonly MethodInfo Main = Assembly.LoadFrom(Path.Combine(Repository.App, "mizan.dll")).EntryPoint
        ?? throw new InvalidOperationException("The command line has no entry point.");

    public static Finished Run(Scratch folder, params string[] words)
    {
        var before = (Console.Out, Console.Error, Environment.CurrentDirectory, CultureInfo.CurrentCulture);
        string? plugins = Environment.GetEnvironmentVariable(PluginFolders);
        using StringWriter output = new(), error = new();
        try
        {
            Borrow(output, error, folder.Folder, CultureInfo.InvariantCulture, Path.Combine(Repository.App, "plugins"));
            int exitCode = Main.Invoke(null, [words]) as int? ?? -1;
            return new(exitCode, output.ToString(), error.ToString());
        }
        finally
        {
            Borrow(before.Out, before.Error, before.CurrentDirectory, before.CurrentCulture, plugins);
        }
    }

    private static void Borrow(TextWriter output, TextWriter error, string folder, CultureInfo culture, string? plugins)
    {
        Console.SetOut(output);
        Console.SetError(error);
        (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (folder, culture);
        Environment.SetEnvironmentVariable(PluginFolders, plugins);
    }
}
