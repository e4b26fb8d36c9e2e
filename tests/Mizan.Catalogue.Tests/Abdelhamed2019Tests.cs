namespace Mizan.Catalogue.Tests;

/// <summary>Against the tables of Abdel-hamed et al. (2019).</summary>
public class Abdelhamed2019Tests
{
    private static readonly Study Paper = Studies.LoadFile(Catalogues.Example);
    private static readonly (string, double) SixHours = ("diesel.hours_per_day", 6);

    [Test]
    public void The_catalogue_has_the_papers_shape()
    {
        var kinds = Paper.Variables.Where(each => each.Name.EndsWith(".count", StringComparison.Ordinal))
            .GroupBy(each => (each.Name.Split('-')[0], each.Max)).Select(kind => $"{kind.Count()} {kind.Key.Item1} to {(int)kind.Key.Max}");
        Assert.That(string.Join(", ", kinds),
            Is.EqualTo("21 wind to 1, 13 pv to 40, 1 generator to 20, 20 battery to 10, 5 controller to 50, 5 inverter to 10"));
    }

    [Test]
    public void The_required_energy_is_that_of_Table_10() => Assert.That(Paper.Metric("required_kwh"), Is.InRange(321_603.88, 321_603.89));

    [TestCase(1, 3_536.85, 1_376.915)]
    [TestCase(5, 17_684.25, 6_884.5772)]
    [TestCase(11, 38_905.35, 15_146.06)]
    public void Generators_make_and_emit_what_Tables_9_and_10_say(int count, double kwh, double co2Kg)
    {
        Assert.That(Paper.Metric("generated_kwh", ("generator-01.count", count), SixHours), Is.EqualTo(kwh).Within(1e-6));
        Assert.That(Paper.Metric("co2_kg", ("generator-01.count", count), SixHours), Is.EqualTo(co2Kg).Within(0.001).Percent);
        // The tables' last digits, which are cut rather than rounded, come from one digit less of this coefficient.
        var shorter = Studies.LoadFile(Catalogues.Example, "system.diesel.fuel_intercept=0.08145");
        Assert.That(shorter.Metric("co2_kg", ("generator-01.count", count), SixHours), Is.InRange(co2Kg, co2Kg + 0.01));
        Assert.That(Paper.Metric("fuel_l", ("generator-01.count", count), SixHours) / count / 2190, Is.EqualTo(0.5522).Within(5e-5));
    }

    [Test]
    public void The_physical_CO2_is_the_default_and_far_more()
    {
        var physical = Studies.LoadFile(Catalogues.Example, "system.diesel.co2_fuel_rate_factor=null");
        Assert.That(physical.Metric("co2_kg", ("generator-01.count", 5), SixHours) / 6_884.5772, Is.EqualTo(2.35).Within(0.005));
    }

    [Test]
    public void The_cap_allows_five_generators()
    {
        var capped = Studies.LoadFile(Catalogues.Example, "system.max_co2_kg=6885");
        var met = new[] { 5, 6 }.Select(count =>
            capped.Evaluate(capped.Choose(("generator-01.count", count), SixHours)).Constraints.Single(each => each.Metric == "co2_kg")
                .Met);
        Assert.That(met, Is.EqualTo([true, false]));
    }

    [Test]
    public void Table_6_is_Table_5_at_the_hub()
    {
        var atHub = Studies.LoadFile(Catalogues.Example, "system.monthly_means.wind_height_m=20",
            "monthly_means.wind_m_s=[4.1584, 4.3953, 4.3778, 4.1935, 4.2111, 4.1058, 4.1497, 4.1321, 4.1935, 4.1058, 3.8952, 4.1321]");
        Assert.That(Monthly(Paper), Is.EqualTo(Monthly(atHub)).Within(0.005).Percent);

        static IReadOnlyList<double> Monthly(Study study) =>
            DetailsOf(study, ("wind-18.count", 1)).Trace.Single(each => each.Name == "wind_kwh").Values;
    }

    [Test]
    public void The_bill_and_the_months_add_up_to_the_totals()
    {
        (string, double)[] design =
            [("wind-21.count", 1), ("pv-03.count", 7), ("generator-01.count", 2), ("battery-04.count", 3), SixHours];
        var details = DetailsOf(Paper, design);
        var bill = details.Tables.Single(table => table.IsHeadline).Rows;
        var months = details.Tables.Single(table => table.Id == "monthly-shares").Rows;
        Assert.Multiple(() =>
        {
            Assert.That(bill.Select(row => row[0].Text), Is.EqualTo(["wind-21", "pv-03", "generator-01", "battery-04", "Total"]));
            Assert.That(bill.SkipLast(1).Sum(row => row[^1].Number), Is.EqualTo(Paper.Metric("total_cost_per_year", design)).Within(1e-6));
            Assert.That(months.Sum(row => row[2].Number), Is.EqualTo(Paper.Metric("energy_kwh", design)).Within(1e-6));
            Assert.That(months.Select(row => row.Skip(3).Sum(share => share.Number ?? 0)), Is.All.EqualTo(1).Within(1e-12));
            Assert.That(details.Warnings, Has.Some.Contains("12 of the 12 months"));
        });
    }

    private static DesignDetails DetailsOf(Study study, params (string, double)[] design) =>
        study.Examine(study.Choose(design)).Cases[0].Details ?? throw new AssertionException("The design has no details.");
}
