using System.Text.Json;
using static Mizan.Microgrid.Tests.Systems;

namespace Mizan.Microgrid.Tests;

public class PitfallTests
{
    private const string Diesel = "diesel: { type: generator, rated_kw: 20, fuel_slope: 0.25, fuel_intercept: 0.08, fuel_price: 1 }";

    [Test]
    public void The_reference_designs_agree_with_an_independent_implementation()
    {
        var designs = JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(
            File.ReadAllText(Repository.Shared("reference/island.json"))) ?? [];
        Assert.That(designs, Has.Count.EqualTo(6));
        foreach (var (file, expected) in designs)
        {
            var metrics = Studies.LoadFile(Repository.Shared($"reference/{file}")).MetricsAt();
            foreach (var (name, value) in expected)
                Assert.That(metrics[name], Is.EqualTo(value).Within(1e-9 * Math.Max(1, value)), $"{file} {name}");
        }
    }

    [Test]
    public void Sums_know_the_step_length([Values(60, 30, 15)] int minutes)
    {
        var metrics = Build("[10]", "load-following", [Diesel], Text($"site.step_minutes={minutes}")).MetricsAt();
        Assert.That(new[] { metrics["served_kwh"], metrics["diesel.fuel_l"] }, Is.EqualTo(new[] { 87_600, 35_916 }).Within(1e-6));
    }

    [TestCase("min_load=0", "dumped_kwh", 0)]
    [TestCase("min_load=75%", "dumped_kwh", 5 * 8760)]
    [TestCase("condition=40%", "diesel.fuel_l", (1.6 + 5) * 8760)]
    [TestCase("co2_kg_per_kwh=0.7", "co2_kg", 7 * 8760)]
    [TestCase("co2_kg_per_l=2", "co2_kg", 2 * 35_916)]
    public void A_generators_options_take_effect(string setting, string metric, double expected) => Assert.That(
        Build("[10]", "load-following", [Diesel], $"system.components.diesel.{setting}").MetricsAt()[metric],
        Is.EqualTo(expected).Within(1e-6));

    // Six hours with 90 kW over, then 10 kW short, for a lossless battery of 100 kWh that starts empty.
    [TestCase("max_soc: 100%", "charge_kw", 0, new double[] { 90, 10, 0 })]
    [TestCase("max_soc: 60%", "charge_kw", 0, new double[] { 60, 0, 0 })]
    [TestCase("max_charge_rate: 0.4", "charge_kw", 0, new double[] { 40, 40, 20 })]
    [TestCase("max_discharge_rate: 0.04", "discharge_kw", 5, new double[] { 0, 4, 4 })]
    public void A_batterys_limits_take_effect(string option, string column, int hour, double[] expected)
    {
        string battery = $"b: {{ type: battery, capacity_kwh: 100, initial_soc: 0, {Lossless}, {option} }}";
        var trace = Build("[10]", "load-following", [Sun(Day(1, 1, 1, 1, 1, 1)), battery]).Trace();
        Assert.That(trace[$"b.{column}"].Skip(hour).Take(3), Is.EqualTo(expected).Within(1e-9));
    }

    [TestCase(100, 0)]
    [TestCase(0.42, 0)]
    [TestCase(0.40, 87_600)]
    [TestCase(0.1, 87_600)]
    public void The_grid_is_used_only_below_the_generators_41_cents(double price, double importedKwh) => Assert.That(
        Build("[10]", "load-following", [Text($"mains: {{ type: grid, buy_price: {price} }}"), Diesel]).MetricsAt()["imported_kwh"],
        Is.EqualTo(importedKwh));

    [Test]
    public void A_shortfall_of_rounding_starts_no_generator() =>
        Assert.That(Build("[50.0000000001]", "load-following", [Sun("[0.5]"), Diesel]).MetricsAt()["diesel.hours"], Is.Zero);

    [Test]
    public void The_weekend_does_not_slip_after_a_leap_day()
    {
        using var scratch = new Scratch();
        var rows = Enumerable.Range(0, 8784).Select(hour => Text($"{new DateTime(2024, 1, 1).AddHours(hour):yyyy-MM-dd HH:mm},1"));
        string load = scratch.Write("load.csv", string.Join('\n', rows.Prepend("time,load_kw")));
        var prices =
            Build($"'{load}'", "load-following", ["g: { type: grid, buy_price: { price: 2, periods: [{ price: 1, days: weekends }] } }"])
            .Trace()["g.buy_price"];
        Assert.That(Enumerable.Range(59, 4).Select(day => prices[day * 24]), Is.EqualTo(new[] { 2, 1, 1, 2 }), "1 to 4 March");
    }

    [TestCase("b: { type: battery, bus: dc, capacity_kwh: 1 }", "converter")]
    [TestCase("t: { type: hydrogen-tank, capacity_kg: 1 }", "electrolyzer")]
    [TestCase("b: { type: battery, capacity_kwh: 1, min_soc: 0.9, max_soc: 0.5 }", "above max_soc")]
    [TestCase("b: { type: battery, capacity_kwh: 1, self_discharge_per_month: 1 }", "write 1%")]
    [TestCase("g: { type: grid, buy_price: 1, availability: 90% }", "mean_outage_hours")]
    [TestCase("g: { type: grid, buy_price: 1, outage_years: 3 }", "availability")]
    [TestCase("g: { type: grid, buy_price: 1, bus: dc }", "AC bus")]
    [TestCase("g: { type: grid, buy_price: { periods: [{ price: 1, to_hour: 6 }] } }", "no period covers")]
    public void What_cannot_work_is_refused_with_its_line(string component, string cause) =>
        Assert.That(Studies.Refusal(() => Build("[1]", "load-following", [component])), Does.Contain(cause).And.Contain(":7:"));

    [Test]
    public void A_load_in_watts_is_warned_of() =>
        Assert.That(Build("[10000]", "load-following", [Diesel]).Warnings, Has.Some.Contain("unit: W"));
}
