namespace Mizan.Papers.Tests;

internal sealed class SallamTests
{
    private static readonly (string, double)[] Case1 = [("pv.count", 510), ("battery.capacity_kwh", 679.502), ("diesel.rated_kw", 50)];

    private static readonly (string, double)[] Case2 =
        [("pv.count", 437), ("wind.count", 16), ("battery.capacity_kwh", 601.228), ("diesel.rated_kw", 46.205)];

    [Test]
    public void Diesel_alone_costs_what_Table_4_says()
    {
        var diesel = Paper.Load("sallam-2022-case-1").Examine(Case1.ToDictionary()).Cases[0]
            .Baseline?.Metrics ?? throw new AssertionException("None.");
        using var scope = Assert.EnterMultipleScope();
        Assert.That(diesel["annual_capital_cost"], Is.EqualTo(2575.3).Within(0.1));
        Assert.That(diesel["annual_fuel_cost"], Is.EqualTo(119_380.7).Within(0.1));
        Assert.That(diesel["annual_emission_cost"], Is.EqualTo(13_081.2).Within(0.1));
        Assert.That(diesel["annual_cost"], Is.EqualTo(135_249.8).Within(0.2));
        Assert.That(diesel["lpsp"], Is.Zero);
    }

    [Test]
    public void The_published_designs_have_the_fixed_costs_of_Table_4()
    {
        var (first, second) = (Paper.Load("sallam-2022-case-1").MetricsAt(Case1), Paper.Load("sallam-2022-case-2").MetricsAt(Case2));
        using var scope = Assert.EnterMultipleScope();
        Assert.That(first["annual_replacement_cost"], Is.EqualTo(15_207.8).Within(0.1), "the paper prints 15,218.2");
        Assert.That(new[] { first["annual_capital_cost"], second["annual_capital_cost"] },
            Is.EqualTo([29_317.1, 27_029.1]).Within(0.02).Percent);
        Assert.That(new[] { first["annual_om_cost"], second["annual_om_cost"] }, Is.EqualTo([874.5, 806.5]).Within(0.2).Percent);
    }

    [Test]
    public void Both_renewable_fractions_are_offered()
    {
        var metrics = Paper.Load("sallam-2022-case-1").MetricsAt(Case1);
        Assert.That(metrics["renewable_fraction"], Is.EqualTo(1 - (metrics["diesel.energy_kwh"] / 335_459)).Within(1e-9));
        Assert.That(metrics["renewable_fraction_of_output"],
            Is.EqualTo(1 - (metrics["diesel.energy_kwh"] / metrics["pv.energy_kwh"])).Within(1e-12));
    }

    [TestCase(0, 0)]
    [TestCase(30, 20.0 / 30)]
    public void Eq_32_leaves_out_what_the_diesel_dumps(int hydroKw, double share)
    {
        // Under a load of 10 kW, either 30 kW of hydro or the diesel's least 15 kW leave a surplus.
        var metrics = Studies.Load($$"""
            site: { load: [10] }
            system:
              type: isolated-hybrid
              components:
                hydro: { type: constant-source, rated_kw: {{hydroKw}} }
                diesel: { type: generator, rated_kw: 50, fuel_price: 1 }
            """).MetricsAt();
        Assert.That(metrics["renewable_excess_fraction"], Is.EqualTo(share).Within(1e-12));
        Assert.That(metrics["excess_fraction"], Is.EqualTo(Math.Max(share, 5.0 / 15)).Within(1e-12));
    }

    [Test]
    public void Sources_and_battery_are_behind_the_inverter_unless_the_manifest_says_otherwise()
    {
        var metrics = Paper.Load("sallam-2022-case-2").MetricsAt(Case2);
        double onDc = metrics["renewable_kwh"] + metrics["battery.discharged_kwh"] - metrics["battery.charged_kwh"];
        Assert.That(metrics["inverter.to_ac_kwh"], Is.EqualTo(0.95 * onDc).Within(2).Percent);
        Assert.That(Paper.Load("sallam-2022-case-2", "wind.bus=ac").MetricsAt(Case2)["inverter.to_ac_kwh"], Is.LessThan(0.9 * onDc));
    }

    [Test]
    public void The_sensitivities_move_as_in_Tables_8_to_11()
    {
        var result = Studies.LoadFile("examples/papers/sallam-2022-case-2.yaml").Examine(Case2.ToDictionary()).Cases[0];
        Assert.That(result.Sensitivity.CountBy(each => each.Path).Select(table => table.Value), Is.EqualTo([5, 4, 4, 4]));
        foreach (var table in result.Sensitivity.GroupBy(each => each.Path))
        {
            var costs = table.Select(each => each.Result).Prepend(result.Best).Select(design => design?.Metrics["annual_cost"]);
            Assert.That(costs.ToList(), Is.Ordered.And.Unique, table.Key);
        }
    }
}
