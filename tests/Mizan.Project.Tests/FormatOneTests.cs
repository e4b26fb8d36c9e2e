using System.Text.Json.Nodes;

namespace Mizan.Project.Tests;

/// <summary>What users wrote and stored with the first release. The fixtures are never edited; the product bends to them.</summary>
internal sealed class FormatOneTests
{
    private static IEnumerable<string> Manifests =>
        Directory.GetFiles(Fixture("manifests"), "*.yaml").Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Manifests))]
    public async Task A_manifest_loads_and_runs(string name)
    {
        var result = await Studies.LoadFile(Fixture($"manifests/{name}"), "budget.evaluations=40", "runs=1").RunAsync();
        var runs = result.Cases.SelectMany(each => each.Optimizers).SelectMany(optimizer => optimizer.Runs);
        Assert.That(runs.Select(run => run.Error), Is.Not.Empty.And.All.Null);
    }

    [Test]
    public void The_small_manifest_keeps_its_meaning()
    {
        // 15 kW of PV make 7.5 kW, so the diesel makes 2.5 kW: 15,000 + 10,000 + 10 × 8,760 × 2.5 × 0.25.
        var metrics = Studies.LoadFile(Fixture("manifests/small.yaml")).MetricsAt(("pv.rated_kw", 15));
        Assert.That(metrics["npc"], Is.EqualTo(79_750).Within(1e-6));
    }

    [Test]
    public void A_result_folder_opens_whole_and_renders_again()
    {
        using var scratch = new Scratch();
        foreach (string file in Directory.GetFiles(Fixture("results"))) scratch.Write(Path.GetFileName(file), File.ReadAllBytes(file));
        var result = ResultFiles.Read(scratch.Folder);
        var rendered = Cli.Run("report", scratch.Folder);

        Assert.That(Lost(JsonNode.Parse(File.ReadAllText(scratch["results.json"])), JsonNode.Parse(ResultFiles.ToJson(result))), Is.Empty);
        Assert.That(result.Cases[0].Best?.Metrics["npc"], Is.EqualTo(79_750).Within(1e-6));
        Assert.That(result.Cases[0].Details?.Charts, Is.Not.Empty);
        Assert.That(Journal.Read(scratch.Folder).Select(record => record.Evaluations), Has.Exactly(6).EqualTo(60));
        Assert.That(StudyStamp.Read(scratch.Folder).Study, Is.EqualTo(result.Provenance.Study));
        Assert.That(rendered.ExitCode, Is.Zero, rendered.ToString());
        Assert.That(File.ReadAllText(scratch["report.html"]), Does.Contain("79,750"));
    }

    [Test]
    public void A_host_and_a_plugin_of_each_kind_build_and_run()
    {
        using var scratch = new Scratch();
        string Built(string project) =>
            Repository.File($"artifacts/build/bin/{project}/{Path.GetFileName(Repository.App).ToLowerInvariant()}");
        using var host = new Child(
            "dotnet", [Path.Combine(Built("Format1Host"), "Format1Host.dll"), Path.Combine(Repository.App, "plugins"),
                Built("Format1Plugin"), scratch.Folder]);
        var done = host.Wait();

        // Each afternoon lacks 60 kWh, of which the store gives 30. The second of four iterations lands on 5.
        Assert.That(
            done.Output.ReplaceLineEndings("\n"),
            Is.EqualTo("diesel 10950, doubled 21900\nx 5 after 6 evaluations\nA: parabola\n1 fault\n"),
            done.ToString());
    }

    private static string Fixture(string path) => Repository.File($"tests/Fixtures/format-1/{path}");

    /// <summary>The places of stored values that did not come through; fields added since are no loss.</summary>
    private static IEnumerable<string> Lost(JsonNode? stored, JsonNode? read) => stored switch
    {
        JsonObject map => map.SelectMany(entry => Lost(entry.Value, (read as JsonObject)?[entry.Key])),
        JsonArray list => list.SelectMany((item, index) => Lost(item, (read as JsonArray)?.ElementAtOrDefault(index))),
        _ => JsonNode.DeepEquals(stored, read) ? [] : [stored?.GetPath() ?? "null"],
    };
}
