using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>A design and its figures. An undefined figure is null.</summary>
public sealed record DesignResult
{
    /// <summary>The label of the optimizer that found it; null for a design that was given.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Optimizer { get; init; }

    /// <summary>Each variable's value.</summary>
    public required IReadOnlyDictionary<string, double> Design { get; init; }

    /// <summary>Whether it keeps every constraint and all its objectives are defined.</summary>
    public required bool Feasible { get; init; }

    /// <summary>The value of each of the study's objectives.</summary>
    public required IReadOnlyList<double?> Objectives { get; init; }

    /// <summary>Every metric.</summary>
    public required IReadOnlyDictionary<string, double?> Metrics { get; init; }

    /// <summary>How it stands to each constraint.</summary>
    public required IReadOnlyList<ConstraintResult> Constraints { get; init; }

    /// <summary>The variables that sit on a bound of their range.</summary>
    public required IReadOnlyList<string> OnBounds { get; init; }
}

/// <summary>How a design stands to a constraint.</summary>
/// <param name="Metric">The quantity that is limited.</param>
/// <param name="Relation">How it must stand to the limit.</param>
/// <param name="Limit">The limit.</param>
/// <param name="Value">The design's value.</param>
/// <param name="Excess">By how much it breaks the limit; 0 if it keeps it.</param>
/// <param name="Met">Whether it keeps it.</param>
public sealed record ConstraintResult(string Metric, Relation Relation, double Limit, double? Value, double? Excess, bool Met);
