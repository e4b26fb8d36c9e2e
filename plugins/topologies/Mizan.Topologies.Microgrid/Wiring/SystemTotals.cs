namespace Mizan.Topologies;

/// <summary>The quantities of the system as a whole.</summary>
internal sealed class SystemTotals
{
    private readonly Wiring wiring;
    private readonly Quantity lpsp, renewableFraction, excessFraction, co2, imported, exported;

    /// <summary>Its formulas read the wiring's components when they run, so it may be made before them and be listed first.</summary>
    public SystemTotals(Wiring wiring, IModelBuilder model)
    {
        this.wiring = wiring;
        double loadKwh = wiring.LoadKw.Sum() * wiring.Time.StepHours, peakKw = wiring.LoadKw.Max();
        model.Derive("load_kwh", "kWh", "Load in a year", _ => loadKwh);
        model.Derive("peak_load_kw", "kW", "Highest load", _ => peakKw);
        Unmet = model.Declare("unmet_kwh", "kWh", "Load that is not served");
        var served = model.Derive("served_kwh", "kWh", "Load that is served", design => Math.Max(0, loadKwh - design[Unmet]));
        UnmetHours = model.Declare("unmet_hours", "h", "Time in which some load is not served");
        lpsp = model.Derive(
            "lpsp", Units.Fraction, "Load not served: the loss of power supply probability", design => Share(design[Unmet], loadKwh));

        var renewable = Sum("renewable_kwh", "Output of the sources, before dumping", wiring.Sources, source => source.Energy);
        var generated = Sum("generated_kwh", "Output of the generators", wiring.Generators, generator => generator.Energy);
        imported = Sum("imported_kwh", "Energy bought from the grid", wiring.Grids, grid => grid.Imported);
        exported = Sum("exported_kwh", "Energy sold to the grid", wiring.Grids, grid => grid.Exported);
        Dumped = model.Declare("dumped_kwh", "kWh", "Surplus that nothing takes");
        DumpedRenewable = model.Declare("dumped_renewable_kwh", "kWh", "Dumped energy beyond the generators' output in the same step");

        renewableFraction = model.Derive(
            "renewable_fraction", Units.Fraction, "Renewable share: served or exported, and not generated or imported",
            design => Math.Max(0, 1 - ((design[generated] + design[imported]) / (design[served] + design[exported]))));
        excessFraction = model.Derive("excess_fraction", Units.Fraction, "Excess energy: dumped over all production",
            design => Share(design[Dumped], design[renewable] + design[generated]));
        co2 = model.Derive("co2_kg", "kg", "CO2 a year: from generators and imports",
            design =>
                Total(design, wiring.Generators, generator => generator.Definition.Co2Kg) + Total(design, wiring.Grids, grid => grid.Co2));

        MismatchRms = model.Declare("renewable_mismatch_kw", "kW", "Root mean square of the sources' output less the load");
        PeakExport = model.Declare("max_export_kw", "kW", "Highest export in any step");
        LeastExport = model.Declare("min_export_kw", "kW", "Lowest export in any step");
        ExportRamp = model.Declare("max_export_ramp_kw", "kW", "Largest change in export from one step to the next");

        Quantity Sum<T>(string name, string description, List<T> parts, Func<T, Quantity> of) =>
            model.Derive(name, "kWh", description, design => Total(design, parts, of));
    }

    public Quantity Unmet { get; }

    public Quantity UnmetHours { get; }

    public Quantity Dumped { get; }

    public Quantity DumpedRenewable { get; }

    public Quantity MismatchRms { get; }

    public Quantity PeakExport { get; }

    public Quantity LeastExport { get; }

    public Quantity ExportRamp { get; }

    public void Highlight(IModelBuilder model)
    {
        model.Highlight(lpsp, renewableFraction, excessFraction);
        if (wiring.Grids.Count > 0) model.Highlight(imported, exported);
        if (wiring.Grids.Count + wiring.Generators.Count > 0) model.Highlight(co2);
    }

    private static double Share(double part, double whole) => whole > 0 ? part / whole : 0;

    private static double Total<T>(Design design, List<T> parts, Func<T, Quantity?> of)
    {
        double total = 0;
        foreach (var part in parts) total += of(part) is { } quantity ? design[quantity] : 0;
        return total;
    }
}
