using System.Collections.Immutable;

namespace Mizan;

/// <summary>A point and what its evaluation gave. Compare candidates through <see cref="ISearch"/>.</summary>
public sealed class Candidate
{
    internal Candidate(ImmutableArray<double> point, ImmutableArray<double> objectives, double violation, double cost)
    {
        Point = point;
        Objectives = objectives;
        Violation = violation;
        Cost = cost;
    }

    /// <summary>The point as proposed, clamped to the box. Whole-number variables are not rounded here.</summary>
    public ImmutableArray<double> Point { get; }

    /// <summary>The objectives: always finite, always to be minimised (a maximised one has its sign changed).</summary>
    public ImmutableArray<double> Objectives { get; }

    /// <summary>The sum of the constraints' scaled excesses; 0 when the point is feasible.</summary>
    public double Violation { get; }

    /// <summary>
    /// The first objective plus a penalty on the violation, whose weight is fixed for the run: a finite number for
    /// algorithms that do arithmetic on costs.
    /// </summary>
    public double Cost { get; }
}
