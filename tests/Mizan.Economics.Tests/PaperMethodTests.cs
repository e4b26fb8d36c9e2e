namespace Mizan.Economics.Tests;

internal sealed class PaperMethodTests
{
    private const string Short = "a: { fuel: 7, cost: { capital: 1000, replacement: 800, life_years: 5 } }";

    // CRF(10%, 20) = 0.117460, CRF(10%, 5) = 0.263797 and the sinking fund factor for 5 years is 0.163797, from interest tables.
    [TestCase("type: annual-system-cost, discount_rate: 10%", 117.460 + (800 * 0.163797) + 7)]
    [TestCase("type: annual-system-cost, discount_rate: 0", 50 + 160 + 7)]
    [TestCase("type: annual-system-cost, discount_rate: 1e-9", 50 + 160 + 7)]
    [TestCase("type: component-annuity, discount_rate: 10%", 263.797 + (800 * 3 / 20.0) + 7)]
    [TestCase("type: component-annuity, discount_rate: 10%, spread_replacements: false", 263.797 + (800 * 3) + 7)]
    [TestCase("type: component-annuity, discount_rate: 0", 200 + 120 + 7)]
    public void Annual_costs_are_those_of_interest_tables(string economics, double annualCost)
    {
        var study = Ledger.Load(Short, "years: 20, " + economics);
        var tables = Ledger.Details(study).Tables;
        Assert.That(study.MetricsAt()["annual_cost"], Is.EqualTo(annualCost).Within(1e-3));
        Assert.That(Ledger.Column(tables[0], "Total")[^1], Is.EqualTo(annualCost).Within(1e-3));
        Assert.That(Ledger.Column(tables[1], "Discounted").Sum(), Is.EqualTo(study.MetricsAt()["npc"]).Within(1e-8));
    }

    [TestCase("annual-system-cost", ", life_years: 20", 50)]
    [TestCase("annual-system-cost", ", life_years: 40", 50)]
    [TestCase("component-annuity", ", life_years: 40", 25)]
    [TestCase("component-annuity", "", 50)]
    public void What_outlasts_the_project_is_never_replaced(string method, string life, double annualCost) => Assert.That(
        Ledger.Price($"a: {{ cost: {{ capital: 1000{life} }} }}", $"type: {method}, years: 20, discount_rate: 0")["annual_cost"],
        Is.EqualTo(annualCost).Within(1e-9));

    [Test]
    public void Diab_divides_by_the_whole_load() => Assert.That(
        Ledger.Price(Short, "type: component-annuity, years: 20, discount_rate: 0", "system.served_kwh=500")["coe"],
            Is.EqualTo(0.327).Within(1e-12));

    [Test]
    public void Samy_keeps_the_trade_out_of_the_present_cost_and_divides_by_all_energy()
    {
        var metrics = Ledger.Price(
            "a: { sales: 30, cost: { capital: 1000, om_per_year: 10, life_years: 15 } }",
            "type: grid-tied-cost, years: 25, discount_rate: 0", "system.exported_kwh=250");
        const double Tnpc = 1000 + 1000 + 250 - (1000 / 3.0);
        Assert.That(new[] { metrics["tnpc"], metrics["coe"] }, Is.EqualTo([Tnpc, ((Tnpc / 25) - 30) / 1250]).Within(1e-9));
    }
}
