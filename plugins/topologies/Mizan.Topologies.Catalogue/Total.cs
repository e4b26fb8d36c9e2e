namespace Mizan.Topologies;

/// <summary>What one unit of a product adds to a total: a fixed part, and a part for each hour of running in a year.</summary>
internal readonly record struct Share(double Fixed, double PerHour = 0)
{
    public double At(double yearlyHours) => Fixed + (PerHour * yearlyHours);
}

/// <summary>
/// A figure that is linear in the counts at given diesel hours. Evaluation and the lower bound both read it, so they agree.
/// </summary>
internal sealed class Total(Product[] products, Tunable hoursPerDay, Func<Product, Share> shareOf)
{
    private readonly (Tunable Count, Share Share)[] terms =
        [.. products.Select(product => (product.Count, Share: shareOf(product))).Where(term => term.Share != default)];

    /// <summary>Drops the last few bits, so that six modules of 0.235 kW do not come to more than a controller of 1.41.</summary>
    public static double Tidy(double value) => Math.Abs(value) < 1e6 ? Math.Round(value * 1e9) / 1e9 : value;

    public double OfOne(Product product, double dailyHours) => shareOf(product).At(Months.DaysAYear * dailyHours);

    public double Of(Design design)
    {
        double yearlyHours = Months.DaysAYear * design[hoursPerDay], sum = 0;
        foreach (var (count, share) in terms) sum += design[count] * share.At(yearlyHours);
        return Tidy(sum);
    }
}
