namespace Mizan.Optimizers.Tests;

[TestFixtureSource(typeof(Recorded), nameof(Recorded.Optimizers))]
public sealed class PitfallTests(string optimizer)
{
    [Test]
    public async Task A_budget_that_ends_within_an_iteration_is_spent_exactly() =>
        Assert.That(await Recorded.Bowl(optimizer).RunAsync($"{optimizer}, population: 50", "evaluations: 1010"), Has.Count.EqualTo(1010));

    [Test]
    public async Task An_optimum_in_a_corner_is_found_and_nothing_outside_the_box_is_evaluated()
    {
        var points = await Recorded.For(optimizer, [new("x", 10, 20), new("y", -3, -1), new("held", 7, 7)], p => (p[0] / 10) - (p[1] / 2))
            .RunAsync(optimizer, "evaluations: 3000");
        Assert.That(points.All(p => p is [>= 10 and <= 20, >= -3 and <= -1, 7]));
        // Sampling comes within 0.05 of a corner with probability 1 − (1 − 0.05²/2)³⁰⁰⁰ = 98%.
        Assert.That(points.Min(p => (p[0] / 10) - (p[1] / 2)), Is.EqualTo(1.5).Within(optimizer == "random-search" ? 0.05 : 1e-3));
    }

    [Test]
    public async Task Ties_break_the_same_way_twice()
    {
        var (first, second) = (await RunAsync(), await RunAsync());
        Assert.That(second, Is.EqualTo(first));

        Task<List<double[]>> RunAsync() => Recorded.For(optimizer, [new("x", 0, 1), new("n", 0, 5, step: 1)], p => Math.Floor(p[1] / 3))
            .RunAsync(optimizer, "evaluations: 400", "subject_to=[f1 <= -1]");
    }

    [Test]
    public async Task Whole_numbers_are_evaluated_whole_and_the_best_of_them_is_found()
    {
        var points = await Recorded
            .For(optimizer, [new("a", 0, 9, step: 1), new("b", 0, 100, step: 20)], p => Math.Abs(p[0] - 6) + Math.Abs(p[1] - 45))
            .RunAsync(optimizer, "evaluations: 1500");
        Assert.That(points.All(p => p[0] % 1 == 0 && p[1] % 20 == 0));
        Assert.That(points, Has.Some.EqualTo(new double[] { 6, 40 }));
    }

    [Test]
    public async Task Two_thousand_variables_are_searched() => Assert.That(
        await Recorded
            .For(optimizer, [.. Enumerable.Range(0, 2000).Select(d => new Variable($"x{d}", -1, 2))], p => p.Sum())
            .RunAsync($"{optimizer}, population: 10", "evaluations: 60"),
        Has.Count.EqualTo(60));

    [Test]
    public async Task A_narrow_box_far_from_the_origin_is_searched() => Assert.That(
        await Recorded.For(optimizer, [new("x", 1e12, 1e12 + 1), new("y", 0, 1e-12)], p => p[0] - 1e12)
            .RunAsync(optimizer, "evaluations: 500"),
        Has.Count.EqualTo(500));
}
