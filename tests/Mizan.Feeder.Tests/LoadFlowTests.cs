using System.Numerics;
using System.Text.Json.Nodes;
using CsCheck;

namespace Mizan.Feeder.Tests;

public class LoadFlowTests
{
    private static readonly Gen<Line[]> Trees =
        Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 200], Gen.Int[-20, 200], Gen.Int[-20, 150], Gen.Int[-20, 100]).Array[1, 40]
            .Select(rows => rows.Select(
                (row, i) => new Line(1 + (row.Item1 % (i + 1)), row.Item2 / 100.0, row.Item3 / 100.0, row.Item4, row.Item5)).ToArray());

    [Test]
    public void One_branch_agrees_with_its_quadratic()
    {
        // 12.1 Ω is 0.1 pu on 1 MVA, so V (1 − V) = 0.1 × 0.9: V = 0.9, the current is 1 pu and the loss 0.1 MW.
        var metrics = Feeders.From(Feeders.Table(["1,2,12.1,0,900,0"])).MetricsAt();
        Assert.Multiple(() =>
        {
            Assert.That(metrics["min_voltage_pu"], Is.EqualTo(0.9).Within(1e-10));
            Assert.That(metrics["loss_kw"], Is.EqualTo(100).Within(1e-7));
            Assert.That(metrics["max_current_a"], Is.EqualTo(1000 / Math.Sqrt(3) / 11).Within(1e-7));
            Assert.That(metrics["stability_index"], Is.EqualTo(1 - (4 * 0.09)).Within(1e-10));
            Assert.That(metrics["min_stability_index"], Is.EqualTo(0.64).Within(1e-10));
            Assert.That(metrics["imported_kwh"], Is.EqualTo(8_760_000).Within(1e-3));
        });
    }

    [Test]
    public void Random_trees_agree_with_a_load_flow_on_phasors() =>
        Gen.Select(Trees, Gen.Int[0, 1000], Gen.Int[0, 1500], Gen.Int[70, 100], Gen.Int[95, 105])
            .ForAll(60, drawn =>
        {
            var (lines, place, kw, percent, source) = drawn;
            int bus = 1 + (place % (lines.Length + 1));
            var want = new PhasorFlow(lines, 1, source / 100.0, (bus, PhasorFlow.Supplying(kw, percent / 100.0)));
            var got = Feeders.From(
                Feeders.Table(Feeders.Rows(lines)),
                Feeders.Unit(FormattableString.Invariant($"bus: {bus}, rated_kw: {kw}, power_factor: {percent / 100.0}")),
                FormattableString.Invariant($"system.source_voltage_pu={source / 100.0}")).MetricsAt();
            Assert.That(got["loss_kw"], Is.EqualTo(want.LossKw).Within(1e-7));
            Assert.That(got["loss_kvar"], Is.EqualTo(want.LossKvar).Within(1e-7));
            Assert.That(got["min_voltage_pu"], Is.EqualTo(want.VoltagesPu.Min()).Within(1e-10));
            Assert.That(got["max_voltage_pu"], Is.EqualTo(want.VoltagesPu.Max()).Within(1e-10));
            Assert.That(got["voltage_deviation"], Is.EqualTo(want.Deviation).Within(1e-9));
            Assert.That(got["max_current_a"], Is.EqualTo(want.MaxCurrentA).Within(1e-7));
            Assert.That((got["imported_kwh"] - got["exported_kwh"]) / 8760, Is.EqualTo(want.UpstreamKw).Within(1e-7));
        });

    [Test]
    public void Names_and_row_order_change_no_bit() => Trees.ForAll(15, lines =>
    {
        var renamed = Feeders.From(Feeders.Table(Feeders.Rows(lines, "Bus é").OrderBy(row => row.Length).Reverse()));
        Assert.That(renamed.MetricsAt(), Is.EqualTo(Feeders.From(Feeders.Table(Feeders.Rows(lines))).MetricsAt()));
    });

    [Test]
    public void The_public_feeders_agree_with_Newton_Raphson()
    {
        var feeders = JsonNode.Parse(File.ReadAllText(Repository.Shared("data/expected.json")))?["feeders"]?.AsObject() ?? [];
        Assert.That(feeders, Has.Count.EqualTo(7));
        foreach (var (name, want) in feeders)
        {
            var got = Studies.Load($"system: {{ type: radial-feeder, network: '{Repository.Shared($"data/feeders/{name}")}' }}")
                .MetricsAt();
            Assert.That(got["loss_kw"], Is.EqualTo((double?)want?["loss_kw"]).Within(1e-4), name);
            Assert.That(got["min_voltage_pu"], Is.EqualTo((double?)want?["min_voltage_pu"]).Within(1e-5), name);
        }
    }

    [Test]
    public async Task The_best_single_source_is_found()
    {
        // By exhaustive search with a Newton-Raphson solver: 235.5 kW at bus 9.
        var result = await Feeders.WithUnit("bus: any, rated_kw: { min: 0, max: 435 }", "minimize=loss_kw", "runs=2", "budget=1500")
            .RunAsync();
        Assert.That(result.Cases[0].Best?.Design["dg.bus"], Is.EqualTo(9));
        Assert.That(result.Cases[0].Best?.Metrics["loss_kw"], Is.EqualTo(10.7744).Within(1e-4));
    }

    [Test]
    public void A_unit_can_absorb_reactive_power()
    {
        var got = Feeders.WithUnit("bus: 9, rated_kw: 200, power_factor: 0.8, reactive_power: absorb").MetricsAt();
        Assert.That(got["loss_kw"], Is.EqualTo(new PhasorFlow(Feeders.TwelveBus, 1, 1, (9, new Complex(200, -150))).LossKw).Within(1e-8));
    }

    [TestCase(2501)]
    [TestCase(1e6)]
    [TestCase(1e12)]
    public void A_load_past_collapse_is_infeasible_and_has_no_figures(double kw)
    {
        // The branch can carry 1/(4 × 0.1) MW.
        var study = Feeders.From(Feeders.Table([FormattableString.Invariant($"1,2,12.1,0,{kw},0"), "2,3,0,0,0,0"]));
        var result = study.Evaluate();
        Assert.That(result.Feasible, Is.False);
        Assert.That(result.Metrics.Where(metric => metric.Value is not null).Select(metric => metric.Key),
            Is.EquivalentTo(["unsolved_flows", "load_kwh", "installed_kw", "penetration"]));
        Assert.That(study.DetailsAt().Warnings, Has.Some.Contains("does not converge"));
    }

    [Test]
    public void A_load_just_short_of_collapse_is_solved() =>
        Assert.That(Feeders.From(Feeders.Table(["1,2,12.1,0,2496,0"])).MetricsAt()["min_voltage_pu"], Is.EqualTo(0.52).Within(1e-8));

    [Test]
    public void A_unit_can_rescue_a_feeder_whose_base_case_collapses()
    {
        var study = Feeders.From(Feeders.Table(["1,2,12.1,0,3000,0"]), Feeders.Unit("bus: 2, rated_kw: 2100"));
        Assert.That(study.MetricsAt()["loss_kw"], Is.EqualTo(100).Within(1e-7));
        Assert.That(study.MetricsAt()["loss_ratio"], Is.NaN);
        Assert.That(study.Warnings, Has.Some.Contains("base case"));
    }

    [TestCase]
    [TestCase("system.day={ probabilistic: true, load_kw: { mean: 400, std_dev: 60, segments: 3 } }")]
    public void Figures_do_not_depend_on_neighbours_that_are_slow_or_collapse(params string[] settings)
    {
        var study = Feeders.WithUnit("bus: any, rated_kw: { min: 0, max: 1e6 }", settings);
        var designs = Enumerable.Range(0, 150)
            .Select(i => new Dictionary<string, double> { ["dg.bus"] = 2 + (i % 11), ["dg.rated_kw"] = Math.Pow(10, i * 7 % 25 / 4.0) })
                .ToList();
        var together = study.EvaluateAll(designs);
        Assert.That(together.Select(each => each.Feasible).Distinct(), Is.EquivalentTo([true, false]));
        foreach (var (design, result) in designs.Zip(together)) Assert.That(result.Metrics, Is.EqualTo(study.Evaluate(design).Metrics));
    }

    [Test]
    public void A_chain_of_ten_thousand_buses_is_solved_and_one_more_is_refused()
    {
        // With load at its end only, it is the single branch of 12.1 Ω.
        static string Chain(int branches) =>
            Feeders.Table(
                Feeders.Rows(Enumerable.Range(1, branches).Select(i => new Line(i, 12.1 / branches, 0, i == branches ? 900 : 0, 0))));
        Assert.That(Feeders.From(Chain(9_999)).MetricsAt()["loss_kw"], Is.EqualTo(100).Within(1e-6));
        Assert.That(Studies.Refusal(() => Feeders.From(Chain(10_000))), Does.Contain("at most 10,000 buses"));
    }
}
