namespace Mizan.Cluster.Tests;

/// <summary>Data travel and code does not, so a worker must have the client's code and needs none of its files.</summary>
internal sealed class FitnessTests
{
    [Test]
    public void Workers_whose_plugins_differ_are_refused_by_name_and_the_others_go_on()
    {
        using var lab = new Lab();
        lab.Files.Write($"changed/{Lab.PluginFile}", [.. File.ReadAllBytes(lab.Files[$"plugins/{Lab.PluginFile}"]), 0]);
        lab.Files.Write("none/empty", "");
        var changed = lab.StartWorker([], plugins: "changed");
        var lacking = lab.StartWorker(["--join", changed.Address], plugins: "none");
        string[] refusals =
        [
            $"worker {changed.Address} is refused: its plugin optimizer/gated differs from the client's",
            $"worker {lacking.Address} is refused: it lacks the plugin optimizer/gated; it lacks the plugin topology/target",
        ];

        lab.StartStudy(lacking.Address).ExpectFailure(1, ["no worker of the cluster is fit", .. refusals]);

        var fit = lab.StartWorker(["--join", lacking.Address, "--plugins", "plugins"], gateAfter: 0, plugins: "none");
        var study = lab.StartStudy(fit.Address);
        foreach (string refusal in refusals) study.WaitForLog($"warning: {refusal}");
        lab.OpenGate();
        lab.ExpectLocalResults(study);
        Assert.That(lab.Shares.Keys, Is.EqualTo([fit.Address]));
    }

    [Test]
    public async Task A_worker_reads_no_path_that_a_client_names_and_serves_no_other_build()
    {
        using var lab = new Lab();
        var worker = lab.StartWorker([]);
        var catalog = PluginCatalog.Load(lab.Files["plugins"]);
        var address = ClusterAddress.Parse(worker.Address, "");
        await using var connection = await ClusterConnection.OpenAsync(address, null, CancellationToken.None);
        var silo = (await MembersAsync(connection)).Single();

        // Each path is a good file on the worker, whose working folder is the lab's; were it read, the study would run.
        foreach (string path in (string[])["target.txt", lab.Files["target.txt"]])
        {
            var study = Study.Load(Manifest.FromFile(lab.Files["study.yaml"]).Set("system.file", $"'{path}'"), catalog);
            var (offer, data) = Offer.Of(study);
            Assert.That(await ObjectionAsync(study, offer, data), Is.Null);
            Assert.That(await ObjectionAsync(study, offer with { FileSizes = [] }, default), Does.Contain($"'{path}' was not given"));
        }

        var plain = Study.Load(Manifest.FromFile(lab.Files["study.yaml"]), catalog);
        var (usual, bytes) = Offer.Of(plain);
        Assert.That(
            await ObjectionAsync(plain, usual with { Build = "Mizan 0.1" }, bytes),
            Is.EqualTo($"it runs {Offer.ThisBuild}, and the client Mizan 0.1"));
        Assert.That(
            await ObjectionAsync(plain, usual with { Plugins = usual.Plugins[1..] }, bytes), Does.Contain("its plugin optimizer/gated"));
        Assert.That(await ObjectionAsync(plain, usual, (byte[])[.. bytes.Span[..^1], (byte)'6']), Does.Contain("another study"));

        async Task<string?> ObjectionAsync(Study study, Offer offer, ReadOnlyMemory<byte> data)
        {
            var ledger = new RunLedger([study.Plans.First().Key], _ => { });
            var session = new WorkerSession(silo, connection.Grains, offer, data, ledger);
            using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(5));
            var work = session.RunAsync(threads => threads, stop.Token);
            await Task.WhenAny(work, ledger.Completion);
            await stop.CancelAsync();
            await work;
            return ledger.Completion.IsCompleted ? null : session.Objection ?? "no answer";
        }
    }

    [Test]
    public void A_swept_Pareto_study_of_built_in_plugins_gives_the_same_bytes()
    {
        using var lab = new Lab();
        lab.Files.Write("study.yaml", """
            format: 1
            system: { type: test-function, function: zdt1, dimension: 4 }
            minimize: [f1, f2]
            optimizers: [nsga-ii, mopso]
            budget: { evaluations: 400 }
            sweep: { system.dimension: [3, 5] }
            """);
        var worker = lab.StartWorker([]);

        var finished = lab.StartStudy(worker.Address, "--set", "runs=3").Wait();

        Assert.That(finished.ExitCode, Is.Zero, finished.ToString());
        Assert.That(File.ReadAllBytes(lab.Files["out/results.json"]), Is.EqualTo(lab.RunLocally("--set", "runs=3")));
        Assert.That(lab.Shares[worker.Address], Is.EqualTo(2 * 2 * 3));
    }

    [Test]
    public void A_record_travels_with_every_bit_of_its_numbers()
    {
        double[] numbers = [0.1 + 0.2, -0.0, double.Epsilon, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        var sent = new RunRecord(new(1, "de:0", 2), 3) { Best = new(numbers, [1], double.PositiveInfinity) };

        var arrived = RecordFormat.Read(RecordFormat.Write(sent));

        Assert.That(arrived.Key, Is.EqualTo(sent.Key));
        Assert.That(
            arrived.Best?.Design.Select(BitConverter.DoubleToInt64Bits), Is.EqualTo(numbers.Select(BitConverter.DoubleToInt64Bits)));
        Assert.That(arrived.Best?.Violation, Is.EqualTo(double.PositiveInfinity));
    }

    /// <summary>On a busy machine the first call, which compiles much of Orleans, may time out.</summary>
    private static async Task<Orleans.Runtime.SiloAddress[]> MembersAsync(ClusterConnection connection)
    {
        for (int attempt = 0; attempt < 20; attempt++)
            if (await connection.GetMembersAsync(CancellationToken.None) is { } members) return members;
        throw new AssertionException("The cluster never answered.");
    }
}
