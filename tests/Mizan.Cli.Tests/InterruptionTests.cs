using System.Globalization;
using System.Text.Json.Nodes;

namespace Mizan.Commands.Tests;

/// <summary>Real processes, stopped as people and machines stop them.</summary>
[Platform(Exclude = "Win")]
internal sealed class InterruptionTests
{
    /// <summary>Far more runs than are done before a process is stopped, however slowly the test follows it.</summary>
    private const int ManyRuns = 20_000;

    private static readonly string[] Settings = ["optimizers=[de]", "budget=1000"];

    [Test]
    public void After_a_kill_the_study_goes_on_and_a_second_process_was_refused_meanwhile()
    {
        using var scratch = new Scratch();
        using (var first = StartAndFreeze(scratch.Folder))
        {
            var second = InProcess.Run(scratch, Command(scratch.Folder, runs: 1));
            Assert.That(second.ExitCode, Is.EqualTo(2), second.ToString());
            Assert.That(second.Error, Does.Contain("in use by another run"));
            first.Kill();
        }
        AssertResumes(scratch.Folder);
    }

    [TestCase("INT")]
    [TestCase("TERM")]
    public void A_signal_gives_the_results_so_far_and_exit_130(string signal)
    {
        using var scratch = new Scratch();
        using var first = StartAndFreeze(scratch.Folder);
        Signal(first, signal, "CONT");
        var stopped = first.Wait();
        var soFar = ResultFiles.Read(scratch.Folder);
        Assert.That(stopped.ExitCode, Is.EqualTo(130), stopped.ToString());
        Assert.That((soFar.Complete, soFar.Cases[0].Best is null), Is.EqualTo((false, false)));
        AssertResumes(scratch.Folder);
    }

    [TestCase(ManyRuns, "journal.jsonl")]
    [TestCase(1, "details.json")]
    public void A_write_that_fails_midway_as_on_a_full_disk_loses_nothing(int runs, string torn)
    {
        using var scratch = new Scratch();
        // The limit on a file's size is in blocks of 1,024 bytes. The runtime's double mapping of code would need a large file too.
        using var limited = new Child(
            "bash", ["-c", "trap '' XFSZ; ulimit -f 8; exec \"$@\"", "-", Cli.Program, .. Command(scratch.Folder, runs)],
            environment: new Dictionary<string, string> { ["DOTNET_EnableWriteXorExecute"] = "0" });
        var stopped = limited.Wait();
        Assert.That(stopped.ExitCode, Is.EqualTo(1), stopped.ToString());
        Assert.That(stopped.Error, Does.Contain($"{torn} has reached the largest size").And.Contain("Finished runs are kept"));
        Assert.That(Directory.GetFiles(scratch.Folder, "*.partial"), Is.Empty);
        AssertResumes(scratch.Folder);
    }

    private static string[] Command(string folder, int runs) =>
        ["run", Desk.Village, "--threads", "1", "--out", folder, $"--set=runs={runs}", .. Settings.Select(setting => $"--set={setting}")];

    /// <summary>Goes on to two runs past the last that ended, and holds the result against the same study done in one go.</summary>
    private static void AssertResumes(string folder)
    {
        var kept = Journalled(folder);
        Assert.That(kept, Has.Count.InRange(1, ManyRuns - 1));
        var study = Studies.LoadFile(Desk.Village, [.. Settings, $"runs={kept.Max() + 2}"]);
        var resumed = study.RunAsync(new() { Folder = folder }).GetAwaiter().GetResult();
        Assert.That(ResultFiles.ToJson(resumed), Is.EqualTo(ResultFiles.ToJson(study.RunAsync().GetAwaiter().GetResult())));
        Assert.That(File.ReadAllText(Path.Combine(folder, "timing.json")), Does.Contain($"\"runs_reused\": {kept.Count},"));
    }

    /// <summary>Starts the study and suspends it once a run is in the journal.</summary>
    private static Child StartAndFreeze(string folder)
    {
        // A shell that starts the tests in the background has them ignore SIGINT, and children inherit that.
        var child = OperatingSystem.IsLinux()
            ? new Child("env", ["--default-signal=INT", Cli.Program, .. Command(folder, ManyRuns)])
            : new Child(Cli.Program, Command(folder, ManyRuns));
        while (Journalled(folder).Count == 0 && !child.HasExited) Thread.Sleep(5);
        Signal(child, "STOP");
        return child;
    }

    private static void Signal(Child child, params string[] names)
    {
        string id = child.Id.ToString(CultureInfo.InvariantCulture);
        using var kill = new Child("bash", ["-ec", string.Join("; ", names.Select(name => $"kill -{name} {id}"))]);
        Assert.That(kill.Wait().ExitCode, Is.Zero);
    }

    /// <summary>The number of each run that has a whole line in the journal.</summary>
    private static List<int> Journalled(string folder)
    {
        string path = Path.Combine(folder, "journal.jsonl");
        if (!File.Exists(path)) return [];
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return [.. reader.ReadToEnd().Split('\n')[..^1].Select(line => (int?)JsonNode.Parse(line)?["key"]?["run"] ?? 0)];
    }
}
