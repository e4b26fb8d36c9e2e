using System.Text;
using Mizan.Testing;

namespace Mizan.Plugins.Tests;

/// <summary>The code of <c>docs/plugins.md</c> and <c>docs/embedding.md</c> that is not in an example.</summary>
internal sealed class ManualTests
{
    private static readonly Manifest CableStudy = Manifest.FromText("""
        system: { type: cable, section_mm2: { min: 1, max: 400 }, current_a: 100 }
        minimize: yearly_cost
        optimizers: [de]
        runs: 1
        """);

    [Test]
    public async Task A_topology_is_optimized()
    {
        var plugins = Studies.Plugins.With<Cable>();
        var result = await Study.Load(CableStudy, plugins).RunAsync();

        // Kelvin's law: the cheapest section is the one at which the losses cost as much as the metal.
        Assert.That(result.Cases[0].Best?.Design["section_mm2"], Is.EqualTo(Math.Sqrt(0.1 * 8.76 * 100 * 100 * 17.2 / 8)).Within(1e-3));
    }

    [Test]
    public void A_series_source_makes_a_load()
    {
        var manifest = Manifest.FromText("""
            site: { load: { type: steady, level: 2 } }
            system: { type: microgrid, components: { diesel: { type: generator, rated_kw: 5, fuel_price: 1 } } }
            """);
        Assert.That(Study.Load(manifest, Studies.Plugins.With<Steady>()).MetricsAt()["load_kwh"], Is.EqualTo(17_520));
    }

    [Test]
    public async Task A_report_writes_its_file()
    {
        using var scratch = new Scratch();
        var result = await Study.Load(CableStudy, Studies.Plugins.With<Cable>()).RunAsync();
        var outcome = ReportFiles.Write(result, scratch.Folder, PluginCatalog.Load().With<Digest>());
        Assert.That(outcome.Files, Is.EqualTo(new[] { "digest.txt" }));
        Assert.That(File.ReadAllText(scratch["digest.txt"]).Trim(), Is.Not.Empty);
    }

    [Test]
    public async Task An_author_checks_a_plugin_from_a_test()
    {
        var plugins = PluginCatalog.Load(Repository.File("artifacts/build/examples/plugins"));
        var report = await PluginCheck.RunAsync(plugins, "hill-climb", "{ step: 0.1 }");
        report.ThrowIfFailed();
        Assert.That(report.Checks, Is.Not.Empty);
    }

    [Topology("cable", "A kilometre of copper that carries a steady current")]
    public sealed class Cable : ITopology
    {
        public required Tunable SectionMm2 { get; init; }

        public required double CurrentA { get; init; }

        public void Define(IModelBuilder model)
        {
            var loss = model.Derive("loss_kwh", "kWh", "Yearly loss", design => 8.76 * CurrentA * CurrentA * 17.2 / design[SectionMm2]);
            model.Derive("yearly_cost", Units.Money, "Losses and metal", design => (0.1 * design[loss]) + (8 * design[SectionMm2]));
        }
    }

    [SeriesSource("steady", "The same value all year")]
    public sealed class Steady : ISeriesSource
    {
        public required double Level { get; init; }

        public Recording Read(SeriesRequest request) => new("steady", StepMinutes: 60, new Dictionary<Channel, double[]>
        {
            [request.Channel ?? throw new InputException("steady makes one series, not weather")] = [.. Enumerable.Repeat(Level, 8760)],
        });
    }

    [Report("digest", "What each section comes to, as plain text")]
    public sealed class Digest : IReport
    {
        public IEnumerable<ReportFile> Render(ReportDocument document) =>
            [new("digest.txt", Encoding.UTF8.GetBytes(string.Join('\n', document.Sections.Select(section => section.Lead))))];
    }
}
