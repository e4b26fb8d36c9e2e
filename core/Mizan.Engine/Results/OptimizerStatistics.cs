using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>
/// One optimizer's runs in figures of the comparison's measure. Best, worst and the quartiles are taken over all runs, and are
/// null where they fall on one that is infeasible or failed.
/// </summary>
public sealed record OptimizerStatistics
{
    /// <summary>The optimizer's label.</summary>
    public required string Label { get; init; }

    /// <summary>Its runs, the failed included.</summary>
    public required int Runs { get; init; }

    /// <summary>The share of them that found a feasible design.</summary>
    public required double FeasibleShare { get; init; }

    /// <summary>The mean rank of its runs among those of all optimizers; lower is better.</summary>
    public required double MeanRank { get; init; }

    /// <summary>The evaluations that a run used, on average over those that did not fail; null if all did.</summary>
    public required double? MeanEvaluations { get; init; }

    /// <summary>Its best run.</summary>
    public required double? Best { get; init; }

    /// <summary>The value that a quarter of its runs lie below.</summary>
    public required double? LowerQuartile { get; init; }

    /// <summary>Its median run.</summary>
    public required double? Median { get; init; }

    /// <summary>The value that a quarter of its runs lie above.</summary>
    public required double? UpperQuartile { get; init; }

    /// <summary>Its worst run.</summary>
    public required double? Worst { get; init; }

    /// <summary>The mean of its feasible runs.</summary>
    public required double? Mean { get; init; }

    /// <summary>The sample standard deviation of its feasible runs; null for fewer than two.</summary>
    public required double? StandardDeviation { get; init; }

    /// <summary>How far its best run falls short of the best that any run found.</summary>
    public required double? BestGap { get; init; }

    /// <summary>How far its median run falls short of the best that any run found.</summary>
    public required double? MedianGap { get; init; }

    /// <summary>
    /// How far its median run lies above the objective's lower bound, as a share of the bound; null without one, or for 0.
    /// </summary>
    public required double? MedianGapToBound { get; init; }

    /// <summary>In a Pareto study, the median of its runs' <see cref="RunResult.Igd"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MedianIgd { get; init; }

    /// <summary>How it reached gaps of 1% and of 0.1%.</summary>
    public required IReadOnlyList<TargetResult> Targets { get; init; }

    /// <summary>How its runs improved; null in a Pareto study, and if none was feasible.</summary>
    public required Convergence? Convergence { get; init; }
}

/// <summary>How an optimizer came within a gap of the best that any run found.</summary>
/// <param name="Gap">The gap.</param>
/// <param name="SuccessRate">The share of its runs that did.</param>
/// <param name="ExpectedEvaluations">
/// The evaluations of all its runs, each until it got there or ended, for each run that got there. Null if none did, and in a Pareto study.
/// </param>
public sealed record TargetResult(double Gap, double SuccessRate, double? ExpectedEvaluations);

/// <summary>Quartiles, over all runs, of the best feasible objective so far; null where they fall on a run that has none yet.</summary>
/// <param name="Evaluations">At most 48 checkpoints, evenly spaced in their logarithm.</param>
/// <param name="LowerQuartile">The lower quartile at each.</param>
/// <param name="Median">The median at each.</param>
/// <param name="UpperQuartile">The upper quartile at each.</param>
public sealed record Convergence(
    IReadOnlyList<long> Evaluations, IReadOnlyList<double?> LowerQuartile, IReadOnlyList<double?> Median,
    IReadOnlyList<double?> UpperQuartile);
