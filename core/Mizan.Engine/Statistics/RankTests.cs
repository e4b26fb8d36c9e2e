using MathNet.Numerics;

namespace Mizan.Engine;

/// <summary>Tests on ranks. All are two-sided and corrected for ties; where all values are equal, p is 1.</summary>
internal static class RankTests
{
    /// <summary>The chance of a false finding that a whole family of tests is allowed.</summary>
    public const double Level = 0.05;

    /// <summary>Up to this many values in both samples together, the normal approximation is too coarse and p is counted out.</summary>
    private const int MostForExact = 20;

    /// <summary>Whether independent samples come from one distribution.</summary>
    public static OverallTest KruskalWallis(IReadOnlyList<double[]> samples)
    {
        var ranks = Ranks.Of(samples.SelectMany(sample => sample));
        double total = ranks.Values.Length, between = 0;
        int start = 0;
        foreach (int count in samples.Select(sample => sample.Length))
        {
            double offset = new ArraySegment<double>(ranks.Values, start, count).Average() - ((total + 1) / 2);
            between += count * offset * offset;
            start += count;
        }
        return ChiSquared(12 * between / (total * (total + 1)), ranks.TieFactor, samples.Count - 1);
    }

    /// <summary>Whether treatments differ, from their ranks within each block.</summary>
    public static (double[] MeanRanks, OverallTest Test) Friedman(IReadOnlyList<Ranks> blocks)
    {
        int k = blocks[0].Values.Length;
        double[] means = [.. Enumerable.Range(0, k).Select(treatment => blocks.Average(block => block.Values[treatment]))];
        double between = means.Sum(mean => (mean - ((k + 1) / 2.0)) * (mean - ((k + 1) / 2.0)));
        return (means, ChiSquared(12 * between * blocks.Count / (k * (k + 1.0)), blocks.Average(block => block.TieFactor), k - 1));
    }

    /// <summary>Nemenyi's least significant difference between the mean ranks of k treatments over n blocks.</summary>
    public static double CriticalDifference(int k, int n)
    {
        double range = FindRoots.OfFunction(q => RangeBelow(q, k) - (1 - Level), 1, 20, accuracy: 1e-12);
        return range * Math.Sqrt(k * (k + 1.0) / (12.0 * n));
    }

    /// <summary>U counts the pairs in which x is the greater, and half of the ties.</summary>
    public static (double U, double P) MannWhitney(double[] x, double[] y)
    {
        var ranks = Ranks.Of(x.Concat(y));
        double n = x.Length, m = y.Length, u = ranks.Values.Take(x.Length).Sum() - (n * (n + 1) / 2);
        if (ranks.TieFactor == 0) return (u, 1);
        if (n + m <= MostForExact) return (u, ExactP(ranks.Values, x.Length));
        double z = (Math.Abs(u - (n * m / 2)) - 0.5) / Math.Sqrt(ranks.TieFactor * n * m * (n + m + 1) / 12);
        return (u, Math.Min(1, SpecialFunctions.Erfc(z / Math.Sqrt(2))));
    }

    /// <summary>The chance that so many of the ranks, drawn at random, have a sum as extreme as the first so many have.</summary>
    public static double ExactP(double[] ranks, int drawn)
    {
        // Doubled, shared ranks are whole numbers too.
        int[] doubled = [.. ranks.Select(rank => (int)(2 * rank))];
        int seen = doubled.Take(drawn).Sum(), most = doubled.Sum();
        double[][] ways = [.. Enumerable.Range(0, drawn + 1).Select(_ => new double[most + 1])];
        ways[0][0] = 1;
        foreach (int rank in doubled)
        {
            for (int count = drawn; count > 0; count--)
                for (int sum = rank; sum <= most; sum++) ways[count][sum] += ways[count - 1][sum - rank];
        }
        return Math.Min(1, 2 * Math.Min(ways[drawn][..(seen + 1)].Sum(), ways[drawn][seen..].Sum()) / ways[drawn].Sum());
    }

    /// <summary>Holm's step-down correction, in the order given.</summary>
    public static double[] Holm(IReadOnlyList<double> p)
    {
        double[] adjusted = new double[p.Count];
        double highest = 0;
        foreach (var (step, i) in Enumerable.Range(0, p.Count).OrderBy(i => p[i]).Index())
            adjusted[i] = highest = Math.Max(highest, Math.Min(1, (p.Count - step) * p[i]));
        return adjusted;
    }

    private static OverallTest ChiSquared(double uncorrected, double tieFactor, int freedom) => uncorrected == 0 || tieFactor == 0
        ? new(0, freedom, 1)
        : new(uncorrected / tieFactor, freedom, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, uncorrected / tieFactor / 2));

    /// <summary>
    /// The chance that k standard normal values span less than q: k ∫ φ(z) (Φ(z) − Φ(z − q))^(k − 1) dz. The integrand is smooth
    /// and dies away, so the trapezoid rule is exact to rounding.
    /// </summary>
    private static double RangeBelow(double q, int k)
    {
        const double Step = 1 / 16.0;
        double sum = 0;
        for (double z = -9; z <= 9; z += Step) sum += Math.Exp(-z * z / 2) * Math.Pow(Phi(z) - Phi(z - q), k - 1);
        return k * sum * Step / Constants.Sqrt2Pi;

        static double Phi(double z) => SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2;
    }
}
