namespace Mizan.Metrics;

/// <summary>
/// Sallam et al. 2022, eqs. 15–22: capital is repaid over the project, equipment with a shorter life also pays into a sinking
/// fund in every year, and nothing is salvaged. The fund runs through the last life too, so this is dearer than life-cycle.
/// </summary>
[Metric("annual-system-cost", "Capital repaid over the project, and a sinking fund for what wears out sooner (Sallam et al. 2022)")]
internal sealed class AnnualSystemCost : CostMethod
{
    protected override bool IsYearly => true;

    public override Outlay Schedule(Cost cost, double bought, double lifeYears) => new()
    {
        Capital = cost.Capital * bought,
        YearlyReplacement = lifeYears < Years ? cost.Replacement * bought * Worth.SinkingFund(lifeYears) : 0,
    };

    protected override void DeriveOwn(IModelBuilder model, PricedAsset[] assets, Quantity annualCost) => RefuseSalvage(model);
}
