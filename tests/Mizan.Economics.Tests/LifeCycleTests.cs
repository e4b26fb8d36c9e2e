using CsCheck;
using static System.FormattableString;

namespace Mizan.Economics.Tests;

internal sealed class LifeCycleTests
{
    private const string Flat = "years: 20, discount_rate: 0";

    [TestCase("size: 10, cost: { capital: 100, life_years: 20 }", 1000, TestName = "A life as long as the project needs no replacement")]
    [TestCase("size: 10, cost: { capital: 100, life_years: 8 }", 1000 + 2000 - 500, TestName = "Half a life is salvaged")]
    [TestCase("size: 10, cost: { capital: 100, replacement: 60, life_years: 8 }", 1000 + 1200 - 300, TestName =
        "Salvage follows replacement")]
    [TestCase("size: 10, cost: { capital: 100, replacement: 0, salvage: 0, life_years: 8 }", 1000, TestName = "Zero prices are used")]
    [TestCase("size: 10, cost: { capital: 100, life_years: 50 }", 1000 - 600, TestName = "A long life is mostly salvaged")]
    [TestCase("size: 10, count: 3, cost: { capital: 100, om_per_year: 2, life_years: 20 }", 3000 + 1200, TestName = "Prices are per size")]
    [TestCase("size: 10, count: 3, cost: { capital: 100, om_per_year: 2, life_years: 20, per: unit }", 300 + 120, TestName = "Or per unit")]
    [TestCase("size: 0, count: 3, cost: { capital: 100, om_per_year: 2, life_years: 5, per: unit }", 0, TestName = "Size zero is absent")]
    [TestCase("hours: 1000, cost: { capital: 100, om_per_hour: 0.5, life_years: 20, life_hours: 4000 }", 500 + 10_000, TestName =
        "Hours wear")]
    [TestCase("hours: 0, cost: { capital: 100, life_hours: 4000 }", 0, TestName = "An idle unit with an hours life lasts for ever")]
    [TestCase("cycles: 300, cost: { capital: 100, life_years: 20, life_cycles: 3000 }", 200, TestName = "Cycles wear")]
    [TestCase("cycles: 100, cost: { capital: 100, life_years: 5, life_cycles: 3000 }", 400, TestName = "The shortest life counts")]
    [TestCase("fuel: 30, sales: 10, cost: { capital: 0, life_years: 20 }", 400, TestName = "Sales count against fuel")]
    public void Undiscounted_costs_are_those_worked_by_hand(string thing, double npc) =>
        Assert.That(Ledger.Price($"a: {{ {thing} }}", Flat)["npc"], Is.EqualTo(npc).Within(1e-9));

    [Test]
    public void A_life_that_divides_the_project_buys_nothing_on_its_last_day()
    {
        for (int lives = 1; lives <= 60; lives++)
        {
            string thing = Invariant($"a: {{ hours: {lives * 100}, cost: {{ capital: 1, salvage: 0, life_hours: 2500 }} }}");
            Assert.That(Ledger.Price(thing, "years: 25, discount_rate: 0")["npc"], Is.EqualTo(lives).Within(1e-9));
        }
    }

    [Test]
    public void Every_payment_is_discounted_from_its_own_time_and_all_splits_add_up()
    {
        var rate = Gen.OneOf(Gen.Double[-0.1, 0.3], Gen.Const(0.0), Gen.Const(1e-12));
        var inflations = Gen.Int[-1, 3].Select(percent => percent / 100.0);
        Gen.Select(Gen.Int[1, 40], rate, inflations, Gen.Int[3, 5000].Select(n => n / 101.0)).ForAll(60, drawn =>
        {
            var (years, discount, inflation, life) = drawn;
            var study = Ledger.Load(
                "a: { size: 2, fuel: 7, cost: { capital: 50, replacement: 40, salvage: 30, om_per_year: 3, "
                + Invariant($"life_years: {life} }} }}, ")
                + "b: { sales: 4, cost: { capital: 0, life_years: 1 } }",
                Invariant($"years: {years}, discount_rate: {discount}, inflation: {inflation}"));
            double Worth(double time) => Math.Pow((1 + inflation) / (1 + discount), time);
            double annuity = Enumerable.Range(1, years).Sum(year => Worth(year)), npc = 100 + ((7 + 6 - 4) * annuity);
            int lives = 1;
            for (; lives * life < years - 1e-9; lives++) npc += 80 * Worth(lives * life);
            npc -= 60 * ((lives * life) - years) / life * Worth(years);

            var (metrics, tables) = (study.MetricsAt(), Ledger.Details(study).Tables.ToDictionary(table => table.Id));
            double[] totals =
            [
                metrics["npc"], metrics["a.npc"] + metrics["b.npc"], metrics["annual_cost"] * annuity,
                metrics.Where(each => each.Key.StartsWith("annual_", StringComparison.Ordinal) && each.Key != "annual_cost")
                    .Sum(each => each.Value) * annuity,
                Ledger.Column(tables["cost-split"], "Total")[^1], Ledger.Column(tables["cash-flow"], "Discounted so far")[^1],
            ];
            Assert.That(totals, Is.All.EqualTo(npc).Within(1e-10 * (100 + Math.Abs(npc))));
        });
    }

    [Test]
    public void Energy_costs_differ_by_the_exports_and_are_undefined_without_energy()
    {
        const string Thing = "a: { cost: { capital: 6000, life_years: 20 } }";
        var selling = Ledger.Price(Thing, Flat, "system.exported_kwh=500");
        Assert.That(new[] { selling["lcoe"], selling["cost_per_kwh_served"], selling["capital_cost"] },
            Is.EqualTo([0.2, 0.3, 6000]).Within(1e-12));
        Assert.That(Ledger.Price(Thing, Flat, "system.served_kwh=0")["lcoe"], Is.NaN);
    }

    [Test]
    public void The_cash_flow_has_each_payment_in_its_year()
    {
        var study = Ledger.Load("a: { fuel: 5, cost: { capital: 100, life_years: 2 } }", "years: 5, discount_rate: 10%, currency: EGP");
        var details = Ledger.Details(study);
        var flow = details.Tables.Single(table => table.Id == "cash-flow");
        Assert.That(Ledger.Column(flow, "Total"), Is.EqualTo([100.0, 5, 105, 5, 105, 5 - 50]));
        Assert.That(flow.Columns[1].Unit, Is.EqualTo("EGP"));
        Assert.That(details.Tables.Where(table => table.IsHeadline).Select(table => table.Id), Is.EqualTo(["cost-split"]));
        Assert.That(details.Charts.Select(chart => chart.Id), Is.EqualTo(["cost-split", "cash-flow"]));
    }

    [TestCase("a: { size: 1 }, b: { size: 2 }", Flat, "'cost' is missing for 'a' and 'b'")]
    [TestCase("a: { cost: { capital: 1, life_hours: 100 } }", Flat, "a.cost.life_hours: 'a' has no running hours")]
    [TestCase("a: { cost: { capital: 1, om_per_hour: 1 } }", Flat, "a.cost.om_per_hour: 'a' has no running hours")]
    [TestCase("a: { hours: 1, cost: { capital: 1, life_cycles: 100 } }", Flat, "a.cost.life_cycles: 'a' is not a store")]
    [TestCase("a: { cost: { capital: 1 } }", "years: 20", "'discount_rate' is missing")]
    [TestCase("a: { cost: { capital: 1 } }", "years: 20, discount_rate: 7", "7%")]
    [TestCase("a: { cost: { capital: 1 } }", "years: 0, discount_rate: 7%", "economics.years")]
    [TestCase("a: { cost: { capital: 2, salvage: 1 } }", Flat + ", type: annual-system-cost",
        "a.cost.salvage: this cost method salvages nothing")]
    [TestCase("a: { cost: { capital: 2, salvage: 1 } }", Flat + ", type: component-annuity",
        "a.cost.salvage: this cost method salvages nothing")]
    public void What_cannot_be_priced_is_refused(string components, string economics, string message) =>
        Assert.That(Studies.Refusal(() => Ledger.Load(components, economics)), Does.Contain(message));

    [TestCase("size: { min: 1, max: 9 }", 1)]
    [TestCase("count: { min: 1, max: 9 }", 0)]
    public void A_size_that_costs_nothing_is_warned_of(string range, int warnings) => Assert.That(
        Ledger.Load($"a: {{ {range}, cost: {{ capital: 1, life_years: 9, per: unit }} }}", Flat).Warnings,
        Has.Exactly(warnings).Contains("a larger unit costs no more"));

    [TestCase("discount_rate: 1", "discount_rate is 100%")]
    [TestCase("discount_rate: 5%, inflation: 1", "inflation is 100%")]
    public void A_rate_of_1_is_warned_of(string rates, string warning) =>
        Assert.That(Ledger.Load("a: { cost: { capital: 1, life_years: 9 } }", $"years: 9, {rates}").Warnings, Has.One.Contains(warning));

    [Test]
    public void A_missing_life_is_noted()
    {
        var study = Ledger.Load("a: { hours: 1, cost: { capital: 1, life_hours: 9 } }, b: { cost: { capital: 1, life_years: 9 } }", Flat);
        Assert.That(study.Notes, Has.One.Contains("life_years").And.One.StartsWith("a:"));
    }
}
