namespace Mizan.Resources.Tests;

/// <summary>
/// Each day a surplus of 10 kW for 12 hours makes 120 × 0.5 = 60 kWh of hydrogen. The night's load of 10 kW draws all of it, as
/// 60 × 0.8 × 0.5 = 24 kWh, in the 6 hours that a fuel cell of 4 kW takes.
/// </summary>
internal sealed class HydrogenTests
{
    [TestCase("maker.hydrogen_kg", 60 / 39.7)]
    [TestCase("maker.hours", 12)]
    [TestCase("cell.energy_kwh", 24)]
    [TestCase("cell.hours", 6)]
    [TestCase("cell.hydrogen_kg", 48 / 39.7)]
    [TestCase("tank.cycles", 60 / 79.4)]
    [TestCase("maker.energy_kwh", 60, "maker.rated_kw=5")]
    [TestCase("cell.energy_kwh", 12, "cell.rated_kw=0.5", "cell.count=2")]
    [TestCase("cell.energy_kwh", 39.7 * 0.4, "tank.min_soc=50%")]
    [TestCase("cell.energy_kwh", 24 + (79.4 * 0.4 * 0.1 / 365), "tank.initial_soc=10%")]
    [TestCase("dumped_kwh", 120, "tank.capacity_kg=0")]
    [TestCase("dumped_kwh", 120, "tank.min_soc=100%")]
    [TestCase("cell.energy_kwh", 0, "maker.rated_kw=0")]
    [TestCase("cell.energy_kwh", 0, "cell.rated_kw=0")]
    [TestCase("spare.energy_kwh", 36, "maker.rated_kw=7", "system.components.spare={ type: electrolyzer, rated_kw: 9, efficiency: 50% }")]
    [TestCase("cell.energy_kwh", 27, "system.components.t2={ type: hydrogen-tank, capacity_kg: 2, min_soc: 0, efficiency: 1 }")]
    public void A_day_is_as_worked_by_hand_at_any_step(string metric, double eachDay, params string[] settings)
    {
        string day = string.Join(',', Enumerable.Range(0, 24).Select(hour => hour < 12 ? 0 : 20));
        foreach (int minutes in new[] { 60, 15 })
        {
            var study = Studies.Load($$"""
                site: { load: [{{day}}], step_minutes: {{minutes}} }
                system:
                  type: microgrid
                  components:
                    hydro: { type: constant-source, rated_kw: 10 }
                    maker: { type: electrolyzer, rated_kw: 20, efficiency: 50% }
                    tank: { type: hydrogen-tank, capacity_kg: 2, min_soc: 0, efficiency: 80% }
                    cell: { type: fuel-cell, rated_kw: 4, efficiency: 50% }
                """, settings);
            Assert.That(study.MetricsAt()[metric], Is.EqualTo(365 * eachDay).Within(1e-6));
        }
    }
}
