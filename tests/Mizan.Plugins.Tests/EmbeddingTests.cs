using System.Collections.Concurrent;

namespace Mizan.Plugins.Tests;

/// <summary>The engine as a host's author uses it, through its public types alone.</summary>
internal sealed class EmbeddingTests
{
    private static readonly Manifest Sphere = Manifest.FromText("""
        system: { type: test-function, function: sphere, dimension: 4, shift: 0.4 }
        minimize: value
        optimizers: [de, pso]
        budget: { evaluations: 600 }
        runs: 3
        """);

    [Test]
    public void A_study_is_built_wholly_in_code_with_series_from_arrays()
    {
        double[] loadKw = [.. Enumerable.Repeat(10.0, 8760)];
        var manifest = Manifest.Empty
            .Set("system.type", "microgrid")
            .Set("system.components.diesel", "{ type: generator, fuel_price: 1, fuel_slope: 0.25, fuel_intercept: 0.08 }")
            .Set("diesel.rated_kw", "{ min: 0, max: 50 }")
            .SetSeries("site.load", loadKw);
        var study = Study.Load(manifest, Studies.Plugins);

        var design = study.Evaluate(new Dictionary<string, double> { ["diesel.rated_kw"] = 20 });

        // (0.08 × 20 + 0.25 × 10) l/h for 8,760 h.
        Assert.That(design.Metrics["diesel.fuel_l"], Is.EqualTo(35_916).Within(1e-6));
        Assert.That(Study.Load(manifest.Set("site.load.scale", 1.5), Studies.Plugins).MetricsAt(("diesel.rated_kw", 20))["load_kwh"],
            Is.EqualTo(131_400));
    }

    [Test]
    public void Weather_comes_from_arrays()
    {
        double[] sun = [.. Enumerable.Range(0, 8760).Select(hour => hour % 24 is >= 10 and < 14 ? 500.0 : 0)];
        var manifest = Manifest.FromText("""
            site: { latitude: 10, longitude: 30, utc_offset_hours: 2 }
            system: { type: microgrid, components: { pv: { type: pv, rated_kw: 10, tilt: 0, derating: 1, temperature_coefficient: 0 } } }
            """)
            .SetSeries("site.load", [.. Enumerable.Repeat(100.0, 8760)])
            .SetTable(
                "site.weather", new Dictionary<string, IReadOnlyList<double>> { ["ghi"] = sun, ["temp_air"] = [.. sun.Select(_ => 25.0)] });

        // Flat panels of 10 kW under half a sun for 4 hours a day.
        Assert.That(Studies.Load(manifest).MetricsAt()["pv.energy_kwh"], Is.EqualTo(7_300).Within(1e-6));
    }

    [TestCase("null")]
    [TestCase("a: [b, \"c\"] # d's \\n")]
    [TestCase(" two\nlines\t")]
    [TestCase("ميزان 🌞")]
    public void A_text_stays_as_it_is(string name) => Assert.That(Studies.Load(Sphere.SetText("name", name)).Name, Is.EqualTo(name));

    [Test]
    public void A_manifest_without_a_folder_reads_no_file()
    {
        using var scratch = new Scratch();
        var manifest = Manifest.Empty.Set("system", "microgrid").SetText("site.load", scratch.Write("load.csv", "1\n2\n"));
        Assert.That(Studies.Refusal(() => Studies.Load(manifest)), Does.Contain("may read none from disk"));
    }

    [Test]
    public void A_plugin_made_in_code_may_use_the_hosts_own_objects()
    {
        var tariffs = new Dictionary<string, double> { ["night"] = 3 };
        var builtIn = Studies.Plugins;
        var plugins = builtIn.With(() => new Priced(tariffs));
        var study = Study.Load(Sphere.Set("metrics", "[{ type: priced, tariff: night }]"), plugins);

        var metrics = study.Evaluate(study.Variables.ToDictionary(variable => variable.Name, _ => 1.0)).Metrics;

        Assert.That(metrics["price"], Is.EqualTo(3 * metrics["value"]).And.Positive);
        Assert.That(builtIn.Plugins.Select(plugin => plugin.Name), Does.Not.Contain("priced"));
    }

    [Test]
    public async Task Progress_rises_to_the_whole()
    {
        var seen = new ConcurrentQueue<StudyProgress>();
        await Studies.Load(Sphere).RunAsync(new() { Progress = new Listener(seen.Enqueue) });
        Assert.That(seen.Select(progress => progress.FinishedRuns), Is.Ordered);
        Assert.That(seen.Last(), Is.EqualTo(new StudyProgress(6, 6, 1)));
    }

    [Test]
    public async Task Cancelling_gives_the_results_so_far_and_spares_other_studies()
    {
        using var stop = new CancellationTokenSource();
        var endless = Studies.Load(Sphere.Set("budget.evaluations", 1e14));
        var running = endless.RunAsync(new() { Threads = 1, Progress = new Listener(_ => stop.Cancel()) }, stop.Token);
        var other = Studies.Load(Sphere).RunAsync();

        try
        {
            await running;
            Assert.Fail("The study was not cancelled.");
        }
        catch (StudyCanceledException stopped)
        {
            Assert.That(stopped.ResultSoFar.Complete, Is.False);
        }
        Assert.That((await other).Complete);
    }

    [Test]
    public async Task Studies_at_once_give_what_they_give_alone()
    {
        Study[] studies = [.. Enumerable.Range(1, 4).Select(seed => Studies.Load(Sphere.Set("seed", seed)))];
        List<string> alone = [];
        foreach (var study in studies) alone.Add(ResultFiles.ToJson(await study.RunAsync()));

        var together = await Task.WhenAll(studies.Concat(studies).Select(study => Task.Run(() => study.RunAsync())));

        Assert.That(alone, Is.Unique);
        Assert.That(together.Select(ResultFiles.ToJson), Is.EqualTo(alone.Concat(alone)));
    }

    [Metric("priced", "The value at one of the host's tariffs")]
    private sealed class Priced(IReadOnlyDictionary<string, double> tariffs) : IMetric
    {
        public string Tariff { get; init; } = "day";

        public void Define(IModelBuilder model)
        {
            var value = model.Get("value");
            model.Derive("price", Units.Money, "The price", design => tariffs[Tariff] * design[value]);
        }
    }

    /// <summary>Hears of progress at once, where <see cref="Progress{T}"/> would post it to a thread of the pool.</summary>
    private sealed class Listener(Action<StudyProgress> hear) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value) => hear(value);
    }
}
