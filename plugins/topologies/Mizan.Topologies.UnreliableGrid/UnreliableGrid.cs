namespace Mizan.Topologies;

/// <summary>
/// Samy et al. 2021 (doi 10.1109/ACCESS.2020.3048487): PV, wind and batteries on DC behind a two-way inverter, and a grid with
/// blackouts. The grid keeps the batteries full, as its section II has it; the compromise on the front is that of eq. 27.
/// </summary>
[Topology("unreliable-grid", "PV, wind and batteries that back up a grid with blackouts (Samy et al. 2021)")]
[Preset("system.components.*.bus", "dc", WhereType = "pv")]
[Preset("system.components.*.bus", "dc", WhereType = "wind-turbine")]
[Preset("system.components.*.bus", "dc", WhereType = "battery")]
[Preset("system.dispatch", "backup")]
[Preset("economics.type", "grid-tied-cost")]
[Preset("pareto", "{}")]
[Preset("pareto.compromise", "least-distance")]
internal sealed class UnreliableGrid : ITopology
{
    [Inline, DefaultPlugin("microgrid")]
    public required ITopology Microgrid { get; init; }

    public void Define(IModelBuilder model)
    {
        Microgrid.Define(model);
        Quantity dumped = model.Get("dumped_kwh"), renewable = model.Get("renewable_kwh");
        // Table 1 gives a system without renewables no surplus, where eq. 24 would give 0/0.
        model.Highlight(model.Derive("sser", Units.Fraction, "Surplus share: dumped energy / renewable output (eq. 24)",
            design => design[renewable] > 0 ? design[dumped] / design[renewable] : 0));
    }
}
