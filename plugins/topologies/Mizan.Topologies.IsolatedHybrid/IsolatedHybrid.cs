namespace Mizan.Topologies;

/// <summary>
/// Sallam et al. 2022 (doi 10.1109/ACCESS.2022.3182032): PV, wind and battery on DC, diesel and load on AC. Its control rules
/// (eqs. 10–14) are load following, its LPSP and EER (eqs. 29–32) are <c>lpsp</c> and <c>excess_fraction</c>.
/// </summary>
[Topology("isolated-hybrid", "PV, wind and battery on DC, diesel on AC, priced by annual system cost (Sallam et al. 2022)")]
[Preset("system.components.*.bus", "dc", WhereType = "pv")]
[Preset("system.components.*.bus", "dc", WhereType = "wind-turbine")]
[Preset("system.components.*.bus", "dc", WhereType = "battery")]
[Preset("system.dispatch", "load-following")]
[Preset("economics.type", "annual-system-cost")]
[Preset("constraint_handling", "penalty")]
internal sealed class IsolatedHybrid : ITopology
{
    [Inline, DefaultPlugin("microgrid")]
    public required ITopology Microgrid { get; init; }

    public void Define(IModelBuilder model)
    {
        Microgrid.Define(model);
        Quantity generated = model.Get("generated_kwh"), renewable = model.Get("renewable_kwh");
        // The paper's tables follow renewable_fraction, which divides by the load, and not this.
        model.Derive("renewable_fraction_of_output", Units.Fraction, "Renewable share of eq. 33: 1 − generated / renewable output",
            design => 1 - (design[generated] / design[renewable]));

        // The example limits excess_fraction, which also counts what a generator dumps at its minimum load.
        var surplus = model.Get("dumped_renewable_kwh");
        model.Derive("renewable_excess_fraction", Units.Fraction, "Renewable excess: dumped / all production (eqs. 31 and 32)",
            design => design[surplus] > 0 ? design[surplus] / (design[renewable] + design[generated]) : 0);
    }
}
