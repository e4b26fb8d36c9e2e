namespace Mizan.Engine;

/// <summary>Measures each run's front against the joint front of a case, on objectives scaled to that front's range.</summary>
internal sealed class FrontGauge
{
    private const double ReferenceAt = 1.1;
    private readonly double[] ideal;
    private readonly double[] range;
    private readonly double[] reference;
    private readonly double[][] targets;

    /// <param name="joint">The joint front; not empty.</param>
    /// <param name="fronts">Every run's front.</param>
    /// <param name="objectives">The objectives.</param>
    public FrontGauge(IReadOnlyList<ScoredDesign> joint, IReadOnlyList<ScoredDesign[]> fronts, IReadOnlyList<ObjectiveInfo> objectives)
    {
        var axes = Enumerable.Range(0, objectives.Count);
        ideal = [.. axes.Select(k => joint.Min(design => design.Objectives[k]))];
        // Where the joint front has no extent, as with a single point, the runs' own fronts give the scale.
        range = [.. axes.Select(k => Extent(joint, k) ?? Extent(fronts.SelectMany(front => front), k) ?? 1)];
        reference = [.. axes.Select(_ => ReferenceAt)];
        targets = [.. joint.Select(Normalise)];

        int largest = fronts.Max(front => front.Length);
        Scale = new(
            [.. axes.Select(k => (objectives[k].Sign * ideal[k]) + 0.0)],
            [.. axes.Select(k => (objectives[k].Sign * (ideal[k] + (ReferenceAt * range[k]))) + 0.0)],
            IsSampled: objectives.Count > 6 || (objectives.Count > 3 && largest > 200));

        double? Extent(IEnumerable<ScoredDesign> designs, int k) =>
            designs.Max(design => design.Objectives[k]) - ideal[k] is > 0 and double extent ? extent : null;
    }

    public static ObjectiveInfo Measure { get; } = new("hypervolume", "", Maximized: true);

    public FrontScale Scale { get; }

    public RunResult Grade(RunResult run)
    {
        if (run.Record?.Front is not { Length: > 0 } front) return run;
        double[][] points = [.. front.Select(Normalise)];
        return run with
        {
            Hypervolume = Scale.IsSampled
                ? FrontIndicators.EstimateHypervolume(points, reference)
                : FrontIndicators.Hypervolume(points, reference),
            Igd = FrontIndicators.Igd(points, targets),
        };
    }

    private double[] Normalise(ScoredDesign design) => [.. design.Objectives.Select((value, k) => (value - ideal[k]) / range[k])];
}
