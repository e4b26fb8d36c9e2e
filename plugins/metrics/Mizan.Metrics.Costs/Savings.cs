namespace Mizan.Metrics;

/// <summary>A design against the manifest's baseline: what it saves, when it has paid back, and its rate of return.</summary>
internal sealed class Savings
{
    private readonly Baseline baseline;
    private readonly PricedAsset[] assets;
    private readonly Discounting worth;
    private readonly double inflation;
    private readonly (Outlay Outlay, double Yearly)[] baselineCosts;

    public Savings(Baseline baseline, PricedAsset[] baselineAssets, PricedAsset[] assets, Discounting worth, double inflation)
    {
        (this.baseline, this.assets, this.worth, this.inflation) = (baseline, assets, worth, inflation);
        baselineCosts = Costs(baselineAssets, baseline.Design);
        BaselineFlow = new(baselineAssets, baseline.Design, worth);
    }

    public CashFlow BaselineFlow { get; }

    public void Define(IModelBuilder model, Quantity npc)
    {
        double baselineNpc = Present(baselineCosts, worth);
        if (baseline.Metrics.TryGetValue(npc.Name, out double own) && Math.Abs(own - baselineNpc) > 1e-9 * Math.Abs(own))
            throw new InputException("the baseline has other economics than the study, so savings would mean nothing; set none there");

        string against = $"against {baseline.Name}";
        var savings = model.Derive("savings", Units.Money, $"Net present cost saved: {against}", design => baselineNpc - design[npc]);
        model.Derive("annual_savings", Units.Money + "/year", $"Annual cost saved {against}", design => design[savings] / worth.Annuity);
        var share = model.Derive("savings_fraction", Units.Fraction, $"Share of the cost saved: {against}",
            design => baselineNpc > 0 ? design[savings] / baselineNpc : double.NaN);
        var payback = model.Derive("payback_years", "years", $"Simple payback: {against}",
            design => Payback(BaselineFlow.Total, new CashFlow(assets, design, worth).Total));
        model.Derive("discounted_payback_years", "years", $"Discounted payback {against}",
            design => Payback(BaselineFlow.Discounted, new CashFlow(assets, design, worth).Discounted));
        model.Highlight(share, payback, model.Derive("irr", Units.Fraction, $"Internal rate of return: {against}", RateOfReturn));

        if (model.Find("co2_kg") is { } co2 && baseline.Metrics.TryGetValue(co2.Name, out double baselineKg))
            model.Derive("co2_avoided_kg", "kg", $"Yearly CO2 avoided {against}", design => baselineKg - design[co2]);
        if (model.Find("lpsp") is { } lpsp && baseline.Metrics.TryGetValue(lpsp.Name, out double baselineLpsp))
            model.Describe((design, details) => WarnOfUnlikeService(details, design[lpsp], baselineLpsp));
    }

    private static (Outlay Outlay, double Yearly)[] Costs(PricedAsset[] priced, Design design) =>
        Array.ConvertAll(priced, asset => (asset.Outlay(design), asset.Yearly(design)));

    private static double Present((Outlay Outlay, double Yearly)[] costs, Discounting at) =>
        costs.Sum(each => each.Outlay.Present(at) + (each.Yearly * at.Annuity));

    /// <summary>The time from which the money saved so far stays at or above zero, with a year's saving spread evenly over it.</summary>
    private static double Payback(double[] baselineCosts, double[] costs)
    {
        double saved = baselineCosts[0] - costs[0], payback = 0;
        for (int year = 1; year < costs.Length; year++)
        {
            double saving = baselineCosts[year] - costs[year];
            if (saved < 0 && saved + saving >= 0) payback = year - 1 - (saved / saving);
            saved += saving;
        }
        return saved >= 0 ? payback : double.NaN;
    }

    /// <summary>The discount rate, inflation included, at which the savings vanish; none without an extra investment.</summary>
    private double RateOfReturn(Design design)
    {
        var costs = Costs(assets, design);
        if (costs.Sum(each => each.Outlay.Capital) <= BaselineFlow.Total[0]) return double.NaN;
        double real = BreakEven.Rate(rate =>
        {
            var at = new Discounting(rate, worth.Years);
            return Present(baselineCosts, at) - Present(costs, at);
        });
        return ((1 + real) * (1 + inflation)) - 1;
    }

    private void WarnOfUnlikeService(Details details, double lpsp, double baselineLpsp)
    {
        if (Math.Abs(lpsp - baselineLpsp) <= 0.01) return;
        details.Warnings.Add(FormattableString.Invariant(
            $"The savings compare unlike service: this design leaves {lpsp:0.#%} of the load unmet, {baseline.Name} {baselineLpsp:0.#%}."));
    }
}
