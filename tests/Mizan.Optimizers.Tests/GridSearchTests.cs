namespace Mizan.Optimizers.Tests;

public sealed class GridSearchTests
{
    /// <summary>7 × 4 × 3 designs: the last step of b stops short of its bound, and the buses have gaps.</summary>
    private static readonly Variable[] Small =
        [new("a", 0, 6, step: 1), new("b", 0, 0.35, step: 0.1), new("bus", 2, 40, step: 1) { Choices = [2, 3, 40] }, new("held", 5, 5)];

    [TestCase("evaluations: 84")]
    [TestCase("evaluations: 1000")]
    [TestCase("iterations: 3")]
    public async Task A_space_that_fits_the_budget_is_tried_once_and_whole(string budget)
    {
        var points = await new Recorded(Small, p => p.Sum()).RunAsync("grid-search", budget);
        Assert.That(points, Has.Count.EqualTo(84));
        Assert.That(points.Select(p => (p[0], p[1], p[2])), Is.Unique);
    }

    [Test]
    public async Task A_space_just_too_large_takes_the_whole_budget_and_yields_its_best()
    {
        var points = await new Recorded(Small, p => Math.Abs(p[0] - 4) + Math.Abs(p[1] - 0.2) + Math.Abs(p[2] - 3))
            .RunAsync("grid-search", "evaluations: 83");
        Assert.That(points, Has.Count.EqualTo(83).And.Some.EqualTo(new[] { 4, 0.2, 3, 5 }));
    }

    [Test]
    public async Task More_variables_than_one_grid_can_span_are_all_refined()
    {
        var points = await new Recorded([.. Enumerable.Range(0, 20).Select(d => new Variable($"x{d}", 0, 1))], Error)
            .RunAsync("grid-search", "evaluations: 5000");
        Assert.That(points.Min(Error), Is.LessThan(20 * 0.02));

        static double Error(double[] point) => point.Sum(x => Math.Abs(x - 0.3));
    }
}
