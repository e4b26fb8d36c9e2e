namespace Mizan.Engine.Tests;

internal sealed class ObjectiveTests
{
    /// <summary>Evaluates the points, then asks a question of their candidates.</summary>
    private static async Task<(CaseResult Result, T Answer)> Ask<T>(
        double[][] points, Func<ISearch, Candidate[], T> question, params string[] settings)
    {
        List<T> answers = [];
        var result = await Toys.Searched(async search => answers.Add(question(search, await search.EvaluateAsync(points))),
            ["runs=1", .. settings]).RunAsync();
        return (result.Cases[0], answers.Single());
    }

    [Test]
    public async Task What_is_maximised_keeps_its_sign_in_the_results()
    {
        var (result, seen) = await Ask([[1, 2], [4, 2]], (_, found) => found[1].Objectives[0], "minimize=null", "maximize=value");
        Assert.That((seen, result.Optimizers[0].Runs[0].Objective, result.Best?.Design["x"]), Is.EqualTo((-9d, (double?)9, (double?)4)));
    }

    [Test]
    public async Task A_weighted_sum_counts_what_is_maximised_against_the_rest()
    {
        // At (3, 4): value 8, other 25, sum 7.
        var (_, seen) = await Ask(
            [[3, 4]], (_, found) => found[0].Objectives[0], "minimize={ value: 50%, other: 2, root: 0 }", "maximize={ sum: 3 }");
        Assert.That(seen, Is.EqualTo(4 + 50 - 21));
    }

    [Test]
    public async Task Violations_are_scaled_by_their_limits_and_summed()
    {
        var (result, seen) = await Ask([[3, 4]], (_, found) => found[0].Violation, "subject_to=[sum <= 4, other ≥ 50, x <= 0, y == 4]");

        Assert.That(seen, Is.EqualTo((3.0 / 4) + (25.0 / 50) + 3));
        Assert.That(result.Best?.Feasible, Is.False);
        Assert.That(result.Best?.Constraints.Select(each => (each.Excess, each.Met)),
            Is.EqualTo(new (double?, bool)[] { (3, false), (25, false), (3, false), (0, true) }));
    }

    // Under sum <= 2: (1, 2) has value 0 and violation 0.5, (0, 0) value 5 and none, (1, 3) value 1 and violation 1.
    [TestCase("feasibility", new[] { 1, 0, 2 })]
    [TestCase("{ type: penalty, weight: 2 }", new[] { 0, 2, 1 })]
    [TestCase("{ type: penalty, weight: 8 }", new[] { 0, 1, 2 })]
    [TestCase("penalty", new[] { 1, 0, 2 })]
    public async Task The_handling_orders_the_search_but_the_result_is_feasible(string handling, int[] order)
    {
        var (result, sorted) = await Ask(
            [[1, 2], [0, 0], [1, 3]], (search, found) => Enumerable.Range(0, 3).OrderBy(i => found[i], search).ToArray(),
            "subject_to=sum <= 2", $"constraint_handling={handling}");

        Assert.That(sorted, Is.EqualTo(order));
        Assert.That(result.Best?.Metrics["value"], Is.EqualTo(5));
    }

    [Test]
    public async Task Epsilon_starts_at_the_fifth_of_the_first_points_and_shrinks_to_nothing()
    {
        // Violations of sum <= 2 are 0, 0.5, 1, ...: the second lowest of ten makes ε0 = 0.5, and ε = 0.5 (1 − τ/0.2)⁵.
        // The point (1, 1.02) has violation 0.01, which ε allows at τ = 0.1 (0.0156) and not at τ = 0.15 (0.0005).
        List<bool> better = [];
        await Toys.Searched(async search =>
        {
            var first = await search.EvaluateAsync(Enumerable.Range(0, 10).Select(i => new double[] { i - 3, 5 }));
            var slightly = await search.EvaluateAsync([1, 1.02]);
            while (search.NextIteration()) better.Add(search.IsBetter(slightly, first[0]));
        }, "subject_to=sum <= 2", "constraint_handling=epsilon", "budget.iterations=20", "runs=1").RunAsync();

        Assert.That(better, Is.EqualTo(Enumerable.Range(0, 20).Select(t => t <= 2)));
    }

    [Test]
    public void A_single_objective_optimizer_on_a_front_is_refused_with_those_that_would_do() =>
        Assert.That(Studies.Refusal(() => Toys.Searched(_ => Task.CompletedTask, "minimize=[value, other]")),
            Does.Contain("this is a Pareto study; use sampler"));

    [Test]
    public async Task A_front_is_bounded_feasible_and_free_of_dominated_points()
    {
        var result =
            (await Toys.Load("minimize=[value, other]", "subject_to=x >= 0.2", "pareto.size=12", "budget=5000").RunAsync()).Cases[0];
        var front = result.Front ?? [];

        Assert.That(front, Has.Count.EqualTo(12).And.Contains(result.Best));
        Assert.That(front.Select(point => point.Design["x"]), Is.All.AtLeast(0.2));
        Assert.That(front.Select(point => point.Metrics["value"]), Is.Ordered.Ascending.And.Unique);
        Assert.That(front.Select(point => point.Metrics["other"]), Is.Ordered.Descending.And.Unique);
        // The true front is the segment from (0, 0) to (1, 2), where the two distances add up to √5.
        Assert.That(front.Select(point => Math.Sqrt(point.Metrics["value"] ?? 9) + Math.Sqrt(point.Metrics["other"] ?? 9)),
            Is.All.InRange(Math.Sqrt(5), 2.5));
    }

    // Summed distances, raw: 240.03, 180.03, 150.05, 170.02, 260.01. Scaled to the unit cube: 4.46, 3.29, 3.97, 3.09, 3.54.
    // Scaled distances to the ideal point: 1, 0.88, 1.12, 1.21, 1.41.
    [TestCase(nameof(Compromise.LeastDistance), 2)]
    [TestCase(nameof(Compromise.LeastNormalizedDistance), 3)]
    [TestCase(nameof(Compromise.NearestIdeal), 1)]
    public void The_compromise_follows_its_rule(string rule, int chosen)
    {
        var front = Front([0, 0, 1], [20, 0.3, 0.8], [50, 1, 0], [70, 0.9, 0.4], [100, 0.7, 0.7]);
        Assert.That(ParetoFront.Choose(front, Enum.Parse<Compromise>(rule)), Is.EqualTo(chosen));
    }

    [Test]
    public void Thinning_drops_the_most_crowded_point_and_keeps_the_ends()
    {
        var front = new ParetoFront(4);
        // Crowding: 0.22 at 1, 0.8 at 1.1 and 1.78 at 5.
        foreach (var point in Front([0, 10], [1, 9], [1.1, 8.9], [5, 5], [10, 0])) front.Add(point);
        Assert.That(front.Finish().Select(point => point.Objectives[0]), Is.EqualTo(new[] { 0, 1.1, 5, 10 }));
    }

    [Test]
    public async Task A_sweep_optimizes_each_combination_and_a_sensitivity_keeps_the_design()
    {
        var result = await Toys.Searched(
            search => search.EvaluateAsync([[3], [1]]),
            "system.y=2", "sweep={ system.y: [2, 4], system.lift: [0, 10, 20] }", "sensitivity={ system.y: [5], system.x: [0] }")
                .RunAsync();

        Assert.That(result.Cases.Select(each => each.Best?.Metrics["value"]), Is.EqualTo(new double[] { 0, 10, 20, 4, 14, 24 }));
        Assert.That(result.Cases[4].Settings.ToJsonString(), Is.EqualTo("""{"system.y":4,"system.lift":10}"""));
        Assert.That(
            result.Cases[4].Sensitivity.Select(each => each.Result.Metrics["value"]), Is.EqualTo(new double[] { 9 + 10, 1 + 4 + 10 }));
    }

    [Test]
    public async Task A_sweep_too_large_to_hold_gives_every_case_its_own_result()
    {
        var result = await Toys.Searched(search => search.EvaluateAsync([1.0, 2]),
            $"sweep={{ system.lift: [{string.Join(", ", Enumerable.Range(0, 80))}] }}").RunAsync();
        Assert.That(
            result.Cases.Select(each => each.Best?.Metrics["value"]), Is.EqualTo(Enumerable.Range(0, 80).Select(lift => (double?)lift)));
    }

    private static ScoredDesign[] Front(params double[][] points) => [.. points.Select(point => new ScoredDesign([], point, 0))];
}
