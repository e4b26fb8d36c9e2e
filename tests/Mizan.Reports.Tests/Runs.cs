namespace Mizan.Reports.Tests;

/// <summary>Runs made by hand, each of 100 evaluations.</summary>
internal static class Runs
{
    public static ObjectiveInfo Price { get; } = new("cost", "", Maximized: false);

    public static RunResult Failed { get; } =
        Feasible(0) with { Objective = null, Feasible = false, Violation = null, Evaluations = 1, Error = "It threw." };

    public static RunResult Feasible(double objective) =>
        new() { Run = 1, Evaluations = 100, Objective = objective, Feasible = true, Violation = 0, Design = null };

    public static RunResult Infeasible(double objective, double violation) =>
        Feasible(objective) with { Feasible = false, Violation = violation };

    /// <summary>A run that improved to each of these losses in turn.</summary>
    public static RunResult Improving(params (long At, double To)[] steps) => Feasible(steps[^1].To) with
    {
        Record = new(default, 100) { ImprovedAt = [.. steps.Select(step => step.At)], ImprovedTo = [.. steps.Select(step => step.To)] },
    };

    public static OptimizerResult Of(string label, params double[] objectives) => With(label, [.. objectives.Select(Feasible)]);

    public static OptimizerResult With(string label, params RunResult[] runs) => new() { Label = label, Type = label, Runs = runs };

    public static Comparison Compare(OptimizerResult[] optimizers, ObjectiveInfo? measure = null, Budget? budget = null) =>
        Comparisons.OfCase(optimizers, measure ?? Price, budget ?? new(100, null))
            ?? throw new AssertionException("There is no comparison.");
}
