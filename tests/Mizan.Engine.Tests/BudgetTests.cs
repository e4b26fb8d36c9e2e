namespace Mizan.Engine.Tests;

internal sealed class BudgetTests
{
    [TestCase(1)]
    [TestCase(49)]
    [TestCase(1010)]
    public async Task A_budget_of_evaluations_is_spent_exactly(int budget)
    {
        var result = await Toys.Load($"budget.evaluations={budget}", "optimizers.sampler.population=50").RunAsync();
        Assert.That(result.Cases[0].Optimizers[0].Runs.Select(run => run.Evaluations), Is.EqualTo(new long[] { budget, budget, budget }));
    }

    [Test]
    public async Task A_budget_of_iterations_counts_iterations_and_reports_their_cost()
    {
        var seen = new List<(int, double)>();
        var result = await Toys.Searched(async search =>
        {
            await search.EvaluateAsync(search.RandomPoint());
            while (search.NextIteration())
            {
                seen.Add((search.Iteration, search.Progress));
                await search.EvaluateAsync([search.RandomPoint(), search.RandomPoint()]);
            }
        }, "budget.iterations=4", "runs=1").RunAsync();

        Assert.That(seen, Is.EqualTo(new[] { (0, 0), (1, 0.25), (2, 0.5), (3, 0.75) }));
        Assert.That(result.Cases[0].Optimizers[0].Runs[0].Evaluations, Is.EqualTo(9));
    }

    [Test]
    public async Task Progress_is_the_share_of_evaluations_spent_when_the_iteration_began()
    {
        var seen = new List<double>();
        await Toys.Searched(async search =>
        {
            while (search.NextIteration())
            {
                await search.EvaluateAsync([search.RandomPoint(), search.RandomPoint(), search.RandomPoint()]);
                seen.Add(search.Progress);
            }
        }, "budget=10", "runs=1").RunAsync();

        Assert.That(seen, Is.EqualTo(new[] { 0, 0.3, 0.6 }));
    }

    [Test]
    public async Task Points_are_clamped_and_only_the_evaluated_copy_is_rounded()
    {
        Candidate? seen = null;
        var result = await Toys.Searched(
            async search => seen = await search.EvaluateAsync([double.PositiveInfinity, 7, 2.5]),
            "system.y={ min: 3, max: 3 }", "system.lift={ min: 0, max: 9 }", "runs=1").RunAsync();

        Assert.That(seen?.Point, Is.EqualTo(new[] { 5, 3, 2.5 }));
        Assert.That(result.Cases[0].Best?.Design.Values, Is.EqualTo(new double[] { 5, 3, 3 }));
        Assert.That(result.Cases[0].Best?.Metrics["value"], Is.EqualTo(16 + 1 + 3));
        Assert.That(result.Cases[0].Best?.OnBounds, Is.EqualTo(new[] { "x" }));
    }

    [Test]
    public async Task An_optimizer_may_await_several_evaluations_and_tasks_of_its_own()
    {
        var result = await Toys.Searched(async search =>
        {
            while (search.NextIteration())
            {
                await Task.Yield();
                await Task.WhenAll(search.EvaluateAsync(search.RandomPoint()), search.EvaluateAsync([1.0, 2.0]));
            }
        }, "budget=21").RunAsync();

        Assert.That(result.Cases[0].Optimizers[0].Runs.Select(run => (run.Evaluations, run.Objective)), Is.All.EqualTo((21L, (double?)0)));
    }
}
