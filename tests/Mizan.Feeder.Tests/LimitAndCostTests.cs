namespace Mizan.Feeder.Tests;

public class LimitAndCostTests
{
    private static readonly string FlatPrice = $"site.price={Feeders.Hourly(_ => 0.2)}";

    // With 600 kW at bus 12 the feeder exports: its voltages lie between 0.99 and 1.1 pu, and its last branch carries about 29 A.
    [TestCase("limits.min_voltage_pu=0.99", "limits.min_voltage_pu=1.001", "min_voltage_pu")]
    [TestCase("limits.max_voltage_pu=1.1", "limits.max_voltage_pu=1.02", "max_voltage_pu")]
    [TestCase("limits.max_current_a=31", "limits.max_current_a=28", "max_loading")]
    [TestCase("limits.max_penetration=138%", "limits.max_penetration=137%", "penetration")]
    [TestCase("reverse_flow=unpaid", "reverse_flow=forbidden", "exported_kwh")]
    public void Each_limit_binds(string loose, string tight, string metric)
    {
        Assert.That(Feeders.WithUnit("bus: 12, rated_kw: 600", $"system.{loose}").Evaluate().Feasible);
        var broken = Feeders.WithUnit("bus: 12, rated_kw: 600", $"system.{tight}").Evaluate().Constraints.Where(each => !each.Met);
        Assert.That(broken.Select(each => each.Metric), Is.EqualTo([metric]));
    }

    [Test]
    public void A_branch_of_its_own_limit_overrides_the_general_one()
    {
        var study = Feeders.From($"{Feeders.Header},max_current_a\n1,2,12.1,0,900,0,100\n1,3,1,1,1,1,", "system.limits.max_current_a=1");
        Assert.That(study.MetricsAt()["max_loading"], Is.EqualTo(1000 / Math.Sqrt(3) / 11 / 100).Within(1e-9));
    }

    [Test]
    public void A_source_held_at_the_upper_limit_keeps_it_under_uncertainty()
    {
        for (int segments = 2; segments < 12; segments++)
        {
            var study = Feeders.Twelve("system.source_voltage_pu=1.05", "system.limits.max_voltage_pu=1.05",
                $"system.day={{ probabilistic: true, load_kw: {{ mean: 400, std_dev: 50, segments: {segments} }} }}");
            Assert.That(study.Evaluate().Feasible);
        }
    }

    [TestCase("unpaid", 0)]
    [TestCase("credited", 1)]
    public void Power_sent_back_follows_its_rule(string rule, double credited)
    {
        double exportKw = -new PhasorFlow(Feeders.TwelveBus, 1, 1, (12, 600)).UpstreamKw;
        var metrics = Feeders.WithUnit("bus: 12, rated_kw: 600", FlatPrice, $"system.reverse_flow={rule}").MetricsAt();
        Assert.That(metrics["exported_kwh"], Is.EqualTo(8760 * exportKw).Within(1e-3));
        Assert.That(metrics["energy_cost"], Is.EqualTo(-credited * 0.2 * 8760 * exportKw).Within(1e-3));
    }

    [Test]
    public void The_yearly_cost_and_the_objective_follow_their_equations()
    {
        PhasorFlow before = new(Feeders.TwelveBus), after = new(Feeders.TwelveBus, 1, 1, (9, 200));
        double recovery = 0.1 * Math.Pow(1.1, 20) / (Math.Pow(1.1, 20) - 1);
        double baseCost = 8760 * ((0.2 * before.UpstreamKw) + (0.06 * before.LossKw));
        double cost = (8760 * ((0.2 * after.UpstreamKw) + (0.06 * after.LossKw) + (0.01 * 200))) + (recovery * 770 * 200);

        var plain = Priced("feeder-objective");
        var other =
            Priced("{ type: feeder-objective, cost_weight: 1, deviation_weight: 2, stability_weight: 3, stability_term: one-over-index }");
        double index = plain["stability_index"], baseIndex = 24 * Feeders.Twelve().MetricsAt()["stability_index"];
        Assert.Multiple(() =>
        {
            Assert.That(plain["annual_cost"], Is.EqualTo(cost).Within(1e-3));
            Assert.That(plain["base_energy_cost"], Is.EqualTo(baseCost).Within(1e-3));
            Assert.That(plain["loss_ratio"], Is.EqualTo(after.LossKw / before.LossKw).Within(1e-9));
            Assert.That(plain["weighted_objective"],
                Is.EqualTo((0.5 * cost / baseCost) + (0.25 * after.Deviation / before.Deviation) + (0.25 * baseIndex / index))
                    .Within(1e-9));
            Assert.That(other["weighted_objective"],
                Is.EqualTo((cost / baseCost) + (2 * after.Deviation / before.Deviation) + (3 / index)).Within(1e-9));
        });

        static IReadOnlyDictionary<string, double> Priced(string metric) => Feeders.WithUnit(
            "bus: 9, rated_kw: 100, count: 2, om_per_kwh: 0.01, cost: { capital: 770, life_years: 20 }",
            FlatPrice, "system.loss_price=0.06", "economics={ years: 20, discount_rate: 10% }", $"metrics=[{metric}]").MetricsAt();
    }

    [TestCase("system.loss_price=0", true)]
    [TestCase("system.loss_price=0.06", true)]
    [TestCase("site.price=[0.2]", false)]
    public void Costs_that_leave_out_the_energy_bought_say_so(string setting, bool isWarned)
    {
        var study = Feeders.WithUnit(
            "bus: 9, rated_kw: 100, cost: { capital: 770, life_years: 20 }", "economics={ years: 20, discount_rate: 0 }", setting);
        Assert.That(study.DetailsAt().Warnings.Any(warning => warning.Contains("has no price")), Is.EqualTo(isWarned));
    }

    [TestCase("give site.price", "system.reverse_flow=credited")]
    [TestCase("give site.price", "metrics=[feeder-objective]")]
    [TestCase("add economics", "metrics=[feeder-objective]", "system.loss_price=0.06")]
    [TestCase("above max_voltage_pu", "system.limits={ min_voltage_pu: 1.05, max_voltage_pu: 0.95 }")]
    public void What_is_missing_is_asked_for(string hint, params string[] settings) =>
        Assert.That(Studies.Refusal(() => Feeders.Twelve(settings)), Does.Contain(hint));

    [Test]
    public void A_constant_source_serves_a_microgrid()
    {
        var metrics = Studies.Load($$"""
            site: { load: {{Feeders.Hourly(_ => 10)}} }
            system: { type: microgrid, components: { hydro: { type: constant-source, rated_kw: 2, count: 3 } } }
            """).MetricsAt();
        Assert.That(metrics["hydro.energy_kwh"], Is.EqualTo(6 * 8760).Within(1e-6));
        Assert.That(metrics["lpsp"], Is.EqualTo(0.4).Within(1e-12));
    }

    [Test]
    public void A_feeder_takes_no_store() => Assert.That(
        Studies.Refusal(() => Feeders.Twelve("system.components={ b: { type: battery, bus: 2, capacity_kwh: 1 } }")),
            Does.Contain("sources only"));
}
