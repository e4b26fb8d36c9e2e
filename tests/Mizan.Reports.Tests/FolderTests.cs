using static Mizan.Reports.Tests.Samples;

namespace Mizan.Reports.Tests;

internal sealed class FolderTests
{
    [Test]
    public void Stored_results_alone_render_the_same_bytes()
    {
        var result = Run(Village, "sweep={ diesel.fuel_price: [1, 1.5] }", "sensitivity={ site.load.scale: [1.1] }");
        using var fresh = Render(result);
        ResultFiles.Write(result, fresh.Folder);
        using var stored = new Scratch();
        stored.Write("details.json", File.ReadAllBytes(fresh["details.json"]));
        File.WriteAllText(stored["results.json"], File.ReadAllText(fresh["results.json"]), System.Text.Encoding.Unicode);
        using var again = Render(ResultFiles.Read(stored.Folder));

        string[] files = File.ReadAllLines(fresh[".reports"]);
        Assert.That(files, Is.SupersetOf(["report.html", "figures/case-2-dispatch-week.svg", "tables/sweep.tex"]));
        Assert.That(files.Where(file => File.ReadAllText(fresh[file]) != File.ReadAllText(again[file])), Is.Empty);
    }

    [TestCase("\"format\": 1,\n  \"name\"", "\"format\": 2,\n  \"title\"", "a newer version")]
    [TestCase("\"cases\": [", "\"cases\": [], \"others\": [", "is missing")]
    [TestCase("\"x1\":", "\"y1\":", "is missing")]
    [TestCase("\"cases\": [", "\"cases\": [[", "it is damaged")]
    public void Results_that_were_changed_are_refused_with_the_cause(string right, string wrong, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("results.json", ResultFiles.ToJson(Run(Sphere)).Replace(right, wrong));
        Assert.That(Studies.Refusal(() => ResultFiles.Read(scratch.Folder)), Does.Contain(message));
    }

    [Test]
    [SetCulture("de-DE")]
    public void A_host_s_culture_changes_no_report()
    {
        var result = Run(Village, "sensitivity={ site.load.scale: [1.1] }");
        using var german = Render(result);
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        using var plain = Render(result);

        Assert.That(
            File.ReadAllLines(plain[".reports"]).Where(file => File.ReadAllText(german[file]) != File.ReadAllText(plain[file])), Is.Empty);
    }

    [Test]
    public void A_report_that_fails_or_strays_harms_nothing()
    {
        using var scratch = new Scratch();
        var result = Run(Sphere);
        ResultFiles.Write(result, scratch["out"]);
        string[] strays =
            ["../escaped.txt", scratch["rooted.txt"], "Results.json", "journal.jsonl", "a\\..\\..\\b", ".reports", "REPORT.html"];
        var outcome = ReportFiles.Write(
            result, scratch["out"], Studies.Plugins.With<Throwing>().With(() => new Writing([.. strays, "mine/fine.txt"])));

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
