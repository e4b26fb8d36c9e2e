namespace Mizan.Plugins.Tests;

/// <summary>The schema of the real plugins, the example ones included, against real manifests.</summary>
internal sealed class SchemaExampleTests
{
    private static readonly Lazy<Editor> Editor = new(() => new(ExamplePluginTests.Catalog));

    private static IEnumerable<string> Examples => Directory.GetFiles(Repository.File("examples"), "*.yaml", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Repository.Root, file)).Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Examples))]
    public void An_example_is_valid(string path) => Assert.That(Editor.Value.Accepts(Manifest.FromFile(Repository.File(path))));

    [TestCase("studies")]
    [TestCase("reference")]
    public void The_reference_studies_are_valid(string folder)
    {
        string[] files = Directory.GetFiles(Repository.Shared(folder), "*.yaml");
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.Where(file => !Editor.Value.Accepts(Manifest.FromFile(file))), Is.Empty);
    }

    [TestCase("pv.rated_kv=5")]
    [TestCase("pv.rated_kw=-5")]
    [TestCase("pv.rated_kw={ min: 0 }")]
    [TestCase("pv.type=solar")]
    [TestCase("pv.cost={ om_per_year: 5 }")]
    [TestCase("wind.count=1.5")]
    [TestCase("battery.min_soc=20")]
    [TestCase("battery.bus=both")]
    [TestCase("diesel.capacity_kwh=5")]
    [TestCase("system.dispatch=load-folowing")]
    [TestCase("economics.discount_rate=8")]
    [TestCase("optimizers=[de, psoo]")]
    [TestCase("optimizers=[{ type: de, population: 2 }]")]
    [TestCase("optimizers=[{ type: hill-climb, step: 2 }]")]
    [TestCase("site.load={ file: load.csv, colum: a }")]
    public void A_mistake_in_the_village_is_marked(string setting) =>
        Assert.That(Editor.Value.Accepts(Manifest.FromFile(Repository.File("examples/village.yaml")).With(setting)), Is.False);
}
