using static Mizan.Reports.Tests.Runs;

namespace Mizan.Reports.Tests;

internal sealed class ComparisonTests
{
    [Test]
    public void Infeasible_runs_rank_last_however_cheap_and_failed_ones_after_them()
    {
        var comparison = Compare(
            [With("cheat", Feasible(5), Infeasible(1, 0.2), Failed), With("honest", Feasible(10), Feasible(20), Infeasible(9, 0.1))]);
        var (honest, cheat) = (comparison.Optimizers[0], comparison.Optimizers[1]);

        Assert.That((honest.Label, honest.MeanRank, cheat.MeanRank), Is.EqualTo(("honest", 3d, 4d)));
        Assert.That(
            (honest.Best, honest.Median, honest.Worst, honest.Mean), Is.EqualTo(((double?)10, (double?)20, (double?)null, (double?)15)));
        Assert.That((cheat.Runs, cheat.FeasibleShare, cheat.Median), Is.EqualTo((3, 1 / 3d, (double?)null)));
        Assert.That((comparison.BestFound, honest.BestGap, honest.MedianGap), Is.EqualTo(((double?)5, (double?)1, (double?)3)));
        Assert.That(comparison.Pairs[0].A12, Is.EqualTo(6 / 9d).Within(1e-15));
    }

    [Test]
    public void Expected_evaluations_charge_the_runs_that_never_get_there()
    {
        RunResult[] runs = [Improving((1, 200), (20, 100.5), (60, 100)), Improving((5, 300), (40, 100.9)), Improving((1, 150)), Failed];
        var only = Compare([With("a", runs)]).Optimizers[0];

        Assert.That(
            only.Targets, Is.EqualTo(new TargetResult[] { new(0.01, 0.5, (20 + 40 + 100 + 100) / 2d), new(0.001, 0.25, 60 + 300) }));
        Assert.That(only.Convergence?.Evaluations, Is.Ordered.And.Unique.And.Contains(100L));
        Assert.That(only.Convergence?.Median[0], Is.EqualTo((200 + 300) / 2d));
        Assert.That(only.Convergence?.Median[^1], Is.EqualTo((100.9 + 150) / 2).Within(1e-12));
        Assert.That(only.Convergence?.UpperQuartile, Is.All.Null);
    }

    [Test]
    public void More_is_better_where_the_objective_is_maximised()
    {
        var comparison = Compare([Of("low", 1, 2, 3, 4, 5), Of("high", 6, 7, 8, 9, 10)], Price with { Maximized = true });
        var high = comparison.Optimizers[0];

        Assert.That(new[] { high.Best, high.UpperQuartile, high.Median, high.LowerQuartile, high.Worst, high.MedianGap },
            Is.EqualTo(new[] { 10, 9, 8, 7, 6, 0.2 }));
        Assert.That(comparison.Verdict, Is.EqualTo("high beats low."));
    }

    [TestCase(-200, -199, false, 0.005)]
    [TestCase(0, 0.005, true, 0.005)]
    [TestCase(1e-30, 0.005, true, 0.005)]
    public void Gaps_stay_meaningful_at_and_below_zero(double best, double other, bool isAbsolute, double gap)
    {
        var comparison = Compare([Of("a", best), Of("b", other)]);

        Assert.That((comparison.GapsAreAbsolute, comparison.Optimizers[1].BestGap), Is.EqualTo((isAbsolute, (double?)gap)));
        Assert.That(comparison.Optimizers[1].Targets.Select(target => target.SuccessRate), Is.EqualTo(new[] { 1d, 0 }));
    }

    [Test]
    public void Gaps_are_plain_differences_where_the_optimum_is_zero() =>
        Assert.That(Compare([Of("a", 0.25), Of("b", 4)], Price with { LowerBound = 0 }).Optimizers[1].BestGap, Is.EqualTo(3.75));

    [Test]
    public void The_star_is_against_an_optimizer_that_none_beats()
    {
        // Erratic wins 75% of its pairings with steady, but its bad runs rank behind all of the three poor ones.
        double[] From(double first, int count) => [.. Enumerable.Range(0, count).Select(run => first + run)];
        var comparison = Compare(
        [
            Of("steady", From(100, 40)), Of("erratic", [.. From(0, 30), .. From(900, 10)]),
            Of("a", From(200, 40)), Of("b", From(300, 40)), Of("c", From(400, 40)),
        ]);
        Assert.That(comparison.Optimizers[0].Label, Is.EqualTo("steady"));
        Assert.That(ComparisonSection.MarkOf(comparison, "steady"), Is.EqualTo("*"));
        Assert.That(ComparisonSection.MarkOf(comparison, "erratic"), Is.Null);
    }

    [Test]
    public void The_gap_to_a_lower_bound_is_a_share_of_it() =>
        Assert.That(Compare([Of("a", 110, 120)], Price with { LowerBound = 100 }).GapToBound, Is.EqualTo(0.1));

    [Test]
    public void The_verdict_says_what_the_tests_show_and_no_more()
    {
        Assert.That(
            Compare([Of("c", 21, 22, 23, 24, 25), Of("a", 1, 3, 5, 7, 9), Of("b", 2, 4, 6, 8, 10)]).Verdict,
            Is.EqualTo("a and b beat c; a and b cannot be told apart."));
        Assert.That(Compare([Of("a", 1, 2, 3), Of("b", 4, 5, 6)]).Verdict, Does.Contain("no test can tell").And.Contain("at least 4 runs"));
        Assert.That(Compare([Of("a", 1, 1), Of("b", 1, 1)]).Verdict, Does.StartWith("Every run ended with the same result"));
        Assert.That(Compare([Of("a", 1, 1, 2), Of("none")]).Verdict, Is.EqualTo("2 of 3 runs of a ended within 0.1% of the best found."));
        Assert.That(Compare([With("a", Failed), With("b", Failed)]).Verdict, Does.StartWith("Every run failed"));
        Assert.That(
            Compare([With("a", Infeasible(1, 1)), With("b", Infeasible(1, 2))]).Verdict, Does.StartWith("No run found a feasible design"));
    }

    [Test]
    public void Unequal_work_under_an_iteration_budget_is_warned_of()
    {
        OptimizerResult[] field = [Of("lean", 1), With("greedy", Feasible(1) with { Evaluations = 2500 })];

        Assert.That(
            Compare(field, budget: new(null, 10)).Warnings.Single(), Does.Contain("greedy used 2,500 evaluations a run and lean 100"));
        Assert.That(Compare([Of("a", 1), Of("b", 2)], budget: new(null, 10)).Warnings, Is.Empty);
    }

    [Test]
    public void Fronts_are_measured_on_the_scale_of_the_joint_front()
    {
        ScoredDesign[] joint = [new([], [10, -200], 0), new([], [30, -600], 0)], middle = [new([], [20, -400], 0)];
        var gauge = new FrontGauge(joint, [joint, middle], [Price, Price with { Maximized = true }]);
        var graded = gauge.Grade(Feasible(20) with { Record = new(default, 1) { Front = middle } });

        Assert.That(gauge.Scale.Reference, Is.EqualTo(new[] { 32d, 160 }).Within(1e-12));
        Assert.That(new[] { graded.Hypervolume ?? 0, graded.Igd ?? 0 }, Is.EqualTo(new[] { 0.6 * 0.6, Math.Sqrt(0.5) }).Within(1e-12));
    }

    [Test]
    public void A_sweep_ranks_optimizers_over_its_cases()
    {
        var comparison = Samples.Run(Samples.Sphere, "runs=3", "budget=1500", "sweep={ system.dimension: [2, 3, 4, 5, 6] }").Comparison;

        // One that wins all n cases of two: chi-squared is n, and the critical difference 1.96 / sqrt(n).
        Assert.That(comparison?.Optimizers, Is.EqualTo(new OptimizerRank[] { new("de", 1), new("random-search", 2) }));
        Assert.That(new[] { comparison.Friedman.Statistic, comparison.CriticalDifference },
            Is.EqualTo(new[] { 5, 1.959964 / Math.Sqrt(5) }).Within(1e-6));
        Assert.That(comparison.Verdict, Is.EqualTo("Over the 5 cases, de beats random-search."));
    }
}
