namespace Mizan.Topologies;

/// <summary>Any number of components on an AC bus, which has the load, and a DC bus, run step by step through a year.</summary>
[Topology("microgrid", "Sources, stores, generators and a grid on an AC and a DC bus, simulated through a year")]
internal sealed class Microgrid : ITopology
{
    [Description("The components by name; stores are filled and drawn in this order")]
    public required IReadOnlyDictionary<string, Placement> Components { get; init; }

    [Description("The rule that decides who serves the load"), DefaultPlugin("load-following")]
    public required IDispatch Dispatch { get; init; }

    public void Define(IModelBuilder model)
    {
        var wiring = new Wiring(Components, Dispatch, model);
        LoadScale.Check(wiring, model);
        model.Simulate(() => new YearSimulator(wiring));
    }
}

/// <summary>A component and where it stands.</summary>
internal sealed class Placement
{
    [Description("The bus that it is on; the load is on ac")]
    public Bus Bus { get; init; }

    [Description("The component"), Inline]
    public required IComponent Component { get; init; }
}

internal enum Bus
{
    Ac,
    Dc,
}
