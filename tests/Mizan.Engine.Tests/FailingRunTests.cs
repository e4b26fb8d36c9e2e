namespace Mizan.Engine.Tests;

internal sealed class FailingRunTests
{
    private static IEnumerable<TestCaseData> Faults()
    {
        yield return Fault("throws at once", _ => throw new NotSupportedException("oops"), "threw NotSupportedException: oops");
        yield return Fault("throws later", async search => _ = (await search.EvaluateAsync(search.RandomPoint())).Point[9],
            "threw IndexOutOfRangeException");
        yield return Fault("never evaluates", _ => Task.CompletedTask, "ended without evaluating anything");
        yield return Fault("proposes NaN", search => search.EvaluateAsync([0, double.NaN]), "proposed NaN for y");
        yield return Fault("proposes too few", search => search.EvaluateAsync([0.0]), "1 coordinates for 2 variables");
        yield return Fault("asks for the best first", search => search.EvaluateAsync([.. search.Best.Point]), "no best candidate before");
        yield return Fault("iterates idly", search =>
        {
            while (search.NextIteration()) search.RandomPoint();
            return Task.CompletedTask;
        }, "without evaluating anything");
        yield return Fault("hides its NaN", async search =>
        {
            try
            {
                await search.EvaluateAsync([double.NaN, 0]);
            }
            catch (InvalidOperationException)
            {
                await search.EvaluateAsync([0.0, 0]);
            }
        }, "proposed NaN for x");

        static TestCaseData Fault(string name, Func<ISearch, Task> body, string message) =>
            new TestCaseData(body, message).SetArgDisplayNames(name);
    }

    [TestCaseSource(nameof(Faults))]
    public async Task A_faulty_optimizer_fails_its_own_runs_by_name(Func<ISearch, Task> body, string message)
    {
        var optimizers = (await Toys.Searched(body, "optimizers=[scripted, sampler]").RunAsync()).Cases[0].Optimizers;
        var alone = (await Toys.Load().RunAsync()).Cases[0].Optimizers[0];

        Assert.That(
            optimizers[0].Runs.Select(run => run.Error), Has.Exactly(3).StartsWith("optimizer 'scripted' ").And.All.Contains(message));
        Assert.That(optimizers[0].Runs.Select(run => (run.Feasible, run.Objective)), Is.All.EqualTo((false, (double?)null)));
        Assert.That(optimizers[1].Runs.Select(run => run.Objective), Is.EqualTo(alone.Runs.Select(run => run.Objective)));
    }

    [TestCase(true)]
    [TestCase(false)]
    public async Task A_hung_optimizer_fails_at_the_limit_and_the_others_finish(bool blocksItsThread)
    {
        var release = new TaskCompletionSource();
        var study = Toys.Searched(async search =>
        {
            await search.EvaluateAsync(search.RandomPoint());
            if (blocksItsThread) release.Task.Wait();
            await release.Task;
        }, "optimizers=[scripted, sampler]", "hang_seconds=2");
        var optimizers = (await study.RunAsync(new() { Threads = 1 })).Cases[0].Optimizers;
        release.SetResult();

        Assert.That(
            optimizers[0].Runs.Select(run => run.Error), Has.Exactly(3).Contains("optimizer 'scripted' hung").And.All.Contains("2 s"));
        Assert.That(optimizers[1].Runs.Select(run => run.Evaluations), Is.EqualTo(new long[] { 200, 200, 200 }));
    }

    [Test]
    public async Task A_design_on_which_the_model_throws_fails_only_the_runs_that_tried_it()
    {
        var study = Toys.Searched(
            async search => await search.EvaluateAsync([[0, 0], [1, 2]]),
            "optimizers=[sampler, scripted]", "system.throws_above=2");
        var optimizers = (await study.RunAsync(new() { Threads = 1 })).Cases[0].Optimizers;

        Assert.That(optimizers[0].Runs.Select(run => run.Error), Is.All.Contains("Toys").And.All.Contains("x is too large"));
        Assert.That(optimizers[1].Runs.Select(run => run.Objective), Is.EqualTo(new double[] { 0, 0, 0 }));
    }

    [Test]
    public async Task An_undefined_objective_is_infeasible_and_never_the_best()
    {
        var best = (await Toys.Load("minimize=root").RunAsync()).Cases[0].Best;
        Assert.That(best?.Feasible, Is.True);
        Assert.That(best?.Design["x"], Is.InRange(0, 0.5));
    }

    [TestCase("minimize=root")]
    [TestCase("subject_to=root <= 1")]
    public async Task A_metric_that_is_never_defined_fails_the_runs_by_its_name(string setting)
    {
        var result = (await Toys.Load(setting, "system.x.max=-1").RunAsync()).Cases[0];
        Assert.That(result.Optimizers[0].Runs.Select(run => run.Error), Is.All.StartsWith("root was undefined"));
        Assert.That(result.Best, Is.Null);
    }

    [TestCase("minimize=null", "add a line such as 'minimize: npc'")]
    [TestCase("system={ type: bowl, x: 1 }", "nothing is left to choose")]
    public void A_study_that_can_only_be_evaluated_is_not_run(string setting, string message) =>
        Assert.That(Studies.Refusal(() => Toys.Load(setting).RunAsync().GetAwaiter().GetResult()), Does.Contain(message));
}
