using Mizan.Testing;

namespace Mizan.Plugins.Tests;

/// <summary>The example plugins, loaded from their DLLs as anyone's would be.</summary>
internal sealed class ExamplePluginTests
{
    private const string Folder = "artifacts/build/examples/plugins";

    public static PluginCatalog Catalog { get; } = PluginCatalog.Load(Path.Combine(Repository.App, "plugins"), Repository.File(Folder));

    [TestCase("HillClimb", "optimizer/hill-climb")]
    [TestCase("PumpedHydro", "component/pumped-hydro")]
    [TestCase("KeepReserve", "dispatch/keep-reserve")]
    [TestCase("LandUse", "metric/land-use")]
    public async Task An_example_needs_only_the_contracts_and_its_manifest_runs(string example, string plugin)
    {
        var references = AssemblyFacts.Read(Repository.File($"{Folder}/{example}/{example}.dll"))?.References.Keys;
        Assert.That(
            references?.Where(name => !name.StartsWith("System", StringComparison.Ordinal)), Is.EqualTo(new[] { "Mizan.Contracts" }));

        var manifest = Manifest.FromFile(Repository.File($"examples/plugins/{example}/study.yaml"))
            .With("runs=2", "budget.evaluations=400");
        var result = await Study.Load(manifest, Catalog).RunAsync();

        Assert.That(result.Provenance.Plugins.Keys, Does.Contain(plugin));
        Assert.That(result.Cases[0].Optimizers.SelectMany(optimizer => optimizer.Runs).Select(run => run.Feasible), Is.All.True);
    }

    [TestCase("hill-climb")]
    [TestCase("pumped-hydro")]
    [TestCase("keep-reserve")]
    public async Task An_example_passes_every_check(string name)
    {
        var report = await PluginCheck.RunAsync(Catalog, name);
        Assert.That(report.Checks.Select(check => check.Verdict), Is.Not.Empty.And.All.EqualTo(Verdict.Pass), report.ToString());
    }

    [Test]
    public void Pumped_hydro_stores_what_its_water_can([Values(60, 15)] int stepMinutes)
    {
        var metrics = Evaluate("""
            type: microgrid
            components:
              pv: { type: pv, rated_kw: 100 }
              water: { type: pumped-hydro, rated_kw: 50, volume_m3: 360, head_m: 100, efficiency: 90% }
            """, manifest => manifest.Set("site.step_minutes", stepMinutes)
            .SetSeries("pv.profile", [.. Enumerable.Range(0, 8760).Select(hour => hour % 24 is >= 10 and < 14 ? 1.0 : 0)]));

        // 360 t lifted by 100 m hold 98.1 kWh. They are pumped up every noon and let down by 23:00.
        Assert.That(metrics["water.charged_kwh"], Is.EqualTo(365 * 98.1 / 0.9).Within(1e-6));
        Assert.That(metrics["water.discharged_kwh"], Is.EqualTo(365 * 98.1 * 0.9).Within(1e-6));
    }

    // The battery gives 10 kWh an hour while it is above 45%; a generator of 8 kW leaves it 2 kWh an hour to give after that.
    [TestCase(20, 60)]
    [TestCase(8, 100)]
    public void The_reserve_is_spent_only_on_what_the_generator_cannot_cover(double generatorKw, double dischargedKwh)
    {
        var metrics = Evaluate("""
            type: microgrid
            dispatch: { type: keep-reserve, reserve: 45% }
            components:
              battery: { type: battery, capacity_kwh: 100, min_soc: 0, initial_soc: 1, discharge_efficiency: 1 }
              diesel: { type: generator, fuel_price: 1 }
            """, manifest => manifest.Set("diesel.rated_kw", generatorKw));
        Assert.That(metrics["battery.discharged_kwh"], Is.EqualTo(dischargedKwh).Within(1e-9));
    }

    [Test]
    public void Land_use_adds_up_the_plots_and_names_an_unknown_component()
    {
        var manifest = Manifest.FromFile(Repository.File("examples/plugins/LandUse/study.yaml"));
        Assert.That(
            Study.Load(manifest, Catalog).MetricsAt(("pv.rated_kw", 50), ("battery.capacity_kwh", 200))["land_m2"], Is.EqualTo(410));
        Assert.That(
            Studies.Refusal(() => Study.Load(manifest.Set("metrics.0.area.wind", 1), Catalog)),
            Does.Match(@"study.yaml:\d+:\d+: metrics\[0\].area: there is no equipment 'wind'"));
    }

    /// <summary>A system under a steady load of 10 kW.</summary>
    private static IReadOnlyDictionary<string, double> Evaluate(string system, Func<Manifest, Manifest> complete) =>
        Study.Load(complete(Manifest.Empty.Set("system", system).SetSeries("site.load", [.. Enumerable.Repeat(10.0, 8760)])), Catalog)
            .MetricsAt();
}
