namespace Mizan.Engine;

internal enum RunOutcome
{
    Feasible,
    Infeasible,
    Failed,
}

/// <summary>Where a run stands among others; lower is better.</summary>
/// <param name="Outcome">What counts first.</param>
/// <param name="Loss">The measure, with its sign changed if it is maximised; for an infeasible run, the violation.</param>
internal readonly record struct Standing(RunOutcome Outcome, double Loss) : IComparable<Standing>
{
    /// <summary>The loss of a feasible run, and infinity for any other.</summary>
    public double FeasibleLoss => Outcome == RunOutcome.Feasible ? Loss : double.PositiveInfinity;

    public static Standing Of(RunResult run, ObjectiveInfo measure) => run switch
    {
        { Feasible: true } when (run.Hypervolume ?? run.Objective) is double value => new(RunOutcome.Feasible, measure.Sign * value),
        { Violation: double violation } => new(RunOutcome.Infeasible, violation),
        _ => new(RunOutcome.Failed, 0),
    };

    /// <summary>Between runs that ended in different ways, the worse one.</summary>
    public static Standing Median(IEnumerable<RunResult> runs, ObjectiveInfo measure)
    {
        Standing[] sorted = [.. runs.Select(run => Of(run, measure)).Order()];
        var (better, worse) = (sorted[(sorted.Length - 1) / 2], sorted[sorted.Length / 2]);
        return better.Outcome == worse.Outcome ? worse with { Loss = Descriptive.Quantile([better.Loss, worse.Loss], 0.5) } : worse;
    }

    public int CompareTo(Standing other) => Outcome == other.Outcome ? Loss.CompareTo(other.Loss) : (int)Outcome - (int)other.Outcome;
}
