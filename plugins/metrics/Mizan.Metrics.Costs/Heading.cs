namespace Mizan.Metrics;

/// <summary>A kind of cost, as tables and metrics name it.</summary>
/// <param name="Label">Its column in tables.</param>
/// <param name="Metric">The metric that holds it as a yearly amount.</param>
/// <param name="Kind">The yearly costs that it gathers; null for the price of equipment.</param>
internal sealed record Heading(string Label, string Metric, YearlyCostKind? Kind = null)
{
    public static readonly Heading Capital = new("Capital", "annual_capital_cost");
    public static readonly Heading Replacement = new("Replacement", "annual_replacement_cost");
    public static readonly Heading Salvage = new("Salvage", "annual_salvage_cost");

    public static readonly Heading[] All =
    [
        Capital,
        Replacement,
        new("O&M", "annual_om_cost", YearlyCostKind.Operation),
        new("Fuel", "annual_fuel_cost", YearlyCostKind.Fuel),
        new("Purchases", "annual_purchase_cost", YearlyCostKind.Purchases),
        new("Sales", "annual_sales_cost", YearlyCostKind.Sales),
        new("Emissions", "annual_emission_cost", YearlyCostKind.Emissions),
        new("Penalties", "annual_penalty_cost", YearlyCostKind.Penalties),
        Salvage,
    ];
}
