namespace Mizan.Engine;

/// <summary>Measures losses against the best that any run of a case found.</summary>
/// <param name="Measure">What runs are compared by.</param>
/// <param name="BestLoss">The least loss; infinite if no run was feasible.</param>
internal sealed record Yardstick(ObjectiveInfo Measure, double BestLoss)
{
    /// <summary>Below this size a value counts as zero, as in the CEC competitions; a share of it would measure rounding.</summary>
    private const double Zero = 1e-8;

    /// <summary>Where the optimum is zero, a share of whatever came nearest to it would run to millions of percent.</summary>
    public bool IsAbsolute => Math.Abs(BestLoss) < Zero || Measure.LowerBound == 0;

    public double? Value(double loss) => Problem.Defined(Measure.Sign * loss);

    public double? Gap(double loss) => Problem.Defined((loss - BestLoss) / (IsAbsolute ? 1 : Math.Abs(BestLoss)));

    public double? GapToBound(double loss) =>
        Measure.LowerBound is double bound && Math.Abs(bound) >= Zero ? Problem.Defined((loss - bound) / Math.Abs(bound)) : null;

    /// <summary>The lower quartile, median and upper quartile of the measure, from sorted losses.</summary>
    public (double? Lower, double? Median, double? Upper) Quartiles(double[] losses)
    {
        double? At(double p) => Value(Descriptive.Quantile(losses, Measure.Maximized ? 1 - p : p));
        return (At(0.25), At(0.5), At(0.75));
    }
}
