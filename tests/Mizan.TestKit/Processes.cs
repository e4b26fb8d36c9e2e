using System.Diagnostics;
using System.Text;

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
    private readonly Task gathering;
    private readonly StringBuilder error = new();

    public Child(
        string program, IEnumerable<string> arguments, string? folder = null, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>()) start.Environment[name] = value;
        process = Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        (output, gathering) = (process.StandardOutput.ReadToEndAsync(), GatherErrorAsync());
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    /// <summary>What it has written to standard error until now.</summary>
    public string ErrorSoFar
    {
        get
        {
            lock (error) return error.ToString();
        }
    }

    /// <summary>Waits for its end. The limit only keeps a hung process from hanging the tests.</summary>
    public Finished Wait()
    {
        if (!process.WaitForExit(TimeSpan.FromMinutes(10))) throw new TimeoutException($"{process.StartInfo.FileName} did not end.");
        gathering.Wait();
        return new(process.ExitCode, output.Result, ErrorSoFar);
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

    private async Task GatherErrorAsync()
    {
        char[] buffer = new char[4096];
        var reader = process.StandardError;
        while (await reader.ReadAsync(buffer).ConfigureAwait(false) is > 0 and int count)
            lock (error) error.Append(buffer, 0, count);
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
