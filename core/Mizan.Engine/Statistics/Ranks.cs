namespace Mizan.Engine;

/// <summary>The ranks of a sample from 1, with equal values sharing the mean of theirs.</summary>
/// <param name="Values">The rank of each value, in the sample's order.</param>
/// <param name="TieFactor">
/// 1 − Σ(t³ − t)/(n³ − n) over the groups of t equal values: the share of the ranks' variance that ties leave.
/// </param>
internal sealed record Ranks(double[] Values, double TieFactor)
{
    public static Ranks Of<T>(IEnumerable<T> sample)
        where T : IComparable<T>
    {
        T[] sorted = [.. sample];
        int count = sorted.Length;
        int[] order = [.. Enumerable.Range(0, count)];
        Array.Sort(sorted, order);

        double[] ranks = new double[count];
        double ties = 0;
        for (int first = 0, end = 0; first < count; first = end)
        {
            while (end < count && sorted[end].CompareTo(sorted[first]) == 0) end++;
            for (int i = first; i < end; i++) ranks[order[i]] = (first + end + 1) / 2.0;
            ties += Weight(end - first);
        }
        return new(ranks, count < 2 ? 0 : 1 - (ties / Weight(count)));

        static double Weight(double equals) => (equals * equals * equals) - equals;
    }
}
