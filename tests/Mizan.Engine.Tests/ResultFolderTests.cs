namespace Mizan.Engine.Tests;

internal sealed class ResultFolderTests
{
    private static string Results(string folder) => File.ReadAllText(Path.Combine(folder, "results.json"));

    private static string RefusalToRun(Study study, string folder) =>
        Studies.Refusal(() => study.RunAsync(new() { Folder = folder }).GetAwaiter().GetResult());

    /// <summary>A study whose optimizer counts the runs that it starts.</summary>
    private static Study Counted(List<int> starts, params string[] settings) => Toys.Searched(async search =>
    {
        lock (starts) starts.Add(1);
        while (search.NextIteration()) await search.EvaluateAsync(search.RandomPoint());
    }, settings);

    [Test]
    public async Task Results_read_back_as_they_were_written()
    {
        using var scratch = new Scratch();
        await Toys.Load(
            "minimize=[value, other]", "subject_to=[sum <= 2]", "sweep={ system.lift: [0, 1] }", "sensitivity={ system.share: [10%] }")
            .RunAsync(new() { Folder = scratch["a"] });
        ResultFiles.Write(ResultFiles.Read(scratch["a"]), scratch["b"]);

        Assert.That(Results(scratch["b"]), Is.EqualTo(Results(scratch["a"])));
        Assert.That(File.ReadLines(scratch["a/front.csv"]).First(), Is.EqualTo("case,optimizer,chosen,x,y,value,other,sum,part,root"));
    }

    [TestCase("subject_to=sum <= 1")]
    [TestCase("subject_to=part <= 10%")]
    [TestCase("minimize=[value, other]")]
    [TestCase("system={ type: bowl, x: { min: 0, max: 3, step: 1 }, lift: { min: 0, max: 2 } }")]
    public async Task The_thread_count_changes_no_byte(string setting)
    {
        using var scratch = new Scratch();
        string[] settings =
            [setting, "optimizers=[scripted, { type: sampler, population: 333 }]", "runs=9", "budget=700", "sweep={ seed: [1, 2] }"];
        if (setting.StartsWith("minimize", StringComparison.Ordinal)) settings[1] = "optimizers=sampler";
        foreach (int threads in new[] { 1, 2, 5 })
            await Counted([], settings).RunAsync(new() { Folder = scratch[$"{threads}"], Threads = threads });

        foreach (string file in new[] { "results.json", "runs.csv", "convergence.csv", "trace.csv" })
            Assert.That(new[] { File.ReadAllText(scratch[$"2/{file}"]), File.ReadAllText(scratch[$"5/{file}"]) },
                Is.All.EqualTo(File.ReadAllText(scratch[$"1/{file}"])));
    }

    [Test]
    public async Task Runs_differ_from_each_other_and_with_the_seed()
    {
        var one = (await Toys.Load().RunAsync()).Cases[0].Optimizers[0].Runs;
        var two = (await Toys.Load("seed=2").RunAsync()).Cases[0].Optimizers[0].Runs;
        Assert.That(one.Concat(two).Select(run => run.Objective), Is.Unique);
    }

    [Test]
    public async Task More_runs_and_more_optimizers_reuse_what_is_done()
    {
        using var scratch = new Scratch();
        List<int> starts = [];
        string[] larger = ["runs=5", "optimizers=[sampler, { type: scripted, label: mine }]", "name=Renamed"];
        await Counted(starts).RunAsync(new() { Folder = scratch["grown"] });
        await Counted(starts, larger).RunAsync(new() { Folder = scratch["grown"] });
        await Counted([], larger).RunAsync(new() { Folder = scratch["whole"] });

        Assert.That(starts, Has.Count.EqualTo(5));
        Assert.That(Results(scratch["grown"]), Is.EqualTo(Results(scratch["whole"])));
    }

    [Test]
    public async Task Changed_options_of_an_optimizer_reuse_nothing()
    {
        using var scratch = new Scratch();
        await Toys.Load("budget.iterations=2").RunAsync(new() { Folder = scratch.Folder });
        var result = await Toys.Load("budget.iterations=2", "optimizers.0.population=4").RunAsync(new() { Folder = scratch.Folder });
        Assert.That(result.Cases[0].Optimizers[0].Runs.Select(run => run.Evaluations), Is.All.EqualTo(8));
    }

    [TestCase("seed=2")]
    [TestCase("budget=201")]
    [TestCase("system.x.max=6")]
    [TestCase("subject_to=sum <= 9")]
    [TestCase("constraint_handling=penalty")]
    [TestCase("sweep={ system.lift: [0, 1] }")]
    public async Task Another_study_is_refused_and_leaves_the_folder_untouched(string change)
    {
        using var scratch = new Scratch();
        await Toys.Load().RunAsync(new() { Folder = scratch.Folder });
        var before = Directory.GetFiles(scratch.Folder).ToDictionary(file => file, File.ReadAllText);

        Assert.That(RefusalToRun(Toys.Load(change), scratch.Folder), Does.Contain("another study").And.Contain("--force"));
        Assert.That(Directory.GetFiles(scratch.Folder).ToDictionary(file => file, File.ReadAllText), Is.EquivalentTo(before));
    }

    [Test]
    public async Task Changed_data_are_another_study()
    {
        using var scratch = new Scratch();
        static Study With(byte content) =>
            Study.Load(Manifest.FromText(Toys.Bowl).WithFile("data", new[] { content }).Set("system.file", "data"), Toys.Catalog);
        await With(1).RunAsync(new() { Folder = scratch.Folder });
        Assert.That(RefusalToRun(With(2), scratch.Folder), Does.Contain("another study"));
    }

    [Test]
    public async Task Another_build_of_an_optimizer_is_another_study()
    {
        using var scratch = new Scratch();
        await Toys.Load().RunAsync(new() { Folder = scratch.Folder });
        var stamp = StudyStamp.Read(scratch.Folder);
        stamp.Plugins["optimizer/sampler"] = "an earlier build";
        stamp.Write(scratch.Folder);
        Assert.That(RefusalToRun(Toys.Load(), scratch.Folder), Does.Contain("another build of optimizer/sampler"));
    }

    [Test]
    public async Task Force_replaces_the_results_and_spares_the_users_files()
    {
        using var scratch = new Scratch();
        await Toys.Load("minimize=[value, other]").RunAsync(new() { Folder = scratch["a"] });
        string notes = scratch.Write("a/notes.txt", "mine");
        await Toys.Load().RunAsync(new() { Folder = scratch["a"], Force = true });
        await Toys.Load().RunAsync(new() { Folder = scratch["b"] });

        Assert.That(Results(scratch["a"]), Is.EqualTo(Results(scratch["b"])));
        Assert.That(scratch["a/front.csv"], Does.Not.Exist);
        Assert.That(File.ReadAllText(notes), Is.EqualTo("mine"));
    }

    [Test]
    public void Results_of_unknown_origin_are_not_overwritten()
    {
        using var scratch = new Scratch();
        scratch.Write("results.json", "{}");
        Assert.That(RefusalToRun(Toys.Load(), scratch.Folder), Does.Contain("an unknown study"));
    }

    [Test]
    public void A_folder_in_use_is_refused()
    {
        using var scratch = new Scratch();
        using var held = ResultFolder.Open(scratch.Folder, Toys.Load().Provenance, force: false);
        Assert.That(RefusalToRun(Toys.Load(), scratch.Folder), Does.Contain("in use by another run"));
    }

    [Test]
    public async Task A_journal_torn_anywhere_resumes_to_the_same_bytes()
    {
        using var scratch = new Scratch();
        await Counted([]).RunAsync(new() { Folder = scratch.Folder });
        var (whole, journal) = (Results(scratch.Folder), File.ReadAllBytes(scratch["journal.jsonl"]));
        int firstEnd = Array.IndexOf(journal, (byte)'\n');

        foreach (int length in new[] { 0, 1, firstEnd / 2, firstEnd, firstEnd + 1, firstEnd + 9, journal.Length - 2, journal.Length - 1 })
        {
            List<int> starts = [];
            File.WriteAllBytes(scratch["journal.jsonl"], journal[..length]);
            await Counted(starts).RunAsync(new() { Folder = scratch.Folder });

            Assert.That(starts, Has.Count.EqualTo(3 - journal[..length].Count(each => each == '\n')));
            Assert.That(Results(scratch.Folder), Is.EqualTo(whole));
            Assert.That(Journal.Read(scratch.Folder), Has.Count.EqualTo(3));
        }
    }

    [Test]
    public async Task A_cancelled_study_gives_its_results_so_far_and_goes_on_later()
    {
        using var scratch = new Scratch();
        using var stop = new CancellationTokenSource();
        int started = 0;
        Study Study(int stopAt) => Toys.Searched(async search =>
        {
            if (++started == stopAt) stop.Cancel();
            await search.EvaluateAsync(Enumerable.Range(0, 200).Select(_ => search.RandomPoint()));
        }, "runs=10");

        await Assert.ThatAsync(
            () => Study(6).RunAsync(new() { Folder = scratch["a"], Threads = 1 }, stop.Token), Throws.TypeOf<StudyCanceledException>());
        var soFar = ResultFiles.Read(scratch["a"]);
        Assert.That(soFar.Complete, Is.False);
        Assert.That(soFar.Cases[0].Optimizers[0].Runs, Has.Count.InRange(1, 5));

        await Study(0).RunAsync(new() { Folder = scratch["a"] });
        await Study(0).RunAsync(new() { Folder = scratch["b"] });
        Assert.That(Results(scratch["a"]), Is.EqualTo(Results(scratch["b"])));
    }

    [Test]
    public async Task Labels_stay_text_in_tables()
    {
        using var scratch = new Scratch();
        await Toys.Load("optimizers=[{ type: sampler, label: '=1+1, \"a\"' }]").RunAsync(new() { Folder = scratch.Folder });
        Assert.That(File.ReadLines(scratch["runs.csv"]).ElementAt(1), Does.StartWith("1,\"'=1+1, \"\"a\"\"\",1,200,"));
    }

    [Test]
    public async Task The_history_holds_each_improvement_and_stays_short_whatever_the_budget()
    {
        // Every evaluation improves: x falls from 5 toward 1.
        var result = await Toys.Searched(async search =>
        {
            while (search.NextIteration()) await search.EvaluateAsync([5 - (4 * search.Progress), 2]);
        }, "budget=100000", "runs=1").RunAsync();
        long[] at = result.Cases[0].Optimizers[0].Runs[0].Record?.ImprovedAt ?? [];

        Assert.That(at.Take(99), Is.EqualTo(Enumerable.Range(1, 99)));
        Assert.That(at, Has.Length.LessThan(100 + (Math.Log(1000) / Math.Log(1.01))));
        Assert.That(at[^1], Is.EqualTo(100_000));
    }
}
