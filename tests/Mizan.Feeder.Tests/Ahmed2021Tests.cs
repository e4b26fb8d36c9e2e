namespace Mizan.Feeder.Tests;

/// <summary>Against the tables of Ahmed et al. (2021).</summary>
public class Ahmed2021Tests
{
    private static readonly (string, double)[] Published =
        [("pv.rated_kw", 297), ("pv.bus", 8), ("wind.rated_kw", 138), ("wind.bus", 12), ("wind.power_factor", 0.6858)];

    [Test]
    public void The_base_case_is_that_of_Table_1()
    {
        var metrics = Feeders.Twelve().MetricsAt();
        Assert.Multiple(() =>
        {
            Assert.That(metrics["loss_kw"], Is.EqualTo(20.714).Within(5e-4));
            Assert.That(metrics["min_voltage_pu"], Is.EqualTo(0.94335).Within(5e-6));
            Assert.That(Feeders.Twelve().DetailsAt().Column("bus.12.voltage_pu")[0], Is.EqualTo(0.94335).Within(5e-6));
            Assert.That(metrics["voltage_deviation"], Is.EqualTo(0.4020).Within(5e-5));
            // Printed as 9.4954.
            Assert.That(metrics["stability_index"], Is.EqualTo(9.4964).Within(5e-5));
        });
    }

    [Test]
    public void The_units_cost_what_Table_4_says()
    {
        // Steady weather that gives 3,478 and 4,861 full-load hours; half an hour either way is 1.5 and 0.7 $.
        var metrics = Studies.LoadFile(
            Feeders.Deterministic,
            FormattableString.Invariant($"system.day={{ irradiance_w_m2: [{3478 / 8.76}], wind_m_s: [{3 + (9 * 4861 / 8760.0)}] }}"))
                .MetricsAt(Published);
        double recovery = metrics["annual_cost"] / metrics["npc"];
        Assert.That(metrics["pv.npc"] * recovery, Is.EqualTo(37_192.8).Within(1.5));
        Assert.That(metrics["wind.npc"] * recovery, Is.EqualTo(71_546.0).Within(0.7));
    }

    [TestCase(Feeders.Deterministic, 0.829, 3478, 4861, 0.258)]
    [TestCase(Feeders.Probabilistic, 0.893, 3515, 2541, 0.2476)]
    public void The_assumed_shapes_have_the_inferred_means(string example, double loadShare, double pvHours, double windHours, double price)
    {
        var study = Studies.LoadFile(example, "system.day.wind_m_s.segments=60");
        var metrics = study.MetricsAt(Published);
        var bare =
            study.MetricsAt([.. Published.Select(each => each.Item1.EndsWith("kw", StringComparison.Ordinal) ? (each.Item1, 0) : each)]);
        Assert.Multiple(() =>
        {
            Assert.That(metrics["load_kwh"] / 8760 / 435, Is.EqualTo(loadShare).Within(0.1).Percent);
            Assert.That(metrics["pv.energy_kwh"] / 297, Is.EqualTo(pvHours).Within(0.5).Percent);
            Assert.That(metrics["wind.energy_kwh"] / 138, Is.EqualTo(windHours).Within(0.5).Percent);
            Assert.That(bare["purchases"] / bare["imported_kwh"], Is.EqualTo(price).Within(0.5).Percent);
            Assert.That(bare["weighted_objective"], Is.EqualTo(1).Within(1e-12));
        });
    }
}
