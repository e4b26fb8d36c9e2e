using System.Collections.Immutable;

namespace Mizan.Testing;

/// <summary>A run as its optimizer sees it, noting each point as it was proposed, before the engine clamps it.</summary>
internal sealed class WatchedSearch(ISearch search) : ISearch
{
    /// <summary>A hash of every coordinate proposed, in order.</summary>
    public ulong Fingerprint { get; private set; }

    public long Proposed { get; private set; }

    public long Outside { get; private set; }

    public IReadOnlyList<Variable> Variables => search.Variables;

    public int Dimension => search.Dimension;

    public ImmutableArray<double> Lower => search.Lower;

    public ImmutableArray<double> Upper => search.Upper;

    public int ObjectiveCount => search.ObjectiveCount;

    public SeededRandom Random => search.Random;

    public long? EvaluationBudget => search.EvaluationBudget;

    public int? IterationBudget => search.IterationBudget;

    public long Evaluations => search.Evaluations;

    public int Iteration => search.Iteration;

    public double Progress => search.Progress;

    public Candidate Best => search.Best;

    public bool NextIteration() => search.NextIteration();

    public double[] RandomPoint() => search.RandomPoint();

    public bool IsBetter(Candidate candidate, Candidate than) => search.IsBetter(candidate, than);

    public int Compare(Candidate? x, Candidate? y) => search.Compare(x, y);

    public Task<Candidate> EvaluateAsync(ReadOnlySpan<double> point)
    {
        Note(point);
        return search.EvaluateAsync(point);
    }

    public Task<Candidate[]> EvaluateAsync(IEnumerable<double[]> points) => search.EvaluateAsync(points.Select(point =>
    {
        Note(point);
        return point;
    }));

    private void Note(ReadOnlySpan<double> point)
    {
        bool isOutside = false;
        for (int d = 0; d < Math.Min(point.Length, Dimension); d++)
        {
            Fingerprint = (ulong.RotateLeft(Fingerprint, 23) ^ BitConverter.DoubleToUInt64Bits(point[d])) * 0x9E3779B97F4A7C15;
            isOutside |= point[d] < Lower[d] || point[d] > Upper[d];
        }
        Proposed++;
        if (isOutside) Outside++;
    }
}
