using System.Diagnostics;

namespace Mizan.TestKit;

public sealed record Finished(int ExitCode, string Output, string Error)
{
    public override string ToString() => $"exit {ExitCode}\n{Output}\n{Error}";
}

/// <summary>A child process whose output is gathered. Disposing it ends it.</summary>
public sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public Child(string program, IEnumerable<string> arguments, string? folder = null, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>()) start.Environment[name] = value;
        process = Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    /// <summary>Waits for its end. The limit only keeps a hung process from hanging the tests.</summary>
    public Finished Wait()
    {
        if (!process.WaitForExit(TimeSpan.FromMinutes(10))) throw new TimeoutException($"{process.StartInfo.FileName} did not end.");
        return new(process.ExitCode, output.Result, error.Result);
    }

    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}

/// <summary>The built command line.</summary>
public static class Cli
{
    public static string Program { get; } = Path.Combine(Repository.App, OperatingSystem.IsWindows() ? "mizan.exe" : "mizan");

    public static Finished Run(params string[] arguments) => RunIn(null, arguments);

    public static Finished RunIn(string? folder, params string[] arguments)
    {
        using var child = new Child(Program, arguments, folder);
        return child.Wait();
    }
}
