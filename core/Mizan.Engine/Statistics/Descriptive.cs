namespace Mizan.Engine;

/// <summary>Where a sample lies and how it spreads.</summary>
internal static class Descriptive
{
    /// <summary>
    /// The quantile of sorted values, interpolated at (n − 1) p: type 7 of Hyndman and Fan. It is infinite wherever an infinite
    /// value has a part in it.
    /// </summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double p)
    {
        double at = (sorted.Length - 1) * p;
        int below = (int)at;
        double low = sorted[below], high = sorted[(int)Math.Ceiling(at)];
        return low == high ? low : low + ((at - below) * (high - low));
    }

    /// <summary>Summed from the first value, so that equal values give exactly that value.</summary>
    public static double Mean(IReadOnlyList<double> values) =>
        values.Count == 0 ? double.NaN : values[0] + (values.Sum(value => value - values[0]) / values.Count);

    /// <summary>With n − 1; NaN for fewer than two values.</summary>
    public static double StandardDeviation(IReadOnlyList<double> values)
    {
        double mean = Mean(values);
        return values.Count < 2 ? double.NaN : Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1));
    }
}
