using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>One optimization of one problem, by all its optimizers.</summary>
public sealed record CaseResult
{
    /// <summary>The sweep's value for each of its paths; empty without a sweep.</summary>
    public required JsonObject Settings { get; init; }

    /// <summary>The best design that any run found, or the compromise on a front; null if no run gave one.</summary>
    public required DesignResult? Best { get; init; }

    /// <summary>In a Pareto study, the feasible designs that no other dominates, by their first objective.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<DesignResult>? Front { get; init; }

    /// <summary>The system that savings are measured against, if there is one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BaselineResult? Baseline { get; init; }

    /// <summary>The best design, unchanged, under each value of <c>sensitivity</c>.</summary>
    public required IReadOnlyList<SensitivityResult> Sensitivity { get; init; }

    /// <summary>What was minimised or maximised; several in a Pareto study.</summary>
    public required IReadOnlyList<ObjectiveInfo> Objectives { get; init; }

    /// <summary>The variables, with their bounds and units.</summary>
    public required IReadOnlyList<Variable> Variables { get; init; }

    /// <summary>The metrics, with their units.</summary>
    public required IReadOnlyList<MetricInfo> Metrics { get; init; }

    /// <summary>What each run could spend; null for a design that was only evaluated.</summary>
    public required Budget? Budget { get; init; }

    /// <summary>How the optimizers did against each other; null without runs.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Comparison? Comparison { get; init; }

    /// <summary>Each optimizer's runs.</summary>
    public required IReadOnlyList<OptimizerResult> Optimizers { get; init; }

    /// <summary>The best design's trace, charts and tables, which are stored beside <c>results.json</c>.</summary>
    [JsonIgnore]
    public DesignDetails? Details { get; init; }
}

/// <summary>What each run may spend: one of the two.</summary>
/// <param name="Evaluations">Exactly this many evaluations.</param>
/// <param name="Iterations">This many iterations, whatever they cost.</param>
public sealed record Budget(long? Evaluations, int? Iterations);

/// <summary>Something that a study minimises or maximises.</summary>
/// <param name="Name">A metric, or the terms of a weighted sum.</param>
/// <param name="Unit">The metric's unit; empty for a sum.</param>
/// <param name="Maximized">Whether more is better.</param>
public sealed record ObjectiveInfo(string Name, string Unit, bool Maximized)
{
    /// <summary>A value below which no feasible design lies, where the topology knows one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? LowerBound { get; init; }

    /// <summary>Where that bound comes from.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? LowerBoundBasis { get; init; }

    /// <summary>The factor between its value and what optimizers minimise.</summary>
    internal double Sign => Maximized ? -1 : 1;
}

/// <summary>A figure that every design has.</summary>
/// <param name="Name">Such as <c>unmet_kwh</c>.</param>
/// <param name="Unit">Such as <c>kWh</c>; <see cref="Units.Fraction"/> for a fraction.</param>
/// <param name="Description">What it is.</param>
/// <param name="Highlighted">Whether summaries show it first.</param>
public sealed record MetricInfo(string Name, string Unit, string Description, bool Highlighted);

/// <summary>The system that savings are measured against.</summary>
/// <param name="Name">Such as "Diesel alone".</param>
/// <param name="Metrics">Its metrics; null where undefined.</param>
public sealed record BaselineResult(string Name, IReadOnlyDictionary<string, double?> Metrics);

/// <summary>The best design under one changed input.</summary>
/// <param name="Path">The input.</param>
/// <param name="Value">Its value.</param>
/// <param name="Result">The design's figures then.</param>
public sealed record SensitivityResult(string Path, JsonNode? Value, DesignResult Result);
