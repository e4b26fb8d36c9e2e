using static Mizan.Microgrid.Tests.Systems;

namespace Mizan.Microgrid.Tests;

public class HandWorkedTests
{
    private const string Diesel = "diesel: { type: generator, rated_kw: 50, min_load: 40%, fuel_price: 1 }";

    [Test]
    public void Load_following_makes_only_what_the_battery_cannot()
    {
        var trace = Build(Day(10, 25, 10, 90, 10), "load-following",
            [Sun(Day(0, 0, 0, 0, 0.6)), $"battery: {{ type: battery, capacity_kwh: 40, initial_soc: 50%, {Lossless} }}", Diesel]).Trace();
        trace.Begins("diesel.output_kw", 0, 20, 20, 50, 0);
        trace.Begins("battery.stored_kwh", 10, 5, 15, 0, 40);
        trace.Begins("unmet_kw", 0, 0, 0, 25, 0);
        trace.Begins("dumped_kw", 0, 0, 0, 0, 10);
    }

    [TestCase("70%", new[] { 50.0, 50, 0, 0 }, new[] { 40.0, 80, 70, 60 })]
    [TestCase("100%", new[] { 50.0, 50, 30, 0 }, new[] { 40.0, 80, 100, 90 })]
    public void Cycle_charging_runs_hard_until_the_set_point(string setPoint, double[] outputKw, double[] storedKwh)
    {
        var trace = Build("[10]", $"{{ type: cycle-charging, set_point: {setPoint} }}",
            [$"battery: {{ type: battery, capacity_kwh: 100, initial_soc: 0, {Lossless} }}", Diesel]).Trace();
        trace.Begins("diesel.output_kw", outputKw);
        trace.Begins("battery.stored_kwh", storedKwh);
    }

    [Test]
    public void Backup_refills_through_the_converter_and_discharges_in_outages_only()
    {
        var trace = Build("[8]", "{ type: backup, set_point: 50% }",
        [
            $"battery: {{ type: battery, bus: dc, capacity_kwh: 50, initial_soc: 0, {Lossless} }}",
            "link: { type: converter, rated_kw: 20, efficiency: 80% }",
            $"mains: {{ type: grid, buy_price: 0.1, status: {Day(1, 1, 1, 0, 0, 0, 1, 1, 1)} }}",
        ]).Trace();
        trace.Begins("mains.import_kw", 28, 19.25, 8, 0, 0, 0, 28);
        trace.Begins("battery.stored_kwh", 16, 25, 25, 15, 5, 0, 16);
        trace.Begins("unmet_kw", 0, 0, 0, 0, 0, 4, 0);
    }

    [Test]
    public void Hydrogen_takes_a_surplus_before_the_grid_and_gives_it_back_with_its_losses()
    {
        var trace = Build(Day(10, 10, 10, 10), "load-following",
        [
            Sun(Day(0.7, 0.7)), "maker: { type: electrolyzer, rated_kw: 40, efficiency: 75% }",
            "tank: { type: hydrogen-tank, capacity_kg: 1, min_soc: 0, initial_soc: 0, efficiency: 80% }",
            "cell: { type: fuel-cell, rated_kw: 9, efficiency: 50% }", "mains: { type: grid, buy_price: 0.1, sell_price: 0.2 }",
        ]).Trace();
        trace.Begins("tank.stored_kwh", 30, 39.7, 17.2, 0);
        trace.Begins("mains.export_kw", 20, 60 - (9.7 / 0.75), 0, 0);
        trace.Begins("mains.import_kw", 0, 0, 1, 10 - (17.2 * 0.4));
    }

    [Test]
    public void Of_two_generators_the_one_that_is_cheaper_for_the_whole_step_runs()
    {
        var trace = Build(Day(10, 80, 120), "load-following",
            ["large: { type: generator, rated_kw: 100, fuel_price: 1 }", "small: { type: generator, rated_kw: 30, fuel_price: 1 }"])
                .Trace();
        trace.Begins("small.units_on", 1, 0, 1);
        trace.Begins("large.units_on", 0, 1, 1);
    }

    [Test]
    public void As_few_units_run_as_are_needed_and_they_share_their_hours()
    {
        var metrics = Build(Day(5, 20, 21, 70), "load-following",
            ["diesel: { type: generator, count: 3, rated_kw: 20, fuel_price: 1, fuel_slope: 0.25, fuel_intercept: 0.1 }"]).MetricsAt();
        Assert.That(metrics["diesel.hours"], Is.EqualTo(365 * 7 / 3.0).Within(1e-9));
        Assert.That(metrics["diesel.fuel_l"], Is.EqualTo(365 * ((7 * 2) + (0.25 * (6 + 20 + 21 + 60)))).Within(1e-6));
    }

    [Test]
    public void Stores_start_with_what_their_warm_up_leaves()
    {
        string sun = Sun(Day(0.01));
        var battery = Build("[0]", "load-following", [sun, $"b: {{ type: battery, capacity_kwh: 1000, {Lossless} }}"]).MetricsAt();
        var hydrogen = Build("[0]", "load-following",
        [
            sun, "e: { type: electrolyzer, rated_kw: 9, efficiency: 1 }", "t: { type: hydrogen-tank, capacity_kg: 100, min_soc: 0 }",
            "f: { type: fuel-cell, rated_kw: 1 }",
        ]).MetricsAt();
        Assert.That(battery["b.initial_kwh"], Is.EqualTo(14).Within(1e-9));
        Assert.That(hydrogen["t.initial_kwh"], Is.EqualTo(365).Within(1e-9));
    }

    [Test]
    public void Self_discharge_takes_its_share_each_month()
    {
        var metrics = Build("[0]", "load-following",
            ["b: { type: battery, capacity_kwh: 100, initial_soc: 1, self_discharge_per_month: 5% }"]).MetricsAt();
        Assert.That(metrics["b.final_kwh"], Is.EqualTo(100 * Math.Pow(0.95, 12)).Within(1e-8));
    }

    [Test]
    public void A_bill_has_its_periods_and_its_monthly_peaks()
    {
        var metrics = Build(Day(10, 30), "load-following",
            ["g: { type: grid, demand_charge: 2, co2_kg_per_kwh: 0.5, buy_price: { price: 1, periods: [{ price: 3, from_hour: 1.5 }] } }"])
            .MetricsAt();
        Assert.That(metrics["g.purchases"], Is.EqualTo(365 * (10 + (30 * 2))).Within(1e-6));
        Assert.That(metrics["g.demand_charges"], Is.EqualTo(12 * 30 * 2));
        Assert.That(metrics["co2_kg"], Is.EqualTo(365 * 20));
    }

    [Test]
    public void The_swings_of_export_and_the_mismatch_are_those_of_the_day()
    {
        var metrics =
            Build("[0]", "load-following", [Sun(Day(0.3, 0.4)), "g: { type: grid, buy_price: 1, sell_price: 1, max_export_kw: 35 }"])
            .MetricsAt();
        string[] names =
            ["max_export_kw", "min_export_kw", "max_export_ramp_kw", "renewable_mismatch_kw", "dumped_renewable_kwh", "g.sales"];
        Assert.That(
            names.Select(name => metrics[name]), Is.EqualTo(new[] { 35, 0, 35, Math.Sqrt(2500 / 24.0), 365 * 5, 365 * 65 }).Within(1e-8));
    }

    [Test]
    public void Drawn_outages_take_exactly_their_share_and_the_worst_year_is_worse_than_the_mean()
    {
        static IReadOnlyDictionary<string, double> Over(string years) => Build(Day(10, 30), "load-following",
            [$"g: {{ type: grid, buy_price: 1, availability: 90%, mean_outage_hours: 4, outage_years: 5, over_years: {years} }}"])
                .MetricsAt();
        Assert.That(Over("mean")["g.outage_hours"], Is.EqualTo(876));
        Assert.That(Over("worst")["unmet_kwh"], Is.GreaterThan(Over("mean")["unmet_kwh"]));
    }
}
