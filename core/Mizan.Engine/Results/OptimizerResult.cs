using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>One optimizer's runs on one case.</summary>
public sealed record OptimizerResult
{
    /// <summary>Its name in the results.</summary>
    public required string Label { get; init; }

    /// <summary>The plugin's name.</summary>
    public required string Type { get; init; }

    /// <summary>Its runs in order; the failed and the infeasible are among them.</summary>
    public required IReadOnlyList<RunResult> Runs { get; init; }
}

/// <summary>How one run ended.</summary>
public sealed record RunResult
{
    /// <summary>Its number, from 1. With the study's seed it fixes the run's random stream.</summary>
    public required int Run { get; init; }

    /// <summary>The evaluations that it used.</summary>
    public required long Evaluations { get; init; }

    /// <summary>
    /// The objective of its best design; in a Pareto study, the first of its compromise. Null if it failed or is undefined.
    /// </summary>
    public required double? Objective { get; init; }

    /// <summary>Whether that design keeps every constraint.</summary>
    public required bool Feasible { get; init; }

    /// <summary>That design's summed, scaled excess over the constraints; null if the run failed.</summary>
    public required double? Violation { get; init; }

    /// <summary>That design; null if the run failed.</summary>
    public required IReadOnlyDictionary<string, double>? Design { get; init; }

    /// <summary>
    /// In a Pareto study, the volume that its front dominates within the case's <see cref="FrontScale"/>; null without a front.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Hypervolume { get; init; }

    /// <summary>In a Pareto study, the mean scaled distance from each point of the joint front to the nearest of its own.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Igd { get; init; }

    /// <summary>Why it failed; null if it did not.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Error { get; init; }

    /// <summary>The run as the journal holds it, with its history and front; null in results that were read from a folder.</summary>
    [JsonIgnore]
    internal RunRecord? Record { get; init; }
}
