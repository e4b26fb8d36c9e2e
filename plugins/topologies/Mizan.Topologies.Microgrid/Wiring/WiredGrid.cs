namespace Mizan.Topologies;

/// <summary>A grid connection, with its quantities and its bill.</summary>
internal sealed class WiredGrid
{
    public WiredGrid(string name, IGrid grid, IModelBuilder model)
    {
        (Name, Terms) = (name, grid.Prepare(name, model));
        (BuyPrice, SellPrice) = (Terms.BuyPrice.ToArray(), Terms.SellPrice.ToArray());
        int steps = model.Site.Time.Steps;
        Outages = Terms.Outages.Count > 0 ? [.. Terms.Outages.Select(year => year.ToArray())] : [new bool[steps]];
        if (BuyPrice.Length != steps || SellPrice.Length != steps || Outages.Any(year => year.Length != steps))
            throw new InputException(grid, null, $"its prices and outages need a value for each of the year's {steps} steps");
        if (!BuyPrice.Concat(SellPrice).Concat([Terms.DemandCharge, Terms.Co2KgPerKwh, Terms.Co2PricePerKg]).All(double.IsFinite))
            throw new InputException(grid, null, "one of its prices is not a number");

        Imported = model.Declare($"{name}.imported_kwh", "kWh", "Energy bought");
        Exported = model.Declare($"{name}.exported_kwh", "kWh", "Energy sold");
        PeakImport = model.Declare($"{name}.peak_import_kw", "kW", "Highest import in any step");
        OutageHours = model.Declare($"{name}.outage_hours", "h", "Time in which it is down");
        Purchases = model.Declare($"{name}.purchases", Units.Money + "/year", "Paid for energy in a year");
        DemandCharges = model.Declare($"{name}.demand_charges", Units.Money + "/year", "Paid for the months' highest imports in a year");
        Sales = model.Declare($"{name}.sales", Units.Money + "/year", "Earned for energy in a year");
        Co2 = model.Derive($"{name}.co2_kg", "kg", "CO2 emitted for its imports", design => Terms.Co2KgPerKwh * design[Imported]);

        List<YearlyCost> bill = [new(YearlyCostKind.Purchases, design => design[Purchases] + design[DemandCharges])];
        if (Terms.MaxExportKw is not { Max: 0 }) bill.Add(new(YearlyCostKind.Sales, design => -design[Sales]));
        if (Terms.Co2PricePerKg > 0) bill.Add(new(YearlyCostKind.Emissions, design => Terms.Co2PricePerKg * design[Co2]));
        model.AddAsset(new(name) { Equipment = Terms.Equipment, YearlyCosts = bill });
    }

    public string Name { get; }

    public GridConnection Terms { get; }

    public double[] BuyPrice { get; }

    public double[] SellPrice { get; }

    /// <summary>At least one year.</summary>
    public bool[][] Outages { get; }

    public Quantity Imported { get; }

    public Quantity Exported { get; }

    public Quantity PeakImport { get; }

    public Quantity OutageHours { get; }

    public Quantity Purchases { get; }

    public Quantity DemandCharges { get; }

    public Quantity Sales { get; }

    public Quantity Co2 { get; }
}
