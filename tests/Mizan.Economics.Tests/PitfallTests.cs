namespace Mizan.Economics.Tests;

/// <summary>Faults that other sizing tools have had in their costs, tried on whole microgrids over 10 undiscounted years.</summary>
internal sealed class PitfallTests
{
    /// <summary>10 kW from it burn 0.08 × 20 + 0.25 × 10 = 4.1 litres an hour, and its 43,800 hours last five years.</summary>
    private const string Diesel = """
        diesel: { type: generator, rated_kw: 20, fuel_slope: 0.25, fuel_intercept: 0.08, fuel_price: 1,
          cost: { capital: 500, om_per_hour: 0.01, life_years: 10, life_hours: 43800 } }
        """;

    private const double DieselNpc = (2 * 10_000) + (10 * 35_916) + (10 * 8760 * 0.2);

    [Test]
    public void The_cost_does_not_depend_on_the_step([Values(60, 30, 15, 10)] int minutes) =>
        Assert.That(Price("[10]", Diesel, $"site.step_minutes={minutes}")["npc"], Is.EqualTo(DieselNpc).Within(1e-5));

    [Test]
    public void A_repeated_day_costs_what_that_day_written_365_times_does()
    {
        string day = string.Join(',', Enumerable.Range(0, 24).Select(hour => 8 + (4 * (hour % 2))));
        double[] costs = [Price($"[{day}]", Diesel)["npc"], Price($"[{string.Join(',', Enumerable.Repeat(day, 365))}]", Diesel)["npc"]];
        Assert.That(costs, Is.All.EqualTo(DieselNpc).Within(1e-5));
    }

    [Test]
    public void A_grid_that_is_too_dear_to_use_adds_nothing() =>
        Assert.That(Price("[10]", $"mains: {{ type: grid, buy_price: 100 }}, {Diesel}")["npc"], Is.EqualTo(DieselNpc).Within(1e-5));

    [TestCase("life-cycle", 1)]
    [TestCase("annual-system-cost", 1)]
    [TestCase("component-annuity", 1)]
    [TestCase("grid-tied-cost", 1)]
    [TestCase("life-cycle", 0)]
    public void Every_kind_of_component_is_in_the_total(string method, int count)
    {
        const string Cost = "cost: { capital: 10, om_per_year: 1, life_years: 10 }";
        var metrics = Price("[0]", $$"""
            a: { type: constant-source, bus: dc, rated_kw: 1, count: {{count}}, {{Cost}} },
            b: { type: battery, capacity_kwh: 2, count: {{count}}, {{Cost}} },
            c: { type: converter, rated_kw: 4, count: {{count}}, {{Cost}} },
            d: { type: generator, rated_kw: 8, fuel_price: 1, count: {{count}}, {{Cost}} },
            e: { type: electrolyzer, rated_kw: 16, count: {{count}}, {{Cost}} },
            f: { type: hydrogen-tank, capacity_kg: 32, count: {{count}}, {{Cost}} },
            g: { type: fuel-cell, rated_kw: 64, count: {{count}}, {{Cost}} },
            h: { type: grid, buy_price: 1, max_import_kw: {{128 * count}}, {{Cost}} }
            """, $"economics.type={method}");
        Assert.That("abcdefgh".Select(name => metrics[$"{name}.npc"]),
            Is.EqualTo(Enumerable.Range(0, 8).Select(power => 20.0 * count * (1 << power))).Within(1e-9));
        Assert.That(metrics["npc"], Is.EqualTo(20 * 255 * count).Within(1e-9));
    }

    [TestCase("diesel.cost.om_per_hour=0", DieselNpc - 17_520)]
    [TestCase("diesel.cost.om_per_year=0", DieselNpc)]
    [TestCase("diesel.cost.replacement=0", DieselNpc - 10_000)]
    [TestCase("diesel.fuel_price=0", DieselNpc - 359_160)]
    [TestCase("diesel.fuel_intercept=0", DieselNpc - (87_600 * 1.6))]
    [TestCase("economics={ years: 10, discount_rate: 4%, inflation: 4% }", DieselNpc)]
    public void A_zero_is_used(string setting, double npc) =>
        Assert.That(Price("[10]", Diesel, setting)["npc"], Is.EqualTo(npc).Within(1e-5));

    private static IReadOnlyDictionary<string, double> Price(string load, string components, params string[] settings) => Studies.Load($$"""
        { site: { load: {{load}} },
          system: { type: microgrid, components: { {{components}} } },
          economics: { years: 10, discount_rate: 0 } }
        """, settings).MetricsAt();
}
