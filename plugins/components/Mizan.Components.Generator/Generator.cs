namespace Mizan.Components;

/// <summary>
/// A fuelled generator with a straight fuel curve: a running unit burns intercept × rated + slope × output litres an hour.
/// It starts at once and at no cost.
/// </summary>
[Component("generator", "Burns fuel to make power on demand, between a minimum load and its rating")]
internal sealed class Generator : Equipment, IGenerator, IValidatableObject
{
    private const double DieselCo2KgPerL = 2.68;

    [Description("Rating of one unit"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("The least that a running unit makes, as a share of its rating"), Fraction]
    public double MinLoad { get; init; } = 0.3;

    [Description("Price of a litre of fuel"), Unit(Units.Money + "/l"), Range(0d, 1e12)]
    public required double FuelPrice { get; init; }

    [Description("Fuel for each kWh made"), Unit("l/kWh"), Range(0d, 1e6)]
    public double FuelSlope { get; init; } = 0.246;

    [Description("Fuel for each hour of running and kW of rating"), Unit("l/h/kW"), Range(0d, 1e6)]
    public double FuelIntercept { get; init; } = 0.08415;

    [Description("Below 1, multiplies the usable rating and divides the fuel and the CO2 for each kWh"), Fraction, Range(0.01, 1d)]
    public double Condition { get; init; } = 1;

    [Description("CO2 from a litre of fuel; that of diesel unless this or co2_kg_per_kwh is given"), Unit("kg/l"), Range(0d, 1e6)]
    public double? Co2KgPerL { get => field ?? (Co2KgPerKwh is null ? DieselCo2KgPerL : null); init; }

    [Description("CO2 for each kWh made, in place of co2_kg_per_l"), Unit("kg/kWh"), Range(0d, 1e6)]
    public double? Co2KgPerKwh { get; init; }

    [Description("Price of a tonne of CO2"), Unit(Units.Money + "/t"), Range(0d, 1e12)]
    public double Co2PricePerTonne { get; init; }

    public override Tunable UnitSize => RatedKw;

    private double LitresPerKwh => FuelSlope / Condition;

    private double Co2KgPerKwhMade => (Co2KgPerKwh ?? 0) / Condition;

    private double Co2PricePerKg => Co2PricePerTonne / 1000;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Co2KgPerL is not null && Co2KgPerKwh is not null)
            yield return new("give co2_kg_per_l or co2_kg_per_kwh, not both", [nameof(Co2KgPerKwh)]);
    }

    public GeneratorDefinition Prepare(string name, IModelBuilder model)
    {
        Quantity energy = model.Get($"{name}.energy_kwh"), hours = model.Get($"{name}.hours");
        var fuel = model.Derive($"{name}.fuel_l", "l", "Fuel burnt in a year",
            design => (FuelIntercept * TotalSize(design) * design[hours]) + (LitresPerKwh * design[energy]));
        var co2 = model.Derive($"{name}.co2_kg", "kg", "CO2 emitted in a year",
            design => Co2KgPerL is { } perLitre ? perLitre * design[fuel] : Co2KgPerKwhMade * design[energy]);

        List<YearlyCost> costs = [new(YearlyCostKind.Fuel, design => FuelPrice * design[fuel])];
        if (Co2PricePerTonne > 0) costs.Add(new(YearlyCostKind.Emissions, design => Co2PricePerKg * design[co2]));
        return new GeneratorDefinition<Set>((batch, vector) => Start(batch.Get(RatedKw, vector))) { Co2Kg = co2, YearlyCosts = costs };
    }

    private Set Start(Lanes ratedKw)
    {
        double pricePerLitre = FuelPrice + (Co2PricePerKg * (Co2KgPerL ?? 0));
        double wearPerHour = Cost is null ? 0 : Cost.OmPerHour + (Cost.Replacement / Cost.LifeHours ?? 0);
        return new(
            MinKw: Math.Min(MinLoad, Condition) * ratedKw,
            MaxKw: Condition * ratedKw,
            CostPerHour: (pricePerLitre * FuelIntercept * ratedKw) + (wearPerHour * (Cost?.Per == CostBasis.Unit ? 1 : ratedKw)),
            CostPerKwh: (pricePerLitre * LitresPerKwh) + (Co2PricePerKg * Co2KgPerKwhMade));
    }

    private readonly record struct Set(Lanes MinKw, Lanes MaxKw, Lanes CostPerHour, Lanes CostPerKwh) : IGeneratorModel
    {
        public void Step(int step, Lanes outputKw, Lanes unitsOn)
        {
            // Nothing changes: on a straight curve, the year's fuel follows from its energy and hours.
        }
    }
}
