namespace Mizan.Topologies;

/// <summary>Names a catalogue's figures, limits and assets in the model.</summary>
internal sealed class CatalogueQuantities(Plant plant, IModelBuilder model)
{
    public void Declare()
    {
        DeclareCosts();
        DeclareEnergy();
        DeclareSizes();
        foreach (var product in plant.Products) model.AddAsset(AssetOf(product));
    }

    private void DeclareCosts()
    {
        double years = plant.Options.Years, requiredKwh = plant.RequiredKwh;
        var total = model.Derive("total_cost", Units.Money, "Undiscounted cost over the project", plant.Cost.Of);
        var yearly = model.Derive("total_cost_per_year", $"{Units.Money}/year", "Total cost a year", design => design[total] / years);
        var perKwh = model.Derive(
            "total_cost_per_kwh", $"{Units.Money}/kWh", "Total cost per kWh required", design => design[yearly] / requiredKwh);
        model.Highlight(yearly, perKwh);

        if (Relaxation.LeastCost(plant) is not { } bound)
        {
            model.Warn("No choice of these products meets every requirement; raise some max_count, the diesel hours or the CO2 cap.");
            return;
        }
        const string Basis = "linear relaxation";
        model.SetLowerBound(total, bound, Basis);
        model.SetLowerBound(yearly, bound / years, Basis);
        if (requiredKwh > 0) model.SetLowerBound(perKwh, bound / years / requiredKwh, Basis);
    }

    private void DeclareEnergy()
    {
        double loadKwh = plant.MonthlyLoadKwh.Sum();
        model.Derive("load_kwh", "kWh", "Yearly load", _ => loadKwh);
        model.Derive("required_kwh", "kWh", "Yearly load over the overall efficiency", _ => plant.RequiredKwh);
        var energy = model.Derive("energy_kwh", "kWh", "Yearly output of all sources", plant.Energy.Of);
        model.Derive("surplus_kwh", "kWh", "Yearly output beyond what is required", design => design[energy] - plant.RequiredKwh);
        model.Derive("wind_kwh", "kWh", "Yearly output of the turbines", EnergyOf(Kind.Wind).Of);
        model.Derive("pv_kwh", "kWh", "Yearly output of the modules", EnergyOf(Kind.Pv).Of);
        var diesel = model.Derive("generated_kwh", "kWh", "Yearly output of the generators", EnergyOf(Kind.Generator).Of);
        var renewable = model.Derive(
            "renewable_fraction", Units.Fraction, "Renewable share of output", design => 1 - (design[diesel] / design[energy]));
        model.Derive("fuel_l", "l", "Yearly fuel", plant.Sum(product => new(0, product.Running.Litres)).Of);
        var co2 = model.Derive("co2_kg", "kg", "Yearly CO2", plant.Co2.Of);
        model.Highlight(energy, renewable, co2);
        model.RequireAtLeast(energy, plant.RequiredKwh);
        if (plant.Options.MaxCo2Kg is { } cap) model.RequireAtMost(co2, cap);
    }

    private void DeclareSizes()
    {
        Size("wind_kw", "kW", "turbines", Kind.Wind);
        var pv = Size("pv_kw", "kW", "modules", Kind.Pv);
        Size("generator_kw", "kW", "generators", Kind.Generator);
        var battery = Size("battery_kwh", "kWh", "batteries", Kind.Battery);
        var controllers = Size("controller_kw", "kW", "controllers", Kind.Controller);
        var inverters = Size("inverter_kw", "kW", "inverters", Kind.Inverter);
        if (plant.RequiredBatteryKwh > 0) model.RequireAtLeast(battery, plant.RequiredBatteryKwh);
        if (plant.RequiredInverterKw > 0) model.RequireAtLeast(inverters, plant.RequiredInverterKw);
        if (!plant.Offers(Kind.Controller)) return;

        // Eq. 28, as a share, so that breaking it weighs as much as breaking the other limits.
        var uncontrolled = model.Derive("uncontrolled_pv_fraction", Units.Fraction, "Share of the modules' rating without a controller",
            design => design[pv] > design[controllers] ? 1 - (design[controllers] / design[pv]) : 0);
        model.RequireAtMost(uncontrolled, 0);
    }

    private Quantity Size(string name, string unit, string plural, Kind kind) =>
        model.Derive(name, unit, $"Size of all the {plural}", plant.SizeOf(kind).Of);

    private Total EnergyOf(Kind kind) => plant.Sum(each => each.Kind == kind ? new(each.MonthlyKwh.Sum(), each.Running.Kwh) : default);

    private Asset AssetOf(Product product)
    {
        if (product.Kind != Kind.Generator) return new(product.Name) { Equipment = product };
        return new(product.Name)
        {
            Equipment = product,
            RunningHours = YearlyHours,
            YearlyCosts =
            [
                new(YearlyCostKind.Fuel, design => design[product.Count] * YearlyHours(design) * product.Running.FuelCost),
                new(YearlyCostKind.Emissions, design => design[product.Count] * YearlyHours(design) * product.Running.Co2Cost),
            ],
        };
    }

    private double YearlyHours(Design design) => Months.DaysAYear * design[plant.HoursPerDay];
}
