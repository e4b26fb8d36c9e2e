using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>
/// How the optimizers did on one case. Infeasible runs rank after all feasible ones, by their violation, and failed runs last.
/// </summary>
public sealed record Comparison
{
    /// <summary>What runs are compared by: the objective, or in a Pareto study the hypervolume of each run's front.</summary>
    public required ObjectiveInfo Measure { get; init; }

    /// <summary>The best value of that measure in any feasible run; null if no run was feasible.</summary>
    public required double? BestFound { get; init; }

    /// <summary>Whether gaps and targets are plain differences, as where the best value or its bound is zero, or else shares.</summary>
    public required bool GapsAreAbsolute { get; init; }

    /// <summary>
    /// How far the best value lies above the objective's lower bound, as a share of the bound; null without one, or for 0.
    /// </summary>
    public required double? GapToBound { get; init; }

    /// <summary>In a Pareto study, how fronts are measured.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public FrontScale? FrontScale { get; init; }

    /// <summary>The optimizers that have runs, from the best mean rank to the worst.</summary>
    public required IReadOnlyList<OptimizerStatistics> Optimizers { get; init; }

    /// <summary>Whether the optimizers differ at all; null for a single one.</summary>
    public required OverallTest? KruskalWallis { get; init; }

    /// <summary>Every pair of optimizers, the better ranked first.</summary>
    public required IReadOnlyList<PairTest> Pairs { get; init; }

    /// <summary>Who beats whom and who cannot be told apart, in plain words.</summary>
    public required string Verdict { get; init; }

    /// <summary>What makes the comparison less than fair.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>
/// The box in which fronts are measured. Each objective is scaled to be 0 at the ideal point and 1.1 at the reference point.
/// </summary>
/// <param name="Ideal">The best value of each objective on the joint front.</param>
/// <param name="Reference">The corner up to which hypervolumes reach: a tenth of the joint front's range beyond its worst values.</param>
/// <param name="IsSampled">Whether hypervolumes are estimated from a sample, as they are for many objectives.</param>
public sealed record FrontScale(IReadOnlyList<double> Ideal, IReadOnlyList<double> Reference, bool IsSampled);

/// <summary>A test of whether several optimizers differ at all.</summary>
/// <param name="Statistic">Corrected for ties; it follows a chi-squared distribution.</param>
/// <param name="DegreesOfFreedom">One less than the number of optimizers.</param>
/// <param name="P">The chance of so large a statistic if they did not differ.</param>
public sealed record OverallTest(double Statistic, int DegreesOfFreedom, double P);

/// <summary>The two-sided Mann-Whitney test of two optimizers' runs.</summary>
/// <param name="First">The label of one.</param>
/// <param name="Second">The label of the other.</param>
/// <param name="U">The pairs of runs in which the first did better, and half of the ties.</param>
/// <param name="P">Exact up to 20 runs in all; beyond, from the normal approximation with a continuity correction.</param>
/// <param name="HolmP">After Holm's correction over all pairs of the case.</param>
/// <param name="A12">The chance that a run of the first beats a run of the second, with ties counting half.</param>
/// <param name="Winner">The label of the better one if the corrected p is at most 0.05; otherwise null.</param>
public sealed record PairTest(string First, string Second, double U, double P, double HolmP, double A12, string? Winner);

/// <summary>How the optimizers did over the cases of a sweep, each ranked by its median run in every case.</summary>
/// <param name="Cases">The number of cases in which all of them have runs.</param>
/// <param name="Optimizers">From the best mean rank to the worst.</param>
/// <param name="Friedman">Whether they differ at all.</param>
/// <param name="CriticalDifference">Nemenyi's least difference in mean rank that counts, at the 5% level.</param>
/// <param name="Verdict">Who beats whom and who cannot be told apart, in plain words.</param>
public sealed record SweepComparison(
    int Cases, IReadOnlyList<OptimizerRank> Optimizers, OverallTest Friedman, double CriticalDifference, string Verdict);

/// <summary>An optimizer's standing over the cases of a sweep.</summary>
/// <param name="Label">Its label.</param>
/// <param name="MeanRank">1 if it was the best in every case.</param>
public sealed record OptimizerRank(string Label, double MeanRank);
