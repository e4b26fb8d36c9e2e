namespace Mizan.Catalogue.Tests;

public class CostAndSizingTests
{
    private const string Generator = "kind=generator rated_kw=2", Diesel = "system.diesel={ hours_per_day: 5, fuel_price: 2 }";
    private const string Battery = "kind=battery capacity_ah=200 voltage_v=12", NoAutonomy = "system.autonomy=0";

    [TestCase("kind=pv rated_kw=1 installation=30 om_per_year=2", 20, 100 + 30 + 40)]
    [TestCase("kind=pv rated_kw=1 life_years=30", 20, 100)]
    [TestCase("kind=inverter rated_kw=1 installation=30 om_per_year=2 life_years=10", 20, 100 + 30 + 40 + 100)]
    [TestCase("kind=controller rated_kw=1 life_years=10", 25, 300)]
    [TestCase($"{Battery} installation=30 life_years=5", 20, 100 + 30 + 300)]
    public void A_product_costs_what_equations_18_to_22_say(string product, int years, double total)
    {
        var study = Catalogues.One(product, $"system.years={years}", NoAutonomy);
        Assert.That(study.Metric("total_cost", ("a.count", 3)), Is.EqualTo(3 * total).Within(1e-9));
        Assert.That(study.OfOne("total_cost_per_year"), Is.EqualTo(total / years).Within(1e-9));
        Assert.That(study.OfOne("total_cost_per_kwh"), Is.EqualTo(total / years / 3650).Within(1e-12));
    }

    [Test]
    public void A_generator_costs_what_equation_17_says()
    {
        // 1.6 kW for 1,825 h at 0.25 × 1.6 + 0.1 × 2 = 0.6 l/h: 1,095 l and 2,190 kg.
        var study = Catalogues.One($"{Generator} life_years=8 om_per_hour=0.2", "system.efficiency.generator=0.8", """
            system.diesel={ hours_per_day: 5, fuel_price: 2, fuel_slope: 0.25, fuel_intercept: 0.1,
              co2_kg_per_l: 2, co2_price_per_tonne: 50 }
            """, "economics={ years: 20, discount_rate: 0 }");
        double yearly = (100 / 8.0) + (2 * 1095) + (0.2 * 1825) + (0.05 * 2190);
        Assert.Multiple(() =>
        {
            Assert.That(study.OfOne("generated_kwh"), Is.EqualTo(2920).Within(1e-9));
            Assert.That(study.OfOne("fuel_l"), Is.EqualTo(1095).Within(1e-9));
            Assert.That(study.OfOne("co2_kg"), Is.EqualTo(2190).Within(1e-9));
            Assert.That(study.OfOne("total_cost"), Is.EqualTo(20 * yearly).Within(1e-8));
            Assert.That(study.OfOne("annual_cost"), Is.EqualTo(yearly).Within(1e-8), "the life-cycle method, undiscounted");
        });
    }

    [TestCase(Battery, "system.autonomy=0.75", "battery_kwh", 4)]
    [TestCase(Battery, "system.autonomy={ days: 0.48, depth_of_discharge: 50%, discharge_factor: 80% }", "battery_kwh", 5)]
    [TestCase("kind=inverter rated_kw=0.7", "system.load.peak_kw=2.1", "inverter_kw", 3)]
    [TestCase("kind=pv rated_kw=0.5", "system.efficiency.wiring=1", "energy_kwh", 4)]
    [TestCase("kind=pv rated_kw=0.5", "system.efficiency.wiring=0.5", "energy_kwh", 8)]
    public void Exactly_enough_is_enough(string product, string setting, string metric, int least)
    {
        var study = Catalogues.One(product, setting);
        Assert.That(new[] { least - 1, least }.Select(count => Meets(study, metric, ("a.count", count))), Is.EqualTo([false, true]));
    }

    [TestCase("rated_kw=1.41")]
    [TestCase("current_a=58.75")]
    public void Controllers_cover_the_modules(string rating)
    {
        var study =
            Catalogues.From(Catalogues.Table("kind=pv rated_kw=0.235", $"name=c kind=controller {rating}"), "system.dc_voltage_v=24");
        Assert.That(new[] { 6, 7 }.Select(count => Meets(study, "uncontrolled_pv_fraction", ("a.count", count), ("c.count", 1))),
            Is.EqualTo([true, false]));
    }

    [Test]
    public void Batteries_come_in_whole_strings()
    {
        var count = Catalogues.One($"{Battery} min_count=1", NoAutonomy, "system.dc_voltage_v=48").Variables[0];
        Assert.That((count.Min, count.Step, count.Snap(9)), Is.EqualTo((4.0, 4.0, 8.0)));
    }

    [TestCase("kind=fridge", "'fridge' is not a kind")]
    [TestCase("kind=pv", "needs rated_kw")]
    [TestCase("kind=pv rated_kw=0", "above 0")]
    [TestCase("kind=pv rated_kw=1 capital=-1", "at least 0")]
    [TestCase("kind=pv rated_kw=1 capital=", "capital is empty")]
    [TestCase("kind=pv rated_kw=1 max_count=2.5", "whole number")]
    [TestCase("kind=pv rated_kw=1 min_count=10", "above max_count")]
    [TestCase("kind=pv rated_kw=1 temperature_coefficient=-0.4", "-0.004")]
    [TestCase("kind=wind rated_kw=1 cut_in_m_s=12 rated_m_s=3", "above cut_in_m_s")]
    [TestCase("kind=controller current_a=60", "dc_voltage_v")]
    [TestCase(Battery, "no string of 12 V", "system.dc_voltage_v=30")]
    [TestCase($"{Battery} max_count=3", "strings of 4", "system.dc_voltage_v=48")]
    public void A_broken_row_is_refused_at_its_line(string product, string cause, params string[] settings) =>
        Assert.That(Studies.Refusal(() => Catalogues.One(product, settings)), Does.Contain("products.csv:2:").And.Contain(cause));

    [TestCase(Generator, "add diesel")]
    [TestCase(Battery, "add autonomy")]
    [TestCase(Generator, "lists no battery", Diesel, "system.autonomy=1")]
    [TestCase(Generator, "there is no load", Diesel, "system.load=null")]
    [TestCase(Generator, "below the mean load", Diesel, "system.load.peak_kw=0.1")]
    [TestCase(Generator, "not both", Diesel, "system.diesel.co2_kg_per_l=2", "system.diesel.co2_fuel_rate_factor=1")]
    [TestCase("kind=pv rated_kw=1", "need sunlight", "system.monthly_means=null")]
    [TestCase("kind=pv rated_kw=1", "give 12", "system.monthly_means.wind_m_s=[1, 2]")]
    public void What_is_missing_is_asked_for(string product, string hint, params string[] settings) =>
        Assert.That(Studies.Refusal(() => Catalogues.One(product, settings)), Does.Contain(hint));

    [Test]
    public void Two_products_cannot_share_a_name() => Assert.That(
        Studies.Refusal(() => Catalogues.From(Catalogues.Table("kind=pv rated_kw=1", "name=A kind=pv rated_kw=2"))),
        Does.Contain("products.csv:3:").And.Contain("two products"));

    [TestCase("om_per_yaer=5", "'om_per_yaer' is not used")]
    [TestCase("noct=45", "does not prove hour-by-hour supply")]
    [TestCase("max_count=1", "No choice of these products")]
    public void What_may_mislead_is_warned_of(string cells, string warning) =>
        Assert.That(Catalogues.One($"kind=pv rated_kw=1 {cells}").Warnings, Has.Some.Contains(warning));

    [TestCase(Diesel)]
    [TestCase("system.weibull_shape=2")]
    [TestCase("system.shear_exponent=0.2")]
    [TestCase("system.dc_voltage_v=48")]
    public void An_option_that_no_product_uses_is_warned_of(string setting) =>
        Assert.That(Catalogues.One("kind=pv rated_kw=1", setting).Warnings, Has.One.StartsWith($"{setting.Split('=')[0]} has no effect"));

    [TestCase("Capital ($/kW),Rated (kW),Life (years)", "$/kW")]
    [TestCase("Capital (EUR per Wp),Rated (kW),Life (years)", "EUR per Wp")]
    [TestCase("Capital (k€),Rated (kW),Life (years)", "k€")]
    [TestCase("Capital ($),rated_kw (W),Life (years)", "W")]
    [TestCase("Capital ($),Rated (kW),life_years (months)", "months")]
    public void A_heading_that_says_another_unit_is_refused(string columns, string unit) => Assert.That(
        Studies.Refusal(() => Catalogues.From($"name,kind,max_count,{columns}\na,pv,9,100,1,20")),
        Does.Contain($"the heading says {unit},"));

    [Test]
    public void A_heading_may_give_its_own_unit() => Assert.That(
        Catalogues.From("Name,Kind,Max count,Capital ($/unit),rated_kw (kWp),Life (years),O&M per year ($/year)\na,pv,9,100,1,20,2")
            .OfOne("total_cost"),
        Is.EqualTo(140));

    private static bool Meets(Study study, string metric, params (string, double)[] chosen) =>
        study.Evaluate(study.Choose(chosen)).Constraints.Single(each => each.Metric == metric).Met;
}
