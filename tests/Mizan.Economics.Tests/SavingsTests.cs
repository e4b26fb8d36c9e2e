using static System.FormattableString;

namespace Mizan.Economics.Tests;

internal sealed class SavingsTests
{
    private const string TenYears = "years: 10, discount_rate: 10%";

    /// <summary>An investment that ends a fuel bill.</summary>
    private static Study Against(double fuel, string cost, string economics = TenYears, params string[] settings) => Ledger.Load(
        $"old: {{ cost: {{ capital: 0, life_years: 10 }} }}, new: {{ cost: {{ {cost} }} }}", economics,
        [Invariant($"baseline={{ name: As it is, keep: [old], set: {{ old.fuel: {fuel} }} }}"), .. settings]);

    [Test]
    public void A_level_saving_has_the_textbook_figures()
    {
        var metrics = Against(300, "capital: 1000, life_years: 10").MetricsAt();
        // The annuity factors at 10% are 3.169865 for 4 years and 6.144567 for 10; year 5 brings 300 × 0.620921.
        using var scope = Assert.EnterMultipleScope();
        Assert.That(metrics["savings"], Is.EqualTo(843.370).Within(1e-3));
        Assert.That(metrics["annual_savings"], Is.EqualTo(843.370 / 6.144567).Within(1e-3));
        Assert.That(metrics["savings_fraction"], Is.EqualTo(843.370 / 1843.370).Within(1e-6));
        Assert.That(metrics["payback_years"], Is.EqualTo(10 / 3.0).Within(1e-12));
        Assert.That(metrics["discounted_payback_years"], Is.EqualTo(4 + ((1000 - (300 * 3.169865)) / (300 * 0.620921))).Within(1e-5));
        Assert.That(metrics["irr"], Is.EqualTo(0.273198).Within(1e-6));
        Assert.That(metrics["co2_avoided_kg"], Is.EqualTo(600));
    }

    [TestCase(400, 6.5)]
    [TestCase(160, 30)]
    [TestCase(80, 10)]
    public void At_the_rate_of_return_nothing_is_saved(double fuel, double life)
    {
        string cost = Invariant($"capital: 1000, life_years: {life}");
        double irr = Against(fuel, cost, TenYears + ", inflation: 3%").MetricsAt()["irr"];
        var atThatRate = Against(fuel, cost, Invariant($"years: 10, inflation: 3%, discount_rate: {irr}")).MetricsAt();
        Assert.That(atThatRate["savings"], Is.Zero.Within(1e-7));
    }

    [Test]
    public void A_loss_has_no_payback_and_a_negative_return()
    {
        var metrics = Against(800, "capital: 1000, life_years: 1", "years: 1, discount_rate: 10%").MetricsAt();
        Assert.That(new[] { metrics["payback_years"], metrics["irr"] }, Is.EqualTo([double.NaN, -0.2]).Within(1e-12));
    }

    [Test]
    public void No_return_exists_without_a_saving_or_without_an_investment()
    {
        Assert.That(Against(0, "capital: 1000, life_years: 10").MetricsAt()["irr"], Is.NaN);
        var free = Against(100, "capital: 0, life_years: 10").MetricsAt();
        Assert.That(new[] { free["irr"], free["payback_years"] }, Is.EqualTo([double.NaN, 0]));
    }

    [Test]
    public void A_cash_flow_with_two_rates_has_no_return()
    {
        // −100, +230, −132 breaks even at both 10% and 20%: the baseline pays 230 at years 1 and 2, the design 362 at year 2.
        var twice = Ledger.Load(
            "a: { cost: { capital: 100, replacement: 362, salvage: 0, life_years: 2 } }", "years: 3, discount_rate: 15%",
            "baseline={ set: { a.cost: { capital: 0, replacement: 230, salvage: 0, life_years: 1 } } }");
        Assert.That(twice.MetricsAt()["savings"], Is.EqualTo(-100 + (230 / 1.15) - (132 / 1.15 / 1.15)).Within(1e-9));
        Assert.That(twice.MetricsAt()["irr"], Is.NaN);
    }

    [Test]
    public void Payback_waits_for_a_replacement_that_undoes_it()
    {
        // Saved so far: −1000 + 300 a year is +500 after year 5; the replacement makes it −200 after year 6.
        var study = Against(300, "capital: 1000, life_years: 6");
        Assert.That(study.MetricsAt()["payback_years"], Is.EqualTo(6 + (2 / 3.0)).Within(1e-12));
        var flow = Ledger.Details(study).Tables.Single(table => table.Id == "cash-flow");
        Assert.That(Ledger.Column(flow, "Saved so far")[5..7], Is.EqualTo([500.0, -200]));
    }

    [Test]
    public void A_baseline_on_other_economics_is_refused() => Assert.That(
        Studies.Refusal(() => Against(1, "capital: 1, life_years: 9", TenYears, "baseline={ set: { economics.years: 5 } }")),
        Does.Contain("other economics"));

    [Test]
    public void A_baseline_that_serves_less_is_warned_of()
    {
        Assert.That(Ledger.Details(Against(1, "capital: 1, life_years: 9")).Warnings, Is.Empty);
        var study = Against(1, "capital: 1, life_years: 9", TenYears, "baseline={ name: Grid, set: { system.served_kwh: 700 } }");
        Assert.That(Ledger.Details(study).Warnings, Has.One.Contains("leaves 0% of the load unmet, Grid 30%"));
    }
}
