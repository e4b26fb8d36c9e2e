using System.Collections.Immutable;

namespace Mizan;

/// <summary>
/// One run, as its optimizer sees it. The engine implements it and owns the budget, the random stream, bounds, rounding,
/// constraint handling and the best point. As a comparer it sorts better candidates first; in a Pareto study, by
/// violation and then by each objective in turn.
/// </summary>
public interface ISearch : IComparer<Candidate>
{
    /// <summary>The variables, in their own units.</summary>
    IReadOnlyList<Variable> Variables { get; }

    /// <summary>The number of variables, at least 1.</summary>
    int Dimension { get; }

    /// <summary>Each variable's lower bound.</summary>
    ImmutableArray<double> Lower { get; }

    /// <summary>Each variable's upper bound; it may equal the lower.</summary>
    ImmutableArray<double> Upper { get; }

    /// <summary>The number of objectives: above 1 only in a Pareto study.</summary>
    int ObjectiveCount { get; }

    /// <summary>The run's random stream. Use no other, or the run cannot be repeated.</summary>
    SeededRandom Random { get; }

    /// <summary>The budget of evaluations, or null under a budget of iterations.</summary>
    long? EvaluationBudget { get; }

    /// <summary>The budget of iterations, or null under a budget of evaluations.</summary>
    int? IterationBudget { get; }

    /// <summary>The evaluations spent so far.</summary>
    long Evaluations { get; }

    /// <summary>The current iteration t, from 0; −1 before the first.</summary>
    int Iteration { get; }

    /// <summary>τ in [0, 1): t/T, or the share of the evaluations that was spent when this iteration began.</summary>
    double Progress { get; }

    /// <summary>The best candidate so far, by <see cref="IsBetter"/>.</summary>
    /// <exception cref="InvalidOperationException">Nothing has been evaluated yet.</exception>
    Candidate Best { get; }

    /// <summary>Begins an iteration, or returns false when the budget is spent.</summary>
    bool NextIteration();

    /// <summary>A point drawn uniformly from the box.</summary>
    double[] RandomPoint();

    /// <summary>
    /// Evaluates a copy of the point, clamped to the box and with whole-number variables rounded. A coordinate that is
    /// NaN, or a point of the wrong length, fails the run.
    /// </summary>
    Task<Candidate> EvaluateAsync(ReadOnlySpan<double> point);

    /// <summary>Evaluates the points as one batch, which is faster than one by one, and returns them in order.</summary>
    Task<Candidate[]> EvaluateAsync(IEnumerable<double[]> points);

    /// <summary>
    /// Whether <paramref name="candidate"/> is strictly better under the study's constraint handling. In a Pareto study
    /// this is constrained dominance, so neither of two candidates may be better.
    /// </summary>
    bool IsBetter(Candidate candidate, Candidate than);
}
