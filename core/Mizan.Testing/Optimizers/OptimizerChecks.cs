namespace Mizan.Testing;

/// <summary>What an optimizer must do, and what it should.</summary>
internal sealed class OptimizerChecks(Trials trials)
{
    private const int Evaluations = 1010;
    private static readonly string Budget = FormattableString.Invariant($"budget: {Evaluations}");
    private static readonly int[] Runs = [1, 2, 3];

    public async Task<IReadOnlyList<CheckResult>> RunAsync()
    {
        var list = new Checklist();
        await list.AddAsync("box", BoxAsync);
        // What cannot finish a plain run would fail every other check for the same reason.
        if (list.HasFailed) return list.Results;

        (string, Func<Task<Finding>>)[] checks =
        [
            ("repeatable", RepeatableAsync), ("isolated", IsolatedAsync), ("budgets", BudgetsAsync), ("whole-numbers", WholeNumbersAsync),
            ("constraints", ConstraintsAsync), ("one-variable", OneVariableAsync), ("odd-costs", OddCostsAsync),
        ];
        foreach (var (name, check) in checks) await list.AddAsync(name, check);
        // Strength takes most of the time, and says little of an optimizer that breaks the contract.
        if (list.HasFailed) return list.Results;

        var strength = new StrengthChecks(trials);
        await list.AddAsync("beats-random", strength.BeatsRandomAsync);
        await list.AddAsync("centre-bias", strength.CentreBiasAsync);
        return list.Results;
    }

    /// <summary>The engine fails a run on NaN or a wrong length, and clamps the rest.</summary>
    private async Task<Finding> BoxAsync()
    {
        var runs = await trials.RunAsync(Landscape.Plain, Budget, Runs);
        double share = (double)runs.Sum(run => run.Watched.Outside) / runs.Sum(run => run.Watched.Proposed);
        return share switch
        {
            0 => new(Verdict.Pass, $"every point lay in the box", share),
            <= 0.5 => new(Verdict.Pass, $"{share:0.0%} of its points lay outside the box, and the engine clamped them", share),
            _ => new(Verdict.Warn, $"{share:0.0%} of its points lay outside the box, so it mostly searches the box's faces", share),
        };
    }

    private async Task<Finding> RepeatableAsync()
    {
        ulong first = await AloneAsync(1);
        if (first != await AloneAsync(1))
            throw new BreachException("one seed gave two different runs; draw from search.Random alone, and keep nothing in static fields");
        return first == await AloneAsync(2)
            ? new(Verdict.Warn, $"all its runs are the same, whatever the seed, so one is enough")
            : new(Verdict.Pass, $"one seed gives one run, and another seed another");
    }

    private async Task<Finding> IsolatedAsync()
    {
        List<ulong> alone = [];
        foreach (int run in Runs) alone.Add(await AloneAsync(run));
        foreach (int threads in (int[])[1, Runs.Length])
        {
            var together = await trials.RunAsync(Landscape.Plain, Budget, Runs, threads);
            if (!together.Select(run => run.Watched.Fingerprint).SequenceEqual(alone))
                throw new BreachException("runs under way together differ from the same runs alone; keep nothing in static fields");
        }
        return new(Verdict.Pass, $"a run is the same alone, among others and on several threads");
    }

    private async Task<Finding> BudgetsAsync()
    {
        foreach (int iterations in (int[])[1, 2, 20])
            await trials.RunAsync(Landscape.Plain, FormattableString.Invariant($"budget: {{ iterations: {iterations} }}"), Runs);
        foreach (int budget in (int[])[1, 2, 7, Evaluations])
        {
            var runs = await trials.RunAsync(Landscape.Plain, FormattableString.Invariant($"budget: {budget}"), Runs);
            long spent = runs.Min(run => run.Record.Evaluations);
            if (spent < budget)
                return new(Verdict.Warn, $"it stopped after {spent:N0} of {budget:N0} evaluations; go on until NextIteration says no");
        }
        return new(Verdict.Pass, $"it spends budgets from 1 evaluation up exactly, and copes with a single iteration");
    }

    private async Task<Finding> WholeNumbersAsync()
    {
        Variable count = new("count", 0, 10, step: 1), either = new("either", 0, 1, step: 1), held = new("held", 4, 4, step: 1);
        await SurviveAsync(
            Landscape.Bowl("whole numbers alone", count, either, held),
            Landscape.Bowl("whole and real numbers", count, new("size", 0, 500, step: 25), new("real", -1, 1)));
        return new(Verdict.Pass, $"it copes with whole numbers, alone and among real ones");
    }

    private async Task<Finding> ConstraintsAsync()
    {
        await SurviveAsync(Landscape.Plain with { Title = "a problem with no feasible point", Excess = _ => 1 });
        // A fiftieth of the box is feasible, on the side away from the best objective: blind sampling would find it.
        var cut = Landscape.Plain with { Title = "a constrained problem", Excess = x => 2.98 - x[1] };
        bool found = true;
        foreach (string method in (string[])["feasibility", "epsilon", "penalty"])
        {
            var runs = await trials.RunAsync(cut, $"{Budget}\nconstraint_handling: {method}", Runs);
            found &= runs.Any(run => run.Record.Best?.Violation == 0);
        }
        return found
            ? new(Verdict.Pass, $"it finds feasible points under each handling, and copes where there are none")
            : new(Verdict.Warn, $"it missed a feasible region that random search finds; compare candidates with search.IsBetter");
    }

    private async Task<Finding> OneVariableAsync()
    {
        Variable free = new("free", 10, 20), held = new("held", 5, 5);
        await SurviveAsync(
            Landscape.Bowl("one variable", free),
            Landscape.Bowl("a variable whose min equals its max", free, held),
            Landscape.Bowl("a box that is one point", held));
        return new(Verdict.Pass, $"it copes with one variable, and with variables whose min equals their max");
    }

    private async Task<Finding> OddCostsAsync()
    {
        var plain = Landscape.Plain;
        await SurviveAsync(
            plain with { Title = "negative costs", Error = x => plain.Error(x) - 100 },
            plain with { Title = "a cost of 0 everywhere", Error = _ => 0 },
            // Undefined designs as an optimizer sees them. With NaN itself, a run that never left them would count as failed.
            plain with
            {
                Title = "undefined designs, which cost 1e100",
                Error = x => x[1] < 2.4 ? Problem.Undefined : plain.Error(x),
                Excess = x => x[1] < 2.4 ? Problem.Undefined : 0,
            });
        return new(Verdict.Pass, $"it copes with costs that are negative, all equal or undefined");
    }

    private async Task SurviveAsync(params Landscape[] landscapes)
    {
        foreach (var landscape in landscapes) await trials.RunAsync(landscape, Budget, Runs);
    }

    private async Task<ulong> AloneAsync(int run) =>
        (await trials.RunAsync(Landscape.Plain, Budget, [run]))[0].Watched.Fingerprint;
}
