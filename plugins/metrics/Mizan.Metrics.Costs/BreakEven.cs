namespace Mizan.Metrics;

/// <summary>Finds the rate at which an investment's present worth is zero.</summary>
internal static class BreakEven
{
    /// <summary>From 10,000% down to −95%, evenly in ln(1 + rate), with 0 among them.</summary>
    private static readonly double[] Rates = [.. Enumerable.Range(-75, 192).Reverse().Select(step => Math.Exp(0.04 * step) - 1)];

    /// <summary>
    /// The highest rate at which the worth turns positive. NaN if it never does, or if it is negative again at a lower rate that
    /// is still above zero: late outlays can give several rates, and none of them is then a return.
    /// </summary>
    public static double Rate(Func<double, double> worthAt)
    {
        int gaining = Array.FindIndex(Rates, rate => worthAt(rate) >= 0);
        if (gaining <= 0 || Rates.Skip(gaining).Any(rate => rate >= 0 && worthAt(rate) < 0)) return double.NaN;

        double low = Rates[gaining], high = Rates[gaining - 1];
        for (int halving = 0; halving < 48; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = worthAt(middle) >= 0 ? (middle, high) : (low, middle);
        }
        return low;
    }
}
