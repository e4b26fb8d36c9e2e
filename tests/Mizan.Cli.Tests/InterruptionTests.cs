using System.Globalization;

namespace Mizan.Commands.Tests;

/// <summary>Real processes, stopped as people and machines stop them.</summary>
[Platform(Exclude = "Win")]
internal sealed class InterruptionTests
{
    private const int Runs = 100;

    private static readonly string[] Study =
    [
        "run", "examples/village.yaml", "--threads", "1", "--set", "optimizers=[de]", "--set", $"runs={Runs}", "--set", "budget.evaluations=2000", "--out",
    ];

    private static readonly Lazy<string> Uninterrupted = new(() =>
    {
        using var scratch = new Scratch();
        return Finish(scratch.Folder);
    });

    [Test]
    public void After_a_kill_the_same_command_goes_on_and_a_second_process_was_refused_meanwhile()
    {
        using var scratch = new Scratch();
        using (var first = StartAndFreeze(scratch.Folder))
        {
            var second = Cli.Run([.. Study, scratch.Folder]);
            Assert.That((second.ExitCode, second.Error.Contains("in use by another run", StringComparison.Ordinal)), Is.EqualTo((2, true)), second.ToString());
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
        Signal(first, signal);
        Signal(first, "CONT");
        var stopped = first.Wait();
        var soFar = ResultFiles.Read(scratch.Folder);

        Assert.That(stopped.ExitCode, Is.EqualTo(130), stopped.ToString());
        Assert.That((soFar.Complete, soFar.Cases[0].Best is null), Is.EqualTo((false, false)));
        AssertResumes(scratch.Folder);
    }

    [Test]
    public void A_write_that_fails_midway_as_on_a_full_disk_loses_nothing()
    {
        using var scratch = new Scratch();
        // The limit on a file's size, in blocks of 1,024 bytes, tears the journal. The runtime's double mapping of code needs a large file too.
        using var limited = new Child(
            "bash", ["-c", "trap '' XFSZ; ulimit -f 20; exec \"$@\"", "-", Cli.Program, .. Study, scratch.Folder],
            environment: new Dictionary<string, string> { ["DOTNET_EnableWriteXorExecute"] = "0" });
        var stopped = limited.Wait();

        Assert.That(stopped.ExitCode, Is.EqualTo(1), stopped.ToString());
        Assert.That(stopped.Error, Does.Contain("Finished runs are kept").And.Not.Contain("   at "));
        AssertResumes(scratch.Folder);
    }

    private static void AssertResumes(string folder)
    {
        int kept = Journalled(folder);
        Assert.That(kept, Is.InRange(1, Runs - 1));
        Assert.That(Finish(folder), Is.EqualTo(Uninterrupted.Value));
        Assert.That(File.ReadAllText(Path.Combine(folder, "timing.json")), Does.Contain($"\"runs_reused\": {kept},"));
    }

    private static string Finish(string folder)
    {
        var done = Cli.Run([.. Study, folder]);
        Assert.That(done.ExitCode, Is.Zero, done.ToString());
        return File.ReadAllText(Path.Combine(folder, "results.json"));
    }

    /// <summary>Starts the study and suspends it once a run is in the journal.</summary>
    private static Child StartAndFreeze(string folder)
    {
        // A shell that starts the tests in the background has them ignore SIGINT, and children inherit that.
        var child = OperatingSystem.IsLinux() ? new Child("env", ["--default-signal=INT", Cli.Program, .. Study, folder]) : new Child(Cli.Program, [.. Study, folder]);
        while (Journalled(folder) == 0 && !child.HasExited) Thread.Sleep(5);
        Signal(child, "STOP");
        return child;
    }

    private static void Signal(Child child, string name)
    {
        using var kill = new Child("bash", ["-c", $"kill -{name} {child.Id.ToString(CultureInfo.InvariantCulture)}"]);
        Assert.That(kill.Wait().ExitCode, Is.Zero);
    }

    private static int Journalled(string folder)
    {
        string path = Path.Combine(folder, "journal.jsonl");
        if (!File.Exists(path)) return 0;
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd().Count(letter => letter == '\n');
    }
}
