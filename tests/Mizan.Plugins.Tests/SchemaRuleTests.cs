using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace Mizan.Plugins.Tests;

/// <summary>The schema and the binder give the same verdict under each of the binder's rules.</summary>
internal sealed class SchemaRuleTests
{
    private static readonly PluginCatalog Catalog =
        PluginCatalog.Load().With<Yard>().With<PresetYard>().With<Box>().With<Crate>().With<Cheap>().With<Dear>().With<Idle>();

    private static readonly Editor Editor = new(Catalog);

    internal enum Finish
    {
        Plain,
        HighGloss,
    }

    [TestCase("share: 0.07", true)]
    [TestCase("share: 7%", true)]
    [TestCase("share: 100 %", true)]
    [TestCase("share: 7", false)]
    [TestCase("share: 120%", false)]
    [TestCase("share: -5%", false)]
    [TestCase("growth: 250%", true)]
    [TestCase("growth: -0.5", true)]
    [TestCase("growth: 2.5", false)]
    [TestCase("rated_kw: 10_000", true)]
    [TestCase("rated_kw: 1e3", true)]
    [TestCase("rated_kw: 5%", false)]
    [TestCase("rated_kw: -5", false)]
    [TestCase("rated_kw: '1,5'", false)]
    [TestCase("rated_kw: { min: 0, max: 5, step: 0.5 }", true)]
    [TestCase("rated_kw: { min: 0 }", false)]
    [TestCase("rated_kw: { min: -1, max: 5 }", false)]
    [TestCase("rated_kw: { min: 0, max: 5, step: 0 }", false)]
    [TestCase("rated_kw: { min: 0, max: 5, by: 1 }", false)]
    [TestCase("rated_kw: [0, 5]", false)]
    [TestCase("ratedkv: 5", false)]
    [TestCase("count: { min: 1, max: 4 }", true)]
    [TestCase("count: 1.5", false)]
    [TestCase("finish: high-gloss", true)]
    [TestCase("finish: matt", false)]
    [TestCase("is_open: yes", true)]
    [TestCase("is_open: true", true)]
    [TestCase("is_open: perhaps", false)]
    [TestCase("hours: [1, 23]", true)]
    [TestCase("hours: 5", true)]
    [TestCase("hours: [1, 24]", false)]
    [TestCase("spare: crate", false)]
    [TestCase("spare: box", true)]
    [TestCase("spare: { size: 2 }", true)]
    [TestCase("spare: { slats: 2 }", false)]
    [TestCase("spare: { type: crate, slats: 2 }", true)]
    [TestCase("spare: cheap", false)]
    [TestCase("parts: { a: box, b: { type: crate, slats: 3, row: 2 } }", true)]
    [TestCase("parts: { a: { type: box, slats: 3 } }", false)]
    [TestCase("parts: { a: { type: box, row: 0.5 } }", false)]
    [TestCase("parts: { a: { type: crate } }", false)]
    [TestCase("parts: { a: { size: 1 } }", false)]
    [TestCase("parts: { a: { type: barrel } }", false)]
    [TestCase("parts: [box]", false)]
    [TestCase("width: 3", true)]
    [TestCase("width: wide", false)]
    public void An_option(string option, bool isValid) => Agree($"system: {{ type: yard, {option} }}", isValid);

    [TestCase("system: yard", true)]
    [TestCase("name: No system", false)]
    [TestCase("{ system: yard, format: 2 }", false)]
    [TestCase("{ system: yard, name: 2030, seed: 5 }", true)]
    [TestCase("{ system: yard, minimise: value }", false)]
    [TestCase("{ system: yard, budget: 500 }", true)]
    [TestCase("{ system: yard, budget: { evals: 500 } }", false)]
    [TestCase("{ system: yard, constraint_handling: epsilon }", true)]
    [TestCase("{ system: yard, subject_to: value <= 1 }", true)]
    [TestCase("{ system: yard, optimizers: idle }", true)]
    [TestCase("{ system: yard, optimizers: [idle, { type: idle, label: again }] }", true)]
    [TestCase("{ system: yard, optimizers: [{ label: nameless }] }", false)]
    [TestCase("{ system: yard, economics: { years: 5 } }", true)]
    [TestCase("{ system: yard, economics: { rate: 5 } }", false)]
    [TestCase("{ system: yard, economics: { type: dear, rate: 5 } }", true)]
    [TestCase("{ system: yard, economics: { type: dear } }", false)]
    [TestCase("{ system: preset-yard, economics: { rate: 5 } }", true)]
    [TestCase("{ system: { type: preset-yard }, economics: { rate: 5 } }", true)]
    [TestCase("{ system: preset-yard, economics: { years: 5 } }", false)]
    [TestCase("system: { type: preset-yard, parts: { a: { type: crate } }, share: 5% }", true)]
    [TestCase("system: { type: preset-yard, share: 5 }", false)]
    public void A_manifest(string yaml, bool isValid) => Agree(yaml, isValid);

    private static void Agree(string yaml, bool isValid)
    {
        string refusal = "";
        try
        {
            Study.Load(Manifest.FromText(yaml), Catalog);
        }
        catch (BadInputException error)
        {
            refusal = error.Message;
        }
        Assert.That(refusal == "", Is.EqualTo(isValid), $"the binder: {refusal}");
        Assert.That(Editor.Accepts(Manifest.FromText(yaml)), Is.EqualTo(isValid), "the schema");
    }

    [Topology("yard", "Has an option of every shape")]
    internal sealed class Yard : ITopology
    {
        [Fraction]
        public double Share { get; init; }

        [Fraction, Range(-1d, 3d)]
        public double Growth { get; init; }

        [Unit("kW"), Range(0d, double.MaxValue)]
        public Tunable RatedKw { get; init; } = 0;

        [Whole]
        public Tunable Count { get; init; } = 1;

        public Finish Finish { get; init; }

        public bool IsOpen { get; init; }

        [Range(0, 23)]
        public IReadOnlyList<int> Hours { get; init; } = [];

        [DefaultPlugin("box")]
        public IComponent? Spare { get; init; }

        public IReadOnlyDictionary<string, Placed>? Parts { get; init; }

        [Inline]
        public Fence? Fence { get; init; }

        public void Define(IModelBuilder model) => model.Derive("value", "", "Nothing", _ => 0);
    }

    [Topology("preset-yard", "Builds on another topology, as a paper's does")]
    [Preset("system.parts.*.slats", "4", WhereType = "crate"), Preset("economics.type", "dear")]
    internal sealed class PresetYard : ITopology
    {
        [Inline, DefaultPlugin("yard")]
        public required ITopology Inner { get; init; }

        public void Define(IModelBuilder model) => Inner.Define(model);
    }

    internal sealed class Fence
    {
        public required double Width { get; init; }
    }

    internal sealed class Placed
    {
        public int Row { get; init; }

        [Inline, Shorthand]
        public required IComponent Component { get; init; }
    }

    [Component("box", "Needs no option")]
    internal sealed class Box : IComponent
    {
        public double Size { get; init; }
    }

    [Component("crate", "Needs an option")]
    internal sealed class Crate : IComponent
    {
        public required int Slats { get; init; }
    }

    [Metric("cheap", "The default cost method", IsDefault = true)]
    internal sealed class Cheap : IMetric
    {
        public int Years { get; init; }

        public void Define(IModelBuilder model) => model.Derive("price", "", "The years", _ => Years);
    }

    [Metric("dear", "Another cost method")]
    internal sealed class Dear : IMetric
    {
        public required double Rate { get; init; }

        public void Define(IModelBuilder model) => model.Derive("price", "", "The rate", _ => Rate);
    }

    [Optimizer("idle", "Looks at one point")]
    internal sealed class Idle : IOptimizer
    {
        public Task RunAsync(ISearch search) => search.EvaluateAsync(search.RandomPoint());
    }
}
