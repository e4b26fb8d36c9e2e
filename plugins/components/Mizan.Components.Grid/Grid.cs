namespace Mizan.Components;

/// <summary>A connection to a public grid that may fail, with a tariff each way.</summary>
[Component("grid", "Buys and sells energy within limits, at flat, time-of-use or hourly prices, with outages")]
internal sealed class Grid : IGrid, IValidatableObject
{
    [Description("Price of a kWh bought: a number, { price, periods } for time of use, or a series")]
    public required Tariff BuyPrice { get; init; }

    [Description("Price of a kWh sold, in the same forms; without it or max_export_kw, nothing is exported")]
    public Tariff? SellPrice { get; init; }

    [Description("The most that can be imported; no limit unless given"), Unit("kW"), Range(0d, 1e12)]
    public Tunable? MaxImportKw { get; init; }

    [Description("The most that can be exported; no limit unless given, where there is a sell_price"), Unit("kW"), Range(0d, 1e12)]
    public Tunable? MaxExportKw { get; init; }

    [Description("Price in each month for each kW of its highest import"), Unit(Units.Money + "/kW"), Range(0d, 1e12)]
    public double DemandCharge { get; init; }

    [Description("CO2 for each kWh imported; none is counted unless given"), Unit("kg/kWh"), Range(0d, 1e6)]
    public double? Co2KgPerKwh { get; init; }

    [Description("Price of a tonne of CO2"), Unit(Units.Money + "/t"), Range(0d, 1e12)]
    public double Co2PricePerTonne { get; init; }

    [Description("Outages as a series: 1 while the grid is up, 0 while it is down")]
    public SeriesInput? Status { get; init; }

    [Description("Share of the year in which the grid is up; the outages are then drawn at random"), Fraction]
    public double? Availability { get; init; }

    [Description("Mean length of a drawn outage"), Unit("h"), Range(0d, 8760d, MinimumIsExclusive = true)]
    public double? MeanOutageHours { get; init; }

    [Description("Seed of the drawn outages, apart from the study's; 1 unless given")]
    public int? OutageSeed { get; init; }

    [Description("Years of outages to draw, each of which is simulated; 1 unless given"), Range(1, 1000)]
    public int? OutageYears { get; init; }

    [Description("Whether metrics are the mean of those years, or those of each design's worst; mean unless given")]
    public OverYears? OverYears { get; init; }

    [Description("What the connection costs, per kW of max_import_kw or, with per: unit, as a whole")]
    public Cost? Cost { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Status is not null && Availability is not null)
            yield return new("give the outages by status or by availability, not both", [nameof(Availability)]);
        if (Availability is > 0 and < 1 && MeanOutageHours is null)
            yield return new("outages cannot be drawn from this alone; add mean_outage_hours", [nameof(Availability)]);
        (string Name, object? Value)[] drawing =
        [
            (nameof(MeanOutageHours), MeanOutageHours), (nameof(OutageSeed), OutageSeed),
            (nameof(OutageYears), OutageYears), (nameof(OverYears), OverYears),
        ];
        foreach (var (name, _) in drawing.Where(option => option.Value is not null && Availability is null))
            yield return new("it applies to drawn outages only; add availability, or leave it out", [name]);
        if (Co2PricePerTonne > 0 && Co2KgPerKwh is null or 0)
            yield return new("there is no CO2 to price; add co2_kg_per_kwh", [nameof(Co2PricePerTonne)]);
        if (Cost?.Per == CostBasis.Size && MaxImportKw is null)
            yield return new("a cost per kW needs max_import_kw; add that, or per: unit", [nameof(Cost)]);
    }

    public GridConnection Prepare(string name, IModelBuilder model)
    {
        var site = model.Site;
        if (SellPrice is null && MaxExportKw is { Max: > 0 }) model.Note($"'{name}' has no sell_price, so its exports earn nothing.");
        if (Co2KgPerKwh is null) model.Note($"'{name}' has no co2_kg_per_kwh, so its imports count as free of CO2.");
        if (OverYears is not null && OutageYears is null or 1)
            model.Note($"'{name}' draws one year of outages, so over_years does nothing.");
        return new(BuyPrice.ForEachStep(site), SellPrice?.ForEachStep(site) ?? new double[site.Time.Steps])
        {
            MaxImportKw = MaxImportKw,
            MaxExportKw = MaxExportKw ?? (SellPrice is null ? new Tunable(0) : null),
            DemandCharge = DemandCharge,
            Co2KgPerKwh = Co2KgPerKwh ?? 0,
            Co2PricePerKg = Co2PricePerTonne / 1000,
            Outages = Status is { } status ? [Outages.Read(status, name, model)] : Draw(name, model),
            OverYears = OverYears ?? Mizan.OverYears.Mean,
            Equipment = Cost is null ? null : new Connection(MaxImportKw ?? 1) { Cost = Cost },
        };
    }

    private ReadOnlyMemory<bool>[] Draw(string name, IModelBuilder model)
    {
        if (Availability is not (< 1 and double availability)) return [];
        var time = model.Site.Time;
        double meanHours = MeanOutageHours ?? 8760;
        var years = Enumerable.Range(0, OutageYears ?? 1)
            .Select(year => Outages.Draw(time, availability, meanHours, new SeededRandom(OutageSeed ?? 1, year))).ToList();
        if (Outages.MeanHours(years[0], time) is var drawn && Math.Abs(drawn - meanHours) > 0.1 * meanHours && availability > 0)
        {
            model.Warn($"The outages of '{name}' last {drawn:0.##} h on average, not {meanHours:0.##} h: no nearer length "
                + $"gives that availability in steps of {time.StepMinutes} minutes.");
        }
        return [.. years.Select(year => new ReadOnlyMemory<bool>(year))];
    }

    private sealed class Connection(Tunable sizeKw) : Equipment
    {
        public override Tunable UnitSize => sizeKw;
    }
}
