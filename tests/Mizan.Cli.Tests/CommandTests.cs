using System.Text.Json.Nodes;

namespace Mizan.Commands.Tests;

internal sealed class CommandTests
{
    private const string Sphere = """
        format: 1
        name: A [red]sphere
        system: { type: test-function, function: sphere, dimension: 2 }
        minimize: value
        optimizers: [de]
        budget: { evaluations: 300 }
        runs: 2
        """;

    [Test]
    public void The_village_gives_the_same_bytes_on_any_thread_count_vector_width_and_locale()
    {
        using var scratch = new Scratch();
        string[] run = ["run", "examples/village.yaml", "--set", "optimizers=[tfwo, cma-es]", "--set", "runs=3", "--set", "budget.evaluations=400", "--out"];
        var elsewhere = new Dictionary<string, string> { ["DOTNET_EnableAVX512"] = "0", ["LC_ALL"] = "de_DE.UTF-8" };
        var first = Cli.Run([.. run, scratch["a"], "--threads", "1"]);
        using var second = new Child(Cli.Program, [.. run, scratch["b"], "--threads", "3"], environment: elsewhere);

        Assert.That(new[] { first.ExitCode, second.Wait().ExitCode }, Is.All.Zero, first.ToString());
        foreach (string file in new[] { "results.json", "runs.csv", "convergence.csv", "trace.csv" })
            Assert.That(File.ReadAllText(scratch[$"b/{file}"]), Is.EqualTo(File.ReadAllText(scratch[$"a/{file}"])), file);
    }

    [Test]
    public void With_nothing_feasible_the_nearest_design_is_shown_with_what_it_violates()
    {
        using var scratch = new Scratch();
        var done = Cli.Run("run", scratch.Write("s.yaml", Sphere), "--set", "subject_to=[value <= -4]", "--out", scratch["out"]);
        var best = ResultFiles.Read(scratch["out"]).Cases[0].Best;

        Assert.That(done.ExitCode, Is.EqualTo(3));
        Assert.That(done.Output, Does.Contain("feasible").IgnoreCase);
        Assert.That(best?.Feasible, Is.False);
        Assert.That(best?.Constraints[0].Excess, Is.EqualTo(best?.Metrics["value"] + 4));
    }

    [Test]
    public void Without_a_folder_the_same_study_is_resumed_and_a_changed_one_gets_its_own()
    {
        using var scratch = new Scratch();
        scratch.Write("s.yaml", Sphere);
        foreach (string setting in new[] { "runs=2", "runs=3", "seed=2" }) Assert.That(Cli.RunIn(scratch.Folder, "run", "s.yaml", "--set", setting).ExitCode, Is.Zero);

        var folders = Directory.GetDirectories(scratch["results"]);
        Assert.That(folders.Select(Path.GetFileName), Is.All.Match("^a-red-sphere-[0-9a-f]{8}$"));
        Assert.That(folders.Select(folder => File.ReadAllLines(Path.Combine(folder, "journal.jsonl")).Length), Is.EquivalentTo(new[] { 3, 2 }));
    }

    [TestCase("run s.yaml --set runs=0 --out out", "--set runs: runs: must be at least 1")]
    [TestCase("run s.yaml --set seed=2 --out out", "another study")]
    [TestCase("run s.yaml --set runs", "PATH=YAML")]
    [TestCase("run s.yaml --threads 0", "--threads takes")]
    [TestCase("run s.yaml --shard 3/2", "I from 1 to N")]
    [TestCase("run s.yaml --thread 2", "--thread")]
    [TestCase("run t.yaml", "did you mean 's.yaml'?")]
    [TestCase("run s.yaml --plugins nowhere", "no plugin folder")]
    [TestCase("rnu s.yaml", "run")]
    [TestCase("evaluate s.yaml x1=1", "x2 needs a value")]
    [TestCase("evaluate s.yaml x1=1,5 x2=0", "decimal comma")]
    [TestCase("evaluate s.yaml x1=1 x2=0 --out out", "another study")]
    [TestCase("merge out --out joined", "is not a shard")]
    public void Bad_input_gets_exit_2_and_leaves_earlier_results_untouched(string command, string message)
    {
        using var scratch = new Scratch();
        Studies.Load(Manifest.FromFile(scratch.Write("s.yaml", Sphere))).RunAsync(new() { Folder = scratch["out"] }).GetAwaiter().GetResult();
        string before = File.ReadAllText(scratch["out/results.json"]);
        var done = Cli.RunIn(scratch.Folder, command.Split(' '));

        Assert.That((done.ExitCode, done.Output), Is.EqualTo((2, "")));
        Assert.That(done.Error, Does.Contain(message).And.Not.Contain("   at "));
        Assert.That(File.ReadAllText(scratch["out/results.json"]), Is.EqualTo(before));
    }

    [Test]
    public void Evaluate_prints_one_design_as_JSON()
    {
        using var scratch = new Scratch();
        var printed = JsonNode.Parse(Cli.Run("evaluate", scratch.Write("s.yaml", Sphere), "x1=3", "x2=-4", "--json").Output);
        Assert.That(((double?)printed?["design"]?["x2"], (bool?)printed?["feasible"], (double?)printed?["metrics"]?["value"]), Is.EqualTo((-4d, true, 25d)));
    }

    [Test]
    public void Evaluate_scores_a_table_of_designs_and_names_a_bad_row()
    {
        using var scratch = new Scratch();
        string study = scratch.Write("s.yaml", Sphere);
        var good = Cli.Run("evaluate", study, "--designs", scratch.Write("good.csv", "Source;X2;X1\r\npaper;4;3\r\nours;0,5;0\r\n"));
        var bad = Cli.Run("evaluate", study, "--designs", scratch.Write("bad.csv", "x1,x2\n3,4\n999,0\n"));

        Assert.That(good.Output, Is.EqualTo("x1,x2,feasible,value\n3,4,true,25\n0,0.5,true,0.25\n"), good.ToString());
        Assert.That(bad.Error, Does.Contain("bad.csv:3:").And.Contain("x1 is 999"));
    }

    [Test]
    public void Control_characters_in_a_name_never_reach_the_terminal()
    {
        using var scratch = new Scratch();
        var done = Cli.Run("validate", scratch.Write("s.yaml", Sphere), "--set", "name=\"a\\e[2Jb\"");
        Assert.That(done.Output, Does.StartWith("a [2Jb is valid. 1 case, 2 variables, 2 runs of 300 evaluations."));
    }
}
