namespace Mizan.Components;

/// <summary>The distributed generator of placement studies; in a microgrid, a steady renewable such as run-of-river hydro.</summary>
[Component("constant-source", "A source that makes its rated power at all times")]
internal sealed class ConstantSource : Equipment, ISource
{
    [Description("Output of one unit"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    public override Tunable UnitSize => RatedKw;

    public SourceProfile Prepare(string name, IModelBuilder model) => new(Enumerable.Repeat(1.0, model.Site.Time.Steps).ToArray());

    public double OutputPerKw(Conditions conditions) => 1;
}
