namespace Mizan.Topologies;

/// <summary>
/// Diab et al. 2019: PV, wind, electrolyzer, tank and fuel cell on DC, the load and the grid on AC. The limits of eq. 25 hold in
/// every study of it, and eq. 17 puts a price on exceeding the first two.
/// </summary>
[Topology("grid-hydrogen", "PV, wind and hydrogen storage on a grid, with limits on the export's swing (Diab et al. 2019)")]
[Preset("system.components.*.bus", "dc", WhereType = "pv")]
[Preset("system.components.*.bus", "dc", WhereType = "wind-turbine")]
[Preset("system.components.*.bus", "dc", WhereType = "electrolyzer")]
[Preset("system.components.*.bus", "dc", WhereType = "hydrogen-tank")]
[Preset("system.components.*.bus", "dc", WhereType = "fuel-cell")]
[Preset("system.dispatch", "load-following")]
[Preset("economics.type", "component-annuity")]
internal sealed class GridHydrogen : ITopology
{
    [Description("Count purchases as lost load, as eq. 15 does; the paper's results do not")]
    public bool PurchasesAreShortage { get; init; }

    [Description("The limit on shortage_fraction"), Fraction]
    public double MaxShortage { get; init; } = 0.05;

    [Description("The limit on export_swing"), Fraction, Range(0d, 100d, MinimumIsExclusive = true)]
    public double MaxExportSwing { get; init; } = 0.33;

    [Description("The limit on load_mismatch"), Range(0d, 1e9)]
    public double MaxLoadMismatch { get; init; } = 2;

    [Description("The price of each kWh of shortage above its limit"), Unit(Units.Money + "/kWh"), Range(0d, 1e15)]
    public double ShortagePenalty { get; init; } = 100;

    [Description("The yearly price of each per cent by which the swing exceeds its limit"), Unit(Units.Money + "/year"), Range(0d, 1e15)]
    public double SwingPenalty { get; init; } = 50_000;

    [Inline, DefaultPlugin("microgrid")]
    public required ITopology Microgrid { get; init; }

    public void Define(IModelBuilder model)
    {
        Microgrid.Define(model);
        Quantity load = model.Get("load_kwh"), shortage = DeriveShortage(model), swing = DeriveSwing(model);
        var mismatchKw = model.Get("renewable_mismatch_kw");
        var mismatch = model.Derive("load_mismatch", "", "Load mismatch: RMS of renewable output less load / mean load (eq. 18)",
            design => design[mismatchKw] / (design[load] / 8760));

        model.Highlight(swing, mismatch);
        model.RequireAtMost(shortage, MaxShortage);
        model.RequireAtMost(swing, MaxExportSwing);
        model.RequireAtMost(mismatch, MaxLoadMismatch);
        model.AddAsset(new("penalties") { YearlyCosts = [new(YearlyCostKind.Penalties, Penalty)] });

        // Eq. 17, whose terms would be a reward below their limits.
        double Penalty(Design design) =>
            (ShortagePenalty * Math.Max(0, design[shortage] - MaxShortage) * design[load])
            + (SwingPenalty * 100 * Math.Max(0, design[swing] - MaxExportSwing) / MaxExportSwing);
    }

    private Quantity DeriveShortage(IModelBuilder model)
    {
        Quantity lpsp = model.Get("lpsp"), imported = model.Get("imported_kwh"), load = model.Get("load_kwh");
        var withPurchases = model.Derive("lpsp_with_purchases", Units.Fraction, "Load unmet or bought: eq. 15",
            design => design[lpsp] + (design[imported] / design[load]));
        var chosen = PurchasesAreShortage ? withPurchases : lpsp;
        return model.Derive("shortage_fraction", Units.Fraction, $"Shortage: {chosen.Name}, as the paper's LPSP",
            design => design[chosen]);
    }

    private static Quantity DeriveSwing(IModelBuilder model)
    {
        Quantity most = model.Get("max_export_kw"), least = model.Get("min_export_kw");
        Equipment[] sources = [.. model.Assets.Select(asset => asset.Equipment).OfType<Equipment>().Where(each => each is ISource)];
        return model.Derive("export_swing", Units.Fraction, "Export swing: highest less lowest / installed kW (eq. 16)", design =>
        {
            double installedKw = 0;
            foreach (var source in sources) installedKw += source.TotalSize(design);
            return installedKw > 0 ? (design[most] - design[least]) / installedKw : 0;
        });
    }
}
