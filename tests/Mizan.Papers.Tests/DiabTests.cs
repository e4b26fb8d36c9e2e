namespace Mizan.Papers.Tests;

internal sealed class DiabTests
{
    private static readonly (string, double)[] Published =
    [
        ("pv.count", 70), ("wind.count", 100), ("electrolyzer.rated_kw", 500), ("tank.capacity_kg", 70), ("fuel_cell.rated_kw", 133.4),
        ("converter.rated_kw", 500),
    ];

    /// <summary>100 kW of load; 200 kW of PV at full output for 12 hours a day, through a lossless converter; no hydrogen.</summary>
    private static IReadOnlyDictionary<string, double> SquareWave(params string[] settings) => Paper.Load(
        "diab-2019",
        [
            "site={ load: { type: synthetic-load, day: [" + string.Join(',', Enumerable.Repeat(100, 24)) + "] } }",
            "pv={ type: pv, rated_kw: 200, cost: { capital: 0, life_years: 25 }, profile: ["
                + string.Join(',', Enumerable.Range(0, 8760).Select(hour => hour % 24 / 12)) + "] }",
            "converter={ type: converter, rated_kw: 500, efficiency: 1, cost: { capital: 0, life_years: 25 } }",
            "wind=null", "electrolyzer=null", "tank=null", "fuel_cell=null", "baseline=null", .. settings,
        ]).MetricsAt();

    [Test]
    public void The_published_design_has_the_costs_of_eqs_12_to_14()
    {
        var metrics = Paper.Load("diab-2019").MetricsAt(Published);
        using var scope = Assert.EnterMultipleScope();
        Assert.That(metrics["annual_capital_cost"], Is.EqualTo(443_168).Within(1));
        Assert.That(metrics["annual_om_cost"], Is.EqualTo(49_795).Within(1e-6));
        Assert.That(metrics["annual_replacement_cost"], Is.EqualTo(2_272_500 / 25).Within(1e-6));
        Assert.That(metrics["npc"] / metrics["coe"], Is.EqualTo(8.6204e6 / 0.357).Within(0.001).Percent);
    }

    [Test]
    public void A_square_wave_has_the_figures_worked_by_hand()
    {
        var metrics = SquareWave();
        const double Penalty = 50_000 * 100 * (0.5 - 0.33) / 0.33;
        using var scope = Assert.EnterMultipleScope();
        Assert.That(metrics["export_swing"], Is.EqualTo(0.5).Within(1e-12));
        Assert.That(metrics["load_mismatch"], Is.EqualTo(1).Within(1e-12));
        Assert.That(metrics["lpsp_with_purchases"], Is.EqualTo(0.5).Within(1e-12));
        Assert.That(metrics["shortage_fraction"], Is.Zero);
        Assert.That(metrics["annual_penalty_cost"], Is.EqualTo(Penalty).Within(1e-6));
        Assert.That(metrics["coe"], Is.EqualTo(((0.08 - 0.2) / 2) + (Penalty / 876_000)).Within(1e-9));
    }

    [TestCase("system.max_export_swing=50%", 0)]
    [TestCase("system.max_export_swing=25% system.swing_penalty=2", 200)]
    [TestCase("system.swing_penalty=0 system.purchases_are_shortage=true", 100 * 0.45 * 876_000)]
    [TestCase("system.swing_penalty=0 system.purchases_are_shortage=true system.max_shortage=40% system.shortage_penalty=1", 87_600)]
    public void Penalties_count_only_above_their_limits(string settings, double penalty) =>
        Assert.That(SquareWave(settings.Split(' '))["annual_penalty_cost"], Is.EqualTo(penalty).Within(1e-5));

    [Test]
    public void The_limits_of_eq_25_are_constraints()
    {
        var result = Paper.Load("diab-2019", "system.max_load_mismatch=0.1").Evaluate(Published.ToDictionary());
        Assert.That(
            result.Constraints.Select(each => (each.Metric, each.Limit)),
            Is.EqualTo([("shortage_fraction", 0.05), ("export_swing", 0.33), ("load_mismatch", 0.1)]));
        Assert.That(result.Constraints[2].Met, Is.False);
    }
}
