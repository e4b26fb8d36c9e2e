using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>What a study found: the content of <c>results.json</c>. Nothing in it varies between repeats.</summary>
public sealed record StudyResult
{
    /// <summary>The version of the result format.</summary>
    public int Format { get; init; } = 1;

    /// <summary>The study's title.</summary>
    public required string Name { get; init; }

    /// <summary>False for the results so far of a study that was interrupted, and for one shard.</summary>
    public required bool Complete { get; init; }

    /// <summary>What is needed to repeat it.</summary>
    public required Provenance Provenance { get; init; }

    /// <summary>What was decided for the user in reading the input.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>What may make the result wrong, the manifest's assumptions included.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>How the optimizers did over the cases of a sweep; null unless several of them ran on several cases.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SweepComparison? Comparison { get; init; }

    /// <summary>One case, or one for each combination of a sweep.</summary>
    public required IReadOnlyList<CaseResult> Cases { get; init; }
}

/// <summary>What is needed to repeat a study.</summary>
public sealed record Provenance
{
    /// <summary>The versions of Mizan and of .NET.</summary>
    public required IReadOnlyDictionary<string, string> Versions { get; init; }

    /// <summary>A hash of the problem, data, seed, budget and plugins: equal for studies that may share a folder.</summary>
    public required string Study { get; init; }

    /// <summary>The manifest with every setting and default filled in; of a sweep, that of its first case.</summary>
    public required JsonObject Manifest { get; init; }

    /// <summary>The SHA-256 of each data file, by its path in the manifest.</summary>
    public required IReadOnlyDictionary<string, string> Inputs { get; init; }

    /// <summary>The SHA-256 of each plugin used, by <c>kind/name</c>.</summary>
    public required IReadOnlyDictionary<string, string> Plugins { get; init; }
}
