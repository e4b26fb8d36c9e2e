using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan.Engine;

/// <summary>The keys at a manifest's root.</summary>
internal sealed class ManifestOptions
{
    [Description("The version of the manifest's format"), Range(1, 1)]
    public int Format { get; init; } = 1;

    [Description("A title for the study")]
    public string? Name { get; init; }

    [Description("The load, the weather and the place")]
    public SiteOptions? Site { get; init; }

    [Description("The topology and its options")]
    public required ITopology System { get; init; }

    [Description("The cost method and its options"), DefaultPlugin("")]
    public IMetric? Economics { get; init; }

    [Description("Plugins that derive further metrics")]
    public IReadOnlyList<IMetric> Metrics { get; init; } = [];

    [Description("The system that savings are measured against")]
    public BaselineOptions? Baseline { get; init; }

    [Description("A metric; a list for a Pareto front; or a map of metric to weight for a weighted sum")]
    public Node? Minimize { get; init; }

    [Description("A metric; a list for a Pareto front; or a map of metric to weight for a weighted sum")]
    public Node? Maximize { get; init; }

    [Description("Limits such as 'lpsp <= 0.1%'")]
    public IReadOnlyList<Scalar> SubjectTo { get; init; } = [];

    [Description("How infeasible designs are compared during a search")]
    public ConstraintOptions ConstraintHandling { get; init; } = new();

    [Description("The size of a Pareto front, and how its compromise is chosen")]
    public ParetoOptions Pareto { get; init; } = new();

    [Description("Names, or maps of type, label and options; a strong default if left out")]
    public IReadOnlyList<OptimizerEntry>? Optimizers { get; init; }

    [Description("What each run may spend")]
    public BudgetOptions? Budget { get; init; }

    [Description("Runs for each optimizer"), Range(1, Limits.Runs)]
    public int? Runs { get; init; }

    [Description("The seed from which, with its number, each run draws")]
    public long Seed { get; init; } = 1;

    [Description("Seconds that an optimizer may compute between two evaluations before it counts as hung"), Range(0.1, 1e6)]
    public double HangSeconds { get; init; } = 60;

    [Description("Path to values: the study is optimized again for each combination")]
    public IReadOnlyDictionary<string, IReadOnlyList<Node>>? Sweep { get; init; }

    [Description("Path to values: the best design is evaluated, unchanged, under each value in turn")]
    public IReadOnlyDictionary<string, IReadOnlyList<Node>>? Sensitivity { get; init; }

    [Description("Inputs that are assumed rather than known; every report repeats them")]
    public IReadOnlyList<string> Assumptions { get; init; } = [];
}

internal sealed class BaselineOptions
{
    [Description("Its name in reports")]
    public string Name { get; init; } = "Baseline";

    [Description("The components that it keeps; all if left out"), Shorthand]
    public IReadOnlyList<Scalar>? Keep { get; init; }

    [Description("Path to value: a number for each range that it keeps, and any other change")]
    public IReadOnlyDictionary<string, Node>? Set { get; init; }
}

internal sealed class OptimizerEntry
{
    [Description("Its name in results; its type if left out")]
    public string? Label { get; init; }

    [Inline, Shorthand]
    public required IOptimizer Optimizer { get; init; }
}

internal sealed class BudgetOptions : IValidatableObject
{
    [Description("Exactly this many evaluations a run: the fair budget"), Range(1, 1e15), Shorthand]
    public long? Evaluations { get; init; }

    [Description("This many iterations a run, whatever they cost: as papers state it"), Range(1, int.MaxValue)]
    public int? Iterations { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Evaluations.HasValue == Iterations.HasValue ? [new("give either evaluations or iterations")] : [];
}

internal enum ConstraintMethod
{
    Feasibility,
    Epsilon,
    Penalty,
}

internal sealed class ConstraintOptions
{
    [Description("Deb's feasibility rules, a shrinking tolerance, or a penalty on the objective"), Shorthand]
    public ConstraintMethod Type { get; init; }

    [Description("The penalty for each unit of violation; 1,000 times the first points' median objective if left out"), Range(0d, 1e100)]
    public double? Weight { get; init; }
}

internal enum Compromise
{
    LeastNormalizedDistance,
    LeastDistance,
    NearestIdeal,
}

internal sealed class ParetoOptions
{
    [Description("The most points that a front keeps"), Range(2, 10_000)]
    public int Size { get; init; } = 100;

    [Description("The point chosen: least summed distance to the others, on normalised or raw values, or nearest to the ideal point")]
    public Compromise Compromise { get; init; }
}
