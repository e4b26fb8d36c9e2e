namespace Mizan.Engine;

/// <summary>Names a run within a study.</summary>
/// <param name="Case">The case's index.</param>
/// <param name="Optimizer">The optimizer's name and a hash of its options: the same whatever its label or place in the list.</param>
/// <param name="Run">The run's number, from 1.</param>
internal readonly record struct RunKey(int Case, string Optimizer, int Run);

/// <summary>A design with its objectives as optimizers minimise them, and its violation.</summary>
internal sealed record ScoredDesign(double[] Design, double[] Objectives, double Violation);

/// <summary>All that is kept of a finished run: one line of the journal.</summary>
internal sealed record RunRecord(RunKey Key, long Evaluations)
{
    /// <summary>The best design by the feasibility rules, or the compromise on the run's front; null if the run failed.</summary>
    public ScoredDesign? Best { get; init; }

    /// <summary>In a Pareto study, the run's feasible front.</summary>
    public ScoredDesign[]? Front { get; init; }

    /// <summary>
    /// The evaluations at which the best feasible objective improved. Of improvements within 1% of each other in
    /// evaluations only the last is kept, so a history grows with the logarithm of the budget.
    /// </summary>
    public long[]? ImprovedAt { get; init; }

    /// <summary>The objective, as optimizers minimise it, after each of those improvements.</summary>
    public double[]? ImprovedTo { get; init; }

    public string? Error { get; init; }
}
