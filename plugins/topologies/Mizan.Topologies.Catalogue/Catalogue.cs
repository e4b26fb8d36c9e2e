namespace Mizan.Topologies;

/// <summary>
/// How many of each product to buy so that a year's generation covers a year's load, with no time steps: the problem of
/// Abdel-hamed et al. (2019), doi 10.21625/essd.v4i3.673. Equation numbers in this plugin are theirs.
/// </summary>
[Topology("catalogue", "Counts of products from a table that meet a yearly energy balance")]
internal sealed class Catalogue : ITopology
{
    public const double UsualShear = 1.0 / 7;

    [Description("A row for each product: its name, kind, size, prices, life and max_count")]
    public required TableInput Products { get; init; }

    [Description("Makers' curves for turbines, a row for each point: product, wind_m_s, power_kw")]
    public TableInput? PowerCurves { get; init; }

    [Description("The load in two figures, in place of site.load")]
    public DailyLoad? Load { get; init; }

    [Description("Twelve monthly means of the weather, in place of site.weather")]
    public MonthlyMeans? MonthlyMeans { get; init; }

    [Description("The Weibull shape k of the wind; if left out, fitted to hourly speeds, or 2 with monthly means"), Range(1d, 20d)]
    public double? WeibullShape { get; init; }

    [Description("Exponent of the power law by which wind speed grows with height"), Range(0d, 1d)]
    public double ShearExponent { get; init; } = UsualShear;

    [Description("The efficiencies by whose product the load is divided")]
    public Efficiencies Efficiency { get; init; } = new();

    [Description("The days of load that the batteries must hold; needed where the table has batteries")]
    public Autonomy? Autonomy { get; init; }

    [Description("The generators' hours, fuel and emissions; needed where the table has generators")]
    public DieselOptions? Diesel { get; init; }

    [Description("The DC voltage: batteries then come in whole strings, and controllers may be rated by current_a")]
    [Unit("V"), Range(1d, 1e5)]
    public double? DcVoltageV { get; init; }

    [Description("The years over which costs are added up"), Unit("years"), Range(1, 200)]
    public int Years { get; init; } = 20;

    [Description("The most CO2 allowed in a year; no cap if left out"), Unit("kg"), Range(0d, 1e15)]
    public double? MaxCo2Kg { get; init; }

    public void Define(IModelBuilder model)
    {
        var plant = new Plant(this, ProductTable.Read(this, new Climate(this, model), model), model);
        new CatalogueQuantities(plant, model).Declare();
        model.Describe((design, details) => CatalogueDetails.Add(plant, design, details));
        model.Warn("A yearly balance does not prove hour-by-hour supply. Simulate the chosen sizes as a microgrid before relying on them.");
    }
}
