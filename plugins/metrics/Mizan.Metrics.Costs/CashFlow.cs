namespace Mizan.Metrics;

/// <summary>A design's costs year by year, in today's money; year 0 is the start. Income is negative.</summary>
internal sealed class CashFlow
{
    private readonly Dictionary<Heading, double[]> byHeading;

    public CashFlow(PricedAsset[] assets, Design design, Discounting worth)
    {
        byHeading = Heading.All.ToDictionary(heading => heading, _ => new double[worth.Years + 1]);
        Discounted = new double[worth.Years + 1];
        foreach (var asset in assets) Add(asset, design, worth);
        Total = [.. Enumerable.Range(0, worth.Years + 1).Select(year => Heading.All.Sum(heading => byHeading[heading][year]))];
    }

    public double[] Total { get; }

    /// <summary>Each year's costs, discounted from the times at which they fall; they add up to the net present cost.</summary>
    public double[] Discounted { get; }

    public double[] this[Heading heading] => byHeading[heading];

    private void Add(PricedAsset asset, Design design, Discounting worth)
    {
        var outlay = asset.Outlay(design);
        Pay(Heading.Capital, 0, outlay.Capital);
        Pay(Heading.Salvage, worth.Years, -outlay.Salvage);
        PayYearly(Heading.Capital, outlay.YearlyCapital);
        PayYearly(Heading.Replacement, outlay.YearlyReplacement);
        foreach (var heading in Heading.All)
            if (heading.Kind is { } kind) PayYearly(heading, asset.Yearly(design, kind));

        for (int year = 1; year <= worth.Years && outlay.Replacements > 0; year++)
        {
            long before = outlay.ReplacementsBy(year - 1), due = outlay.ReplacementsBy(year) - before;
            byHeading[Heading.Replacement][year] += due * outlay.Replacement;
            Discounted[year] += outlay.Replacement * worth.At(before * outlay.LifeYears) * worth.Every(outlay.LifeYears, due);
        }

        void PayYearly(Heading heading, double amount)
        {
            for (int year = 1; year <= worth.Years && amount != 0; year++) Pay(heading, year, amount);
        }

        void Pay(Heading heading, int year, double amount)
        {
            byHeading[heading][year] += amount;
            Discounted[year] += amount * worth.At(year);
        }
    }
}
