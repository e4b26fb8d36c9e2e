using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Mizan.Topologies;

/// <summary>A slice of a distribution: the mean within it, and its probability.</summary>
internal readonly record struct Segment(double Value, double Probability);

/// <summary>
/// Cuts distributions into segments of equal width around the mean; the outer two take the tails. Each stands at its own
/// mean, so that any number of them keeps the distribution's.
/// </summary>
internal static class Segments
{
    public static Segment[] Certain(double value) => [new(value, 1)];

    /// <summary>Whether a spread is more than the rounding of equal values.</summary>
    public static bool Varies(double mean, double stdDev) => stdDev > 1e-6 * mean;

    public static Segment[] OfNormal(double mean, double stdDev, int count) => Cut(
        mean, stdDev, double.NegativeInfinity, double.PositiveInfinity, count,
        x => Normal.CDF(mean, stdDev, x),
        x => (mean * Normal.CDF(mean, stdDev, x)) - (stdDev * stdDev * Normal.PDF(mean, stdDev, x)));

    /// <summary>
    /// The beta distribution on 0 to <paramref name="upper"/> with these moments: Ahmed et al.'s eqs. 27 and 28, corrected.
    /// </summary>
    public static Segment[] OfBeta(double mean, double stdDev, double upper, int count)
    {
        // Values at the two ends alone would make both parameters 0.
        double sum = Math.Max(1e-9, (mean * (upper - mean) / (stdDev * stdDev)) - 1);
        double alpha = sum * mean / upper, beta = sum - alpha;
        // The incomplete beta function loses its digits where the distribution has long become normal.
        if (Math.Min(alpha, beta) > 1e5) return OfNormal(mean, stdDev, count);
        return Cut(
            mean, stdDev, 0, upper, count,
            x => SpecialFunctions.BetaRegularized(alpha, beta, x / upper),
            x => mean * SpecialFunctions.BetaRegularized(alpha + 1, beta, x / upper));
    }

    public static Segment[] OfWeibull(Weibull wind, int count) =>
        Cut(wind.MeanMS, wind.StdDevMS, 0, double.PositiveInfinity, count, x => wind.PartialMoment(0, x), x => wind.PartialMoment(1, x));

    private static Segment[] Cut(
        double mean, double stdDev, double least, double most, int count,
        Func<double, double> probabilityUpTo, Func<double, double> meanUpTo)
    {
        // The reach grows with the count, so that enough segments resolve the tails too, where a turbine's cut-out lies.
        double reach = (1 + Math.Log(count)) * stdDev, low = Math.Max(least, mean - reach), high = Math.Min(most, mean + reach);
        List<Segment> segments = [];
        (double Edge, double Probability, double Moment) from = (least, 0, 0);
        for (int i = 1; i <= count; i++)
        {
            double edge = low + ((high - low) * i / count);
            (double Edge, double Probability, double Moment) to = i == count
                ? (most, 1, mean)
                : (edge, probabilityUpTo(edge), meanUpTo(edge));
            double probability = to.Probability - from.Probability;
            // A sliver's mean would be rounding error: it joins the next segment.
            if (probability < 1e-12) continue;
            segments.Add(new(Math.Clamp((to.Moment - from.Moment) / probability, from.Edge, to.Edge), probability));
            from = to;
        }
        return [.. segments];
    }
}
