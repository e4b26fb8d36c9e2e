namespace Mizan.Data;

/// <summary>The months of a year of 365 days, counted from 0, and the totals that they must keep.</summary>
internal static class Months
{
    private static readonly int[] FirstDays = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

    public static int Length(int month) => FirstDays[month + 1] - FirstDays[month];

    public static Range Days(int month) => FirstDays[month]..FirstDays[month + 1];

    public static Range Hours(int month) => (24 * FirstDays[month])..(24 * FirstDays[month + 1]);

    public static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values) sum += value;
        return sum;
    }

    /// <summary>Scales values to a sum; zeros stay as they are.</summary>
    public static void ScaleTo(Span<double> values, double total)
    {
        double sum = Sum(values), factor = sum > 0 ? total / sum : 0;
        foreach (ref double value in values) value *= factor;
    }
}
