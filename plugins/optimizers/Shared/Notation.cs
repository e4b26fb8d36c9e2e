namespace Mizan.Optimizers;

/// <summary>The notation that the algorithms' pseudocode has in common.</summary>
internal static class Notation
{
    public const int LargestPopulation = 100_000;

    /// <summary>round(), with halves away from zero.</summary>
    public static int Round(double value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    /// <summary>R: the width of the box in one coordinate.</summary>
    public static double Range(this ISearch search, int d) => search.Upper[d] - search.Lower[d];

    /// <summary>The point whose coordinates a formula gives, in order.</summary>
    public static double[] Point(this ISearch search, Func<int, double> coordinate)
    {
        double[] point = new double[search.Dimension];
        for (int d = 0; d < point.Length; d++) point[d] = coordinate(d);
        return point;
    }

    public static IEnumerable<double[]> RandomPoints(this ISearch search, int count) =>
        Enumerable.Range(0, count).Select(_ => search.RandomPoint());

    /// <summary>Copies of the candidates' points, to be moved in place.</summary>
    public static double[][] Positions(this Candidate[] agents) => Array.ConvertAll(agents, agent => agent.Point.ToArray());

    public static double[] Mean(this ISearch search, double[][] points) => search.Point(d =>
    {
        double sum = 0;
        foreach (double[] point in points) sum += point[d];
        return sum / points.Length;
    });

    /// <summary>The candidates, best first. Equals keep their order, so that ties break the same way every time.</summary>
    public static Candidate[] BestFirst(this ISearch search, IEnumerable<Candidate> candidates) => [.. candidates.Order(search)];

    public static bool IsNoWorse(this ISearch search, Candidate candidate, Candidate than) => !search.IsBetter(than, candidate);

    /// <summary>(t + <paramref name="iterations"/>)/T, or its like under a budget of evaluations.</summary>
    public static double ProgressAfter(this ISearch search, int iterations, int evaluationsPerIteration) =>
        search.Progress + (iterations * (search.EvaluationBudget is long budget
            ? (double)evaluationsPerIteration / budget
            : 1.0 / search.IterationBudget.GetValueOrDefault(1)));

    public static bool Chance(this SeededRandom random, double probability) => random.Uniform() < probability;

    /// <summary>An index below <paramref name="count"/>, drawn again while it is one of those taken.</summary>
    public static int IndexOtherThan(this SeededRandom random, int count, params ReadOnlySpan<int> taken)
    {
        while (true)
        {
            int index = random.Index(count);
            if (!taken.Contains(index)) return index;
        }
    }
}
