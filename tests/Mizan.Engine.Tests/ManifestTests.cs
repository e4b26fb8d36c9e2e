using System.Globalization;
using System.Text;

namespace Mizan.Engine.Tests;

internal sealed class ManifestTests
{
    private static IEnumerable<TestCaseData> Encodings()
    {
        Encoding[] all = [new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false),
            Encoding.UTF32, Encoding.Latin1];
        return all.Select((encoding, index) => new TestCaseData(encoding).SetArgDisplayNames($"{index} {encoding.WebName}"));
    }

    [TestCaseSource(nameof(Encodings))]
    public void A_manifest_works_as_Windows_saves_it(Encoding encoding)
    {
        using var scratch = new Scratch();
        scratch.Write("données/été.csv", "1");
        string text = "Name: Île d'Ouessant\r\nSYSTEM:\r\n  Type: Bowl\r\n  X: { Min: 0, MAX: 4 }\r\n  Throws-Above: 9\r\n"
            + "  file: données\\été.csv\r\nMinimize: VALUE\r\n";
        var study = Study.Load(
            Manifest.FromFile(scratch.Write("study.yaml", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)])), Toys.Catalog);

        Assert.That(study.Name, Is.EqualTo("Île d'Ouessant"));
        Assert.That(study.MetricsAt(("X", 4))["value"], Is.EqualTo(9));
    }

    [TestCase("7%", 0.07)]
    [TestCase("0.7 %", 0.007)]
    [TestCase("0.07", 0.07)]
    [TestCase("'7e-2'", 0.07)]
    [TestCase("100%", 1)]
    [TestCase("0", 0)]
    public void A_fraction_is_the_same_number_however_it_is_written(string text, double value) =>
        Assert.That(Toys.Load($"system.share={text}").MetricsAt(("x", 0), ("y", 0))["part"], Is.EqualTo(value));

    [TestCase("[1,2,3,4]")]
    [TestCase("[1, 2, 3, 4]")]
    [TestCase("[1,2,3, 4]")]
    [TestCase("[1,2,\n  3,4]")]
    public void A_list_is_read_however_it_is_spaced(string list) =>
        Assert.That(
            Study.Load(Manifest.FromText($"{Toys.Bowl}\nsweep: {{ system.lift: {list} }}"), Toys.Catalog).Cases, Has.Count.EqualTo(4));

    [Test]
    [SetCulture("de-DE")]
    public void The_culture_plays_no_part()
    {
        Assert.That(1.5.ToString(CultureInfo.CurrentCulture), Is.EqualTo("1,5"));
        var study = Study.Load(Manifest.FromText(Toys.Bowl).Set("system.x", "1.5").Set("system.y", 2.5), Toys.Catalog);
        Assert.That(study.MetricsAt()["value"], Is.EqualTo(0.5));
    }

    [Test]
    public void A_setting_changes_one_use_of_an_alias_only()
    {
        var manifest = Manifest.FromText("system: { type: bowl, x: &side { min: 0, max: 1 }, y: *side, lift: { <<: *side, max: 7 } }")
            .Set("system.y.max", 3);
        Assert.That(
            Study.Load(manifest, Toys.Catalog).Variables.Select(variable => (variable.Name, variable.Max, variable.Step)),
            Is.EqualTo(new[] { ("x", 1d, 0d), ("y", 3d, 0d), ("lift", 7d, 1d) }));
    }

    [TestCase("optimizers.0.population=7")]
    [TestCase("optimizers[0].population=7")]
    [TestCase("optimizers.sampler.population=7")]
    [TestCase("optimizers={ type: sampler, population: 7 }")]
    public async Task A_setting_reaches_into_a_list_and_into_a_bare_name(string setting)
    {
        var result = await Toys.Load(setting, "budget.iterations=2").RunAsync();
        Assert.That(result.Cases[0].Optimizers[0].Runs[0].Evaluations, Is.EqualTo(14));
    }

    [Test]
    public void A_setting_of_null_restores_the_default() =>
        Assert.That(Toys.Load("system.y=null", "system.lift=null").MetricsAt(("x", 3))["value"], Is.EqualTo(4));

    [Test]
    public void A_step_keeps_its_last_value_and_rounds_halves_up()
    {
        var tenths = new Variable("v", 0, 0.3, 0.1);
        double[] snapped =
            [tenths.Snap(0.29), tenths.Snap(-1), new Variable("v", 10, 35, 10).Snap(35), new Variable("v", 0, 5, 1).Snap(2.5)];
        Assert.That(snapped, Is.EqualTo(new[] { 0.3, 0, 30, 3 }));
    }

    [Test]
    public async Task The_resolved_manifest_has_the_defaults_and_gives_the_same_results()
    {
        var first = await Toys.Load("optimizers=null", "runs=2", "subject_to=sum >= 4").RunAsync();
        var resolved = first.Provenance.Manifest;
        var again = await Study.Load(Manifest.FromText(resolved.ToJsonString()), Toys.Catalog).RunAsync();

        Assert.That((double?)resolved["system"]?["share"], Is.EqualTo(0.5));
        Assert.That((long?)resolved["optimizers"]?[0]?["population"], Is.EqualTo(30));
        Assert.That(again.Provenance.Study, Is.EqualTo(first.Provenance.Study));
        Assert.That(again.Cases[0].Best?.Design, Is.EqualTo(first.Cases[0].Best?.Design));
    }

    [TestCase("x=9 y=0", "x is 9, outside its range of -5 to 5")]
    [TestCase("x=0", "y needs a value from -5 to 5")]
    [TestCase("x=0 y=0 lfit=1", "did you mean 'lift'?")]
    [TestCase("x=0 y=0 lift=1.5", "the nearest to 1.5 is 2")]
    [TestCase("x=NaN y=0", "outside its range")]
    public void A_given_design_is_checked(string design, string message)
    {
        var values = design.Split(' ').Select(word => word.Split('='))
            .ToDictionary(word => word[0], word => double.Parse(word[1], CultureInfo.InvariantCulture));
        Assert.That(Studies.Refusal(() => Toys.Load("system.lift={ min: 0, max: 3 }").Evaluate(values)), Does.Contain(message));
    }

    [Test]
    public void Many_designs_get_their_own_figures_across_blocks()
    {
        var results = Toys.Load("system.x={ min: 0, max: 300 }", "system.y=2")
            .EvaluateAll(Enumerable.Range(0, 301).Select(x => new Dictionary<string, double> { ["x"] = x }));
        Assert.That(results.Select(result => result.Metrics["value"]),
            Is.EqualTo(Enumerable.Range(0, 301).Select(x => (double?)(x - 1) * (x - 1))));
    }

    [Test]
    public void A_topology_wraps_another_and_presets_what_the_user_left_out()
    {
        var catalog = Toys.Catalog.With<Lifted>();
        var manifest = Manifest.FromText("system: { type: lifted, x: 3 }");

        Assert.That(Study.Load(manifest, catalog).MetricsAt()["double"], Is.EqualTo(2 * (4 + 10)));
        Assert.That(Study.Load(manifest.Set("system.lift", 0), catalog).MetricsAt()["double"], Is.EqualTo(2 * 4));
    }

    [Topology("lifted", "The bowl, lifted and doubled"), Preset("system.lift", "10")]
    private sealed class Lifted : ITopology
    {
        [Inline, DefaultPlugin("bowl")]
        public required ITopology Bowl { get; init; }

        public void Define(IModelBuilder model)
        {
            Bowl.Define(model);
            var value = model.Get("value");
            model.Derive("double", "", "Twice the value", design => 2 * design[value]);
        }
    }
}
