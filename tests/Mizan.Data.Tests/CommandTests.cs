using System.Text.Json.Nodes;
using static Mizan.Data.Tests.Sites;

namespace Mizan.Data.Tests;

public class CommandTests
{
    [Test]
    public void Inspect_gives_the_figures_of_each_month()
    {
        using var scratch = new Scratch();
        var done = Cli.Run("inspect", scratch.Write("it's.csv", Lines("time,a,b", Hours(2023), time => $"{time:s},1,2000")), "--column",
            "b", "--unit", "W", "--json");
        var found = JsonNode.Parse(done.Output);
        Assert.That(new[] { (double?)found?["load_kwh"], (double?)found?["months"]?[1]?["load_kwh"] },
            Is.EqualTo(new[] { 17_520, 28 * 48 }));
    }

    [Test]
    public void New_writes_a_manifest_that_runs_and_overwrites_nothing()
    {
        using var scratch = new Scratch();
        scratch.Write("my site.epw", WeatherFiles.Write("epw"));
        scratch.Write("load.csv", Lines("time,a,b #1", Hours(2023), time => $"{time:s},1,{10 + time.Hour}"));
        string[] words = ["new", "--weather", "my site.epw", "--load", "load.csv", "--column", "b #1"];
        Assert.That(Cli.RunIn(scratch.Folder, words[..^2]).Error, Does.Contain("--column"));
        Assert.That(Cli.RunIn(scratch.Folder, words).ExitCode, Is.Zero);
        Assert.That(File.ReadAllText(scratch["study.yaml"]), Does.Contain("diesel.rated_kw: 33").And.Contain("PLACEHOLDER"));
        Assert.That(Cli.RunIn(scratch.Folder, "run", "study.yaml", "--set", "runs=1", "--set", "budget=300").ExitCode, Is.Zero);
        Assert.That(Cli.RunIn(scratch.Folder, words).Error, Does.Contain("--force"));
    }

    [Test]
    public void New_copies_an_example_with_its_data()
    {
        using var scratch = new Scratch();
        Assert.That(Cli.RunIn(scratch.Folder, "new", "abdelhamed-2019", "--out", "copy").ExitCode, Is.Zero);
        Assert.That(Studies.LoadFile(scratch["copy/abdelhamed-2019.yaml"]).Variables, Is.Not.Empty);
    }
}
