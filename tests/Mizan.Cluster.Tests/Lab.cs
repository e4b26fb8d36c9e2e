using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;

// Most of these tests' time is spent waiting for processes.
[assembly: Parallelizable(ParallelScope.All)]
[assembly: LevelOfParallelism(4)]

namespace Mizan.Cluster.Tests;

/// <summary>A folder with a study, and the real processes that a test starts for it on loopback. They all end with it.</summary>
internal sealed class Lab : IDisposable
{
    public const int Runs = 300;
    public const string PluginFile = "Mizan.Cluster.TestPlugin.dll";

    /// <summary>Several pieces long, so that it travels in more than one call.</summary>
    public static readonly string Data = $"{new string(' ', 700_000)}1.25";

    private static readonly Lazy<byte[]> LocalResults = new(() =>
    {
        using var lab = new Lab();
        return lab.RunLocally();
    });

    private readonly Stack<IDisposable> owned = new();

    public Lab()
    {
        owned.Push(Files);
        Files.Write($"plugins/{PluginFile}", File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, PluginFile)));
        Files.Write("target.txt", Data);
        Files.Write("study.yaml", $$"""
            format: 1
            system: { type: target, x: { min: -5, max: 5 }, file: target.txt }
            minimize: distance
            optimizers: [gated]
            budget: { evaluations: 128 }
            runs: {{Runs}}
            hang_seconds: 1000
            """);
        Environment["MIZAN_PLUGINS"] = Files["plugins"];
        // These processes are short-lived: profiling their code would cost more than it saves.
        Environment["DOTNET_TieredPGO"] = "0";
    }

    public Scratch Files { get; } = new();

    /// <summary>For every process started from now on.</summary>
    public Dictionary<string, string> Environment { get; } = [];

    public int JournalledRuns
    {
        get
        {
            if (!File.Exists(Files["out/journal.jsonl"])) return 0;
            using var file = new FileStream(Files["out/journal.jsonl"], FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var reader = new StreamReader(file);
            return reader.ReadToEnd().Count('\n');
        }
    }

    public JsonNode Timing => JsonNode.Parse(File.ReadAllText(Files["out/timing.json"])) ?? new JsonObject();

    /// <summary>The runs of each worker, by its address.</summary>
    public Dictionary<string, int> Shares =>
        (Timing["workers"]?.AsArray() ?? []).ToDictionary(worker => $"{worker?["address"]}", worker => (int?)worker?["runs"] ?? 0);

    /// <summary>A loopback address at which nothing listens, and which no other test will be given.</summary>
    public string FreeAddress()
    {
        var port = new HeldPort(new(IPAddress.Loopback, 0));
        string address = $"127.0.0.1:{port.Number}";
        // Windows lets no other process bind a port that is held.
        if (OperatingSystem.IsWindows()) port.Dispose();
        else owned.Push(port);
        return address;
    }

    public Child Start(string program, IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        var variables = new Dictionary<string, string>(Environment);
        foreach (var (name, value) in environment) variables[name] = value;
        var child = new Child(Tools.Find(program), arguments, Files.Folder, variables);
        owned.Push(child);
        return child;
    }

    /// <summary>Starts a worker with one thread, and waits until it is ready.</summary>
    /// <param name="arguments">Those after its address.</param>
    /// <param name="gateAfter">The runs after which it waits for <see cref="OpenGate"/>; null for none.</param>
    /// <param name="plugins">Its plugin folder.</param>
    public Worker StartWorker(string[] arguments, int? gateAfter = null, string plugins = "plugins")
    {
        string address = FreeAddress();
        (string, string)[] gate = gateAfter is int runs ? [("GATE_FILE", Files["gate"]), ("GATE_AFTER", $"{runs}")] : [];
        var process = Start(
            "mizan-worker", ["--listen", address, "--threads", "1", .. arguments], [("MIZAN_PLUGINS", Files[plugins]), .. gate]);
        process.WaitForLog("ready on");
        return new(address, process);
    }

    /// <summary>Runs the study on a cluster, into the folder that this lab watches.</summary>
    public Child StartStudy(string cluster, params string[] arguments) =>
        Start("mizan", ["run", "study.yaml", "--cluster", cluster, "--out", "out", .. arguments]);

    public void OpenGate() => Files.Write("gate", "");

    public void WaitForRuns(int count, Child study) => study.WaitUntil(() => JournalledRuns >= count, $"{count} runs in the journal");

    /// <summary>The study must end well, with each run once in its journal and the very bytes that a run without a cluster gives.</summary>
    public Finished ExpectLocalResults(Child study)
    {
        var finished = study.Wait();
        Assert.That(finished.ExitCode, Is.Zero, finished.ToString());
        Assert.That(File.ReadAllBytes(Files["out/results.json"]), Is.EqualTo(LocalResults.Value));
        Assert.That(JournalledRuns, Is.EqualTo(Runs));
        return finished;
    }

    /// <summary>The results.json of a run without a cluster.</summary>
    public byte[] RunLocally(params string[] arguments)
    {
        var local = Start("mizan", ["run", "study.yaml", "--out", "local", .. arguments]).Wait();
        Assert.That(local.ExitCode, Is.Zero, local.ToString());
        return File.ReadAllBytes(Files["local/results.json"]);
    }

    public void Dispose()
    {
        while (owned.TryPop(out var each)) each.Dispose();
    }
}

internal sealed record Worker(string Address, Child Process);

internal static class ChildExtensions
{
    /// <summary>The limit only keeps a fault from hanging the tests.</summary>
    public static void WaitUntil(this Child child, Func<bool> condition, string what)
    {
        for (var deadline = DateTime.UtcNow.AddMinutes(5); !condition(); Thread.Sleep(100))
        {
            if (!child.HasExited && DateTime.UtcNow < deadline) continue;
            string log = child.HasExited ? child.Wait().ToString() : child.ErrorSoFar;
            Assert.That(condition(), $"Waited in vain for {what}:\n{log}");
        }
    }

    public static void WaitForLog(this Child child, string text) =>
        child.WaitUntil(() => child.ErrorSoFar.Contains(text, StringComparison.Ordinal), $"'{text}'");

    public static int CountInLog(this Child child, string text) => child.ErrorSoFar.AsSpan().Count(text);

    public static void Signal(this Child child, string signal)
    {
        using var kill = new Child("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -s {signal} {child.Id}")]);
        Assert.That(kill.Wait().ExitCode, Is.Zero);
    }

    /// <summary>It must end with this code and these words, and show no stack trace.</summary>
    public static void ExpectFailure(this Child child, int exitCode, params string[] words)
    {
        var finished = child.Wait();
        Assert.That(finished.ExitCode, Is.EqualTo(exitCode), finished.ToString());
        foreach (string each in words) Assert.That(finished.Error, Does.Contain(each));
        Assert.That(finished.Error, Does.Not.Contain("   at "));
    }
}
