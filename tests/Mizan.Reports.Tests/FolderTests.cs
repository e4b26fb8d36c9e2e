using static Mizan.Reports.Tests.Samples;

namespace Mizan.Reports.Tests;

internal sealed class FolderTests
{
    [Test]
    public void Report_renders_the_same_bytes_from_stored_results_alone()
    {
        using var scratch = new Scratch();
        string study = scratch.Write("study.yaml", Village + "\nsweep: { diesel.fuel_price: [1, 1.5] }\nsensitivity: { site.load.scale: [1.1] }");
        Assert.That(Cli.Run("run", study, "--out", scratch["a"]).ExitCode, Is.Zero);
        foreach (string name in (string[])["results.json", "details.json"]) scratch.Write($"b/{name}", File.ReadAllBytes(scratch[$"a/{name}"]));

        Assert.That(Cli.Run("report", scratch["b"]).ExitCode, Is.Zero);
        string[] files = File.ReadAllLines(scratch["a/.reports"]);
        Assert.That(files, Is.SupersetOf(["report.html", "figures/case-2-dispatch-week.svg", "tables/sweep.tex"]));
        Assert.That(files.Where(file => File.ReadAllText(scratch[$"a/{file}"]) != File.ReadAllText(scratch[$"b/{file}"])), Is.Empty);
        Assert.That(Cli.Run("report", scratch.Folder).ExitCode, Is.EqualTo(2));
    }

    [Test]
    [SetCulture("de-DE")]
    public void A_host_s_culture_changes_no_report()
    {
        var result = Run(Village, "sensitivity={ site.load.scale: [1.1] }");
        using var german = Render(result);
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        using var plain = Render(result);

        Assert.That(File.ReadAllLines(plain[".reports"]).Where(file => File.ReadAllText(german[file]) != File.ReadAllText(plain[file])), Is.Empty);
    }

    [Test]
    public void A_report_that_fails_or_strays_harms_nothing()
    {
        using var scratch = new Scratch();
        var result = Run(Sphere);
        ResultFiles.Write(result, scratch["out"]);
        string[] strays = ["../escaped.txt", scratch["rooted.txt"], "Results.json", "journal.jsonl", "a\\..\\..\\b", ".reports", "REPORT.html"];
        var outcome = ReportFiles.Write(result, scratch["out"], Studies.Plugins.With<Throwing>().With(() => new Writing([.. strays, "mine/fine.txt"])));

        Assert.That(outcome.Failures, Has.Count.EqualTo(strays.Length + 1).And.Some.Contains("report 'throwing' failed"));
        Assert.That(outcome.Files, Is.SupersetOf(["report.html", "mine/fine.txt"]));
        Assert.That(Directory.GetFileSystemEntries(scratch.Folder), Is.EqualTo([scratch["out"]]));
        Assert.That(ResultFiles.Read(scratch["out"]).Name, Is.EqualTo("Sphere"));
    }

    [Test]
    public void Stale_files_go_and_the_user_s_stay()
    {
        using var folder = Render(Run(Sphere));
        folder.Write("figures/mine.svg", "mine");
        Assert.That(folder["figures/pairs.svg"], Does.Exist);

        var alone = Run(Sphere, "optimizers=[de]");
        ResultFiles.Write(alone, folder.Folder);
        ReportFiles.Write(alone, folder.Folder, Studies.Plugins);
        Assert.That((File.Exists(folder["figures/pairs.svg"]), File.Exists(folder["figures/convergence.svg"])), Is.EqualTo((false, true)));

        ResultFiles.Write(Run(Sphere, "seed=2"), folder.Folder, force: true);
        Assert.That(Directory.GetFiles(folder["figures"]).Select(Path.GetFileName), Is.EqualTo(["mine.svg"]));
        Assert.That(folder["report.html"], Does.Not.Exist);
    }

    [Test]
    public void Evaluate_and_merge_leave_a_report_and_a_shard_none()
    {
        using var scratch = new Scratch();
        string study = scratch.Write("study.yaml", Sphere);
        Cli.Run("run", study, "--shard", "1/1", "--out", scratch["shard"]);
        Cli.Run("merge", scratch["shard"], "--out", scratch["merged"]);
        var one = Cli.Run("evaluate", study, "x1=1", "x2=2", "x3=3", "--out", scratch["one"]);

        Assert.That(((string[])["shard", "merged", "one"]).Select(name => File.Exists(scratch[$"{name}/report.html"])), Is.EqualTo([false, true, true]));
        Assert.That(one.Output, Does.Contain("All metrics"));
    }

    [Report("throwing", "Fails halfway")]
    private sealed class Throwing : IReport
    {
        public IEnumerable<ReportFile> Render(ReportDocument document)
        {
            yield return new("half.txt", new byte[1]);
            throw new InvalidOperationException("Out of ink.");
        }
    }

    [Report("writing", "Writes where it is told")]
    private sealed class Writing(string[] paths) : IReport
    {
        public IEnumerable<ReportFile> Render(ReportDocument document) => paths.Select(path => new ReportFile(path, new byte[1]));
    }
}
