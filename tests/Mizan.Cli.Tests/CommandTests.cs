using System.Text.Json.Nodes;

namespace Mizan.Commands.Tests;

internal sealed class CommandTests
{
    [Test]
    public void The_village_gives_the_same_bytes_on_any_thread_count_vector_width_and_locale()
    {
        using var scratch = new Scratch();
        string[] run = ["run", Desk.Village, "--set", "optimizers=[tfwo, cma-es]", "--set", "runs=3", "--set", "budget=400", "--out"];
        var elsewhere = new Dictionary<string, string> { ["DOTNET_EnableAVX512"] = "0", ["LC_ALL"] = "de_DE.UTF-8" };
        using var second = new Child(Cli.Program, [.. run, scratch["b"], "--threads", "3"], environment: elsewhere);
        var first = InProcess.Run(scratch, [.. run, "a", "--threads", "1"]);
        Assert.That(new[] { first.ExitCode, second.Wait().ExitCode }, Is.All.Zero, first.ToString());
        foreach (string file in new[] { "results.json", "runs.csv", "convergence.csv", "trace.csv" })
            Assert.That(File.ReadAllText(scratch[$"b/{file}"]), Is.EqualTo(File.ReadAllText(scratch[$"a/{file}"])), file);
    }

    [Test]
    public void With_nothing_feasible_the_nearest_design_is_shown_with_what_it_violates()
    {
        using var desk = Desk.WithSphere();
        var done = desk.Type("run s.yaml --set subject_to=[value<=-4] --out out");
        var best = ResultFiles.Read(desk["out"]).Cases[0].Best;
        Assert.That(done.ExitCode, Is.EqualTo(3));
        Assert.That(done.Output, Does.Contain("feasible").IgnoreCase);
        Assert.That(best?.Feasible, Is.False);
        Assert.That(best?.Constraints[0].Excess, Is.EqualTo(best?.Metrics["value"] + 4));
    }

    [Test]
    public void Without_a_folder_the_same_study_is_resumed_and_a_changed_one_gets_its_own()
    {
        using var desk = Desk.WithSphere();
        foreach (string setting in new[] { "runs=2", "runs=3", "seed=2" })
            Assert.That(desk.Type($"run s.yaml --set {setting}").ExitCode, Is.Zero);
        var folders = Directory.GetDirectories(desk["results"]);
        Assert.That(folders.Select(Path.GetFileName), Is.All.Match("^a-red-sphere-[0-9a-f]{8}$"));
        Assert.That(folders.Select(folder => File.ReadAllLines(Path.Combine(folder, "journal.jsonl")).Length), Is.EquivalentTo([3, 2]));
    }

    [Test]
    public void Evaluate_prints_one_design_as_JSON()
    {
        using var desk = Desk.WithSphere();
        var printed = JsonNode.Parse(desk.Type("evaluate s.yaml x1=3 x2=-4 --json").Output);
        Assert.That(((double?)printed?["design"]?["x2"], (double?)printed?["metrics"]?["value"]), Is.EqualTo((-4d, 25d)));
        Assert.That((bool?)printed?["feasible"], Is.True);
    }

    [Test]
    public void Evaluate_scores_a_table_of_designs_and_names_a_bad_row()
    {
        using var desk = Desk.WithSphere();
        desk.Write("good.csv", "Source;X2;X1\r\npaper;4;3\r\nours;0,5;0\r\n");
        desk.Write("bad.csv", "x1,x2\n3,4\n999,0\n");
        Assert.That(desk.Type("evaluate s.yaml --designs good.csv").Output,
            Is.EqualTo("x1,x2,feasible,value\n3,4,true,25\n0,0.5,true,0.25\n"));
        Assert.That(desk.Type("evaluate s.yaml --designs bad.csv").Error, Does.Contain("bad.csv:3:").And.Contain("x1 is 999"));
    }

    [Test]
    public void Evaluate_and_merge_leave_a_report_and_a_shard_none()
    {
        using var desk = Desk.WithSphere();
        desk.Type("run s.yaml --shard 1/1 --out shard");
        desk.Type("merge shard --out merged");
        Assert.That(desk.Type("evaluate s.yaml x1=1 x2=2 --out one").Output, Does.Contain("All metrics"));
        string[] folders = ["shard", "merged", "one"];
        Assert.That(folders.Select(name => File.Exists(desk[$"{name}/report.html"])), Is.EqualTo([false, true, true]));
    }

    [Test]
    public void Control_characters_in_a_name_never_reach_the_terminal()
    {
        using var desk = Desk.WithSphere();
        var done = desk.Type("validate s.yaml --set name=\"a\\e[2Jb\"");
        Assert.That(done.Output, Does.StartWith("a [2Jb is valid. 1 case, 2 variables, 2 runs of 300 evaluations."));
    }

    [Test]
    public void The_terminal_shows_labels_as_they_are_within_80_columns()
    {
        using var scratch = new Scratch();
        string[] settings = ["optimizers=[de, { type: pso, label: \"[red]x\\e[2J\" }]", "pv.cost.capital=9e9", "runs=4", "budget=150"];
        var run = InProcess.Run(scratch, ["run", Desk.Village, "--out", "out", .. settings.Select(setting => $"--set={setting}")]);
        Assert.That(run.Output, Does.Contain("[red]x [2J").And.Contain("Holm p"), run.ToString());
        Assert.That(run.Output.Count(letter => letter == '\e'), Is.Zero);
        Assert.That(run.Output.Split('\n').Max(line => line.TrimEnd('\r').Length), Is.LessThanOrEqualTo(80));
        Assert.That(run.Output, Does.Contain(NumberText.Of(ResultFiles.Read(scratch["out"]).Cases[0].Comparison?.Optimizers[1].Median)));
    }
}
