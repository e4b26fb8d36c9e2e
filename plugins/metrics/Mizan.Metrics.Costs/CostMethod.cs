namespace Mizan.Metrics;

/// <summary>
/// What every cost method does: it prices the model's assets in today's money at the real rate, and compares them with the
/// baseline. Methods differ in how they charge for equipment.
/// </summary>
internal abstract class CostMethod : IMetric
{
    protected const string MoneyAYear = Units.Money + "/year";
    protected const string MoneyPerKwh = Units.Money + "/kWh";

    [Description("Length of the project"), Unit("years"), Range(1, 100)]
    public required int Years { get; init; }

    [Description("Yearly discount rate, inflation included"), Fraction, Range(-0.5, 10d)]
    public required double DiscountRate { get; init; }

    [Description("Yearly rise of all prices"), Fraction, Range(-0.5, 10d)]
    public double Inflation { get; init; }

    [Description("The label of money in results")]
    public string Currency { get; init; } = "$";

    /// <summary>The project at its real rate; set when the method is defined.</summary>
    protected Discounting Worth { get; private set; }

    /// <summary>Whether the method thinks in yearly amounts, and shows its split in them, rather than in present values.</summary>
    protected virtual bool IsYearly => false;

    public void Define(IModelBuilder model)
    {
        RequireCosts(model.Assets);
        model.Currency = Currency;
        Worth = new((DiscountRate - Inflation) / (1 + Inflation), Years);
        var assets = Price(model.Assets);
        foreach (var asset in assets) asset.Check(model);
        if (assets.Length == 0) model.Warn("Nothing in this system has a cost, so every cost is zero.");
        if (DiscountRate == 1) model.Warn("economics.discount_rate is 100% a year; for one per cent write 1%.");
        if (Inflation == 1) model.Warn("economics.inflation is 100% a year; for one per cent write 1%.");
        WarnOfFreeImports(model);

        var (npc, annualCost) = DeriveTotals(model, assets);
        DeriveOwn(model, assets, annualCost);
        DeriveHeadings(model, assets);
        var savings = model.Baseline is { } baseline ? new Savings(baseline, Price(baseline.Assets), assets, Worth, Inflation) : null;
        savings?.Define(model, npc);
        model.Describe((design, details) =>
        {
            CostViews.AddSplit(details, assets, design, Worth, IsYearly);
            CostViews.AddCashFlow(details, new(assets, design, Worth), savings?.BaselineFlow);
        });
    }

    /// <summary>When equipment is paid for.</summary>
    /// <param name="cost">Its prices.</param>
    /// <param name="bought">How much of it there is, in what the prices are counted by; above zero.</param>
    /// <param name="lifeYears">Its life; infinite if nothing wears it.</param>
    public abstract Outlay Schedule(Cost cost, double bought, double lifeYears);

    /// <summary>Declares the metrics that are the method's own.</summary>
    protected virtual void DeriveOwn(IModelBuilder model, PricedAsset[] assets, Quantity annualCost)
    {
    }

    protected static Formula Sum(PricedAsset[] assets, Func<PricedAsset, Design, double> part) => design =>
    {
        double sum = 0;
        foreach (var asset in assets) sum += part(asset, design);
        return sum;
    };

    /// <summary>For methods that salvage nothing, where the price would be ignored.</summary>
    protected static void RefuseSalvage(IModelBuilder model)
    {
        var costs = model.Assets.Select(asset => asset.Equipment?.Cost);
        if (costs.FirstOrDefault(cost => cost is { Salvage: > 0 } && cost.Salvage != cost.Replacement) is { } given)
            throw new InputException(given, nameof(Cost.Salvage), "this cost method salvages nothing; remove it, or use life-cycle");
    }

    private static void RequireCosts(IReadOnlyList<Asset> assets)
    {
        var unpriced = assets.Where(asset => asset.Equipment is { Cost: null }).ToList();
        if (unpriced is not [{ Equipment: { } first }, ..]) return;
        string names = string.Join(" and ", unpriced.Select(asset => $"'{asset.Name}'"));
        throw new InputException(first, null, $"'cost' is missing for {names}; give one such as cost: {{ capital: 1000, life_years: 20 }}");
    }

    private static void WarnOfFreeImports(IModelBuilder model)
    {
        bool isBilled = model.Assets.SelectMany(asset => asset.YearlyCosts).Any(cost => cost.Kind == YearlyCostKind.Purchases);
        if (isBilled || model.Find("imported_kwh") is not { } imported) return;
        model.Describe((design, details) =>
        {
            if (design[imported] > 0) details.Warnings.Add("Imported energy has no price, so every cost leaves it out; give site.price.");
        });
    }

    private PricedAsset[] Price(IEnumerable<Asset> assets) => [.. assets.Select(asset => new PricedAsset(asset, this))];

    private (Quantity Npc, Quantity AnnualCost) DeriveTotals(IModelBuilder model, PricedAsset[] assets)
    {
        var worth = Worth;
        var npc = model.Derive("npc", Units.Money, "Net present cost", Sum(assets, (asset, design) => asset.Present(design, worth)));
        var capital = model.Derive("capital_cost", Units.Money, "Cost at the start", Sum(assets, (asset, design) => asset.Capital(design)));
        var annual = model.Derive("annual_cost", MoneyAYear, "Annual cost: the net present cost as equal yearly payments",
            design => design[npc] / worth.Annuity);
        model.Highlight(IsYearly ? annual : npc, capital);

        if (model.Find("served_kwh") is { } served)
        {
            var exported = model.Find("exported_kwh");
            model.Highlight(model.Derive("lcoe", MoneyPerKwh, "Cost of energy: each kWh served or exported",
                design => design[annual] / (design[served] + (exported is null ? 0 : design[exported]))));
            model.Derive("cost_per_kwh_served", MoneyPerKwh, "Cost of each kWh served", design => design[annual] / design[served]);
        }
        foreach (var asset in assets)
            model.Derive($"{asset.Name}.npc", Units.Money, $"Net present cost of {asset.Name}", design => asset.Present(design, worth));
        return (npc, annual);
    }

    private void DeriveHeadings(IModelBuilder model, PricedAsset[] assets)
    {
        var worth = Worth;
        foreach (var heading in Heading.All.Where(heading => assets.Any(asset => asset.Has(heading))))
        {
            model.Derive(heading.Metric, MoneyAYear, $"{heading.Label} within the annual cost",
                Sum(assets, (asset, design) => asset.Present(design, worth, heading) / worth.Annuity));
        }
    }
}
