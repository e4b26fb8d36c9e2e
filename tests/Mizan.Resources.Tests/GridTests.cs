namespace Mizan.Resources.Tests;

/// <summary>A load of 10 kW on a grid at 1 a kWh, over one undiscounted year that begins on a Monday.</summary>
internal sealed class GridTests
{
    private const string Hydro = "system.components.hydro={ type: constant-source, rated_kw: 14, cost: { capital: 0, life_years: 1 } }";

    [TestCase("max_import_kw=4", "unmet_kwh", 6 * 8760)]
    [TestCase("max_import_kw=0", "lpsp", 1)]
    [TestCase("buy_price=0", "npc", 0)]
    [TestCase("buy_price=-0.1", "npc", -8760)]
    [TestCase("demand_charge=3", "npc", 87_600 + (12 * 30))]
    [TestCase("co2_kg_per_kwh=0.5; co2_price_per_tonne=100", "annual_emission_cost", 4380)]
    [TestCase("max_import_kw=20; cost={ capital: 5, life_years: 1 }", "capital_cost", 100)]
    [TestCase("cost={ capital: 5, life_years: 1, per: unit }", "capital_cost", 5)]
    [TestCase("availability=0", "g.outage_hours", 8760)]
    [TestCase("availability=100%", "g.outage_hours", 0)]
    [TestCase("availability=75%; mean_outage_hours=3; outage_years=3", "unmet_kwh", 21_900)]
    public void Each_option_has_the_effect_worked_by_hand(string options, string metric, double expected)
    {
        string[] settings = [.. options.Split("; ").Select(option => $"g.{option}")];
        foreach (int minutes in new[] { 60, 15 })
            Assert.That(Load([.. settings, $"site.step_minutes={minutes}"]).MetricsAt()[metric], Is.EqualTo(expected).Within(1e-6));
    }

    [TestCase("g.buy_price=1", 0, 0)]
    [TestCase("g.sell_price=0.5", 4, 2)]
    [TestCase("g.sell_price=0", 4, 0)]
    [TestCase("g.max_export_kw=3", 3, 0)]
    public void A_surplus_is_sold_only_with_a_price_or_a_limit(string setting, double exportKw, double incomePerHour)
    {
        var metrics = Load(Hydro, setting).MetricsAt();
        Assert.That(new[] { metrics["exported_kwh"], metrics["npc"] }, Is.EqualTo([8760 * exportKw, -8760 * incomePerHour]).Within(1e-6));
    }

    // The year has 261 weekdays, 52 Fridays and 104 days of weekend; February has 28 days and July 31.
    [TestCase("from_hour: 22, to_hour: 6", 365 * 8)]
    [TestCase("from_hour: 17.25, to_hour: 18.5", 365 * 1.25)]
    [TestCase("days: weekdays, to_hour: 1", 261)]
    [TestCase("days: [friday, weekends], from_hour: 23", 52 + 104)]
    [TestCase("months: [2, 7]", 24 * (28 + 31))]
    public void A_period_holds_for_its_hours_at_any_step(string period, double hours)
    {
        foreach (int minutes in new[] { 60, 20 })
        {
            var study = Load($"g.buy_price={{ price: 0, periods: [{{ price: 1, {period} }}] }}", $"site.step_minutes={minutes}");
            Assert.That(study.MetricsAt()["g.purchases"], Is.EqualTo(10 * hours).Within(1e-6));
        }
    }

    [Test]
    public void Prices_and_outages_are_read_from_files()
    {
        using var scratch = new Scratch();
        var rows = Enumerable.Range(0, 24).Select(hour => $"{10 * hour};{(hour < 20 ? 1 : 0)}");
        string file = scratch.Write("grid.csv", string.Join('\n', rows.Prepend("Price (EUR/MWh);Up")));
        var metrics = Load($"g.buy_price={{ file: '{file}', column: Price }}", $"g.status={{ file: '{file}', column: Up }}").MetricsAt();

        // The hours 0 to 19 cost 0.01 × (0 + 1 + … + 19) = 1.9 for each kW.
        Assert.That(new[] { metrics["g.purchases"], metrics["unmet_hours"] }, Is.EqualTo([365 * 19.0, 365 * 4]).Within(1e-6));
    }

    [Test]
    public void Drawn_outages_have_their_mean_length_and_follow_their_own_seed()
    {
        var (first, again, other) = (Up("seed=1"), Up("seed=2"), Up("g.outage_seed=2"));
        int outages = first.Where((up, step) => up == 0 && first[(step + 1) % first.Count] == 1).Count();
        Assert.That(outages, Is.EqualTo(876 / 4));
        Assert.That((first.SequenceEqual(again), first.SequenceEqual(other)), Is.EqualTo((true, false)));

        static IReadOnlyList<double> Up(string setting) => Load("g.availability=90%", "g.mean_outage_hours=4", setting)
            .Examine().Cases[0].Details?.Trace.Single(column => column.Name == "g.up").Values ?? [];
    }

    [Test]
    public void Imports_without_a_CO2_factor_are_noted_and_those_with_zero_are_not() => Assert.That(
        new[] { Load(), Load("g.co2_kg_per_kwh=0") }.Select(study => study.Notes.Any(note => note.Contains("free of CO2"))),
        Is.EqualTo([true, false]));

    [TestCase("g.status=[2]", "write 1 while the grid is up")]
    [TestCase("g.co2_price_per_tonne=50", "no CO2 to price")]
    [TestCase("g.cost={ capital: 1 }", "needs max_import_kw")]
    [TestCase("g.buy_price={ price: 1, periods: [{ price: 2 }, { price: 3, to_hour: 6 }] }", "never applies")]
    [TestCase("g.buy_price={ price: 1, periods: [{ price: 2, from_hour: 6, to_hour: 6 }] }", "no length")]
    public void Nonsense_is_refused(string setting, string cause) => Assert.That(Studies.Refusal(() => Load(setting)), Does.Contain(cause));

    private static Study Load(params string[] settings) => Studies.Load("""
        site: { load: [10] }
        system: { type: microgrid, components: { g: { type: grid, buy_price: 1 } } }
        economics: { years: 1, discount_rate: 0 }
        """, settings);
}
