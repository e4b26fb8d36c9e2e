namespace Mizan.Metrics;

/// <summary>
/// Diab et al. 2019, eqs. 12–14 and 21–23: each component's capital is repaid over its own life, and (N − L)/L replacements are
/// added, undiscounted. Repaying over a life already pays for renewal, so replacements count twice; life-cycle does not do that.
/// </summary>
[Metric("component-annuity", "Each component's capital repaid over its own life, plus undiscounted replacements (Diab et al. 2019)")]
internal sealed class ComponentAnnuity : CostMethod
{
    [Description("Spread the replacements of eq. 14 over the project; if false they are charged every year, as the paper prints it")]
    public bool SpreadReplacements { get; init; } = true;

    protected override bool IsYearly => true;

    public override Outlay Schedule(Cost cost, double bought, double lifeYears)
    {
        // What never wears out has no life to be repaid over, and is repaid over the project.
        double life = double.IsFinite(lifeYears) ? lifeYears : Years, capital = cost.Capital * bought;
        return new()
        {
            Capital = capital,
            YearlyCapital = life == Years ? 0 : capital * (Worth.CapitalRecovery(life) - (1 / Worth.Annuity)),
            YearlyReplacement = cost.Replacement * bought * Math.Max(0, Years - life) / life / (SpreadReplacements ? Years : 1),
        };
    }

    protected override void DeriveOwn(IModelBuilder model, PricedAsset[] assets, Quantity annualCost)
    {
        RefuseSalvage(model);
        if (model.Find("load_kwh") is not { } load) return;
        model.Highlight(model.Derive("coe", MoneyPerKwh, "Cost per kWh of load", design => design[annualCost] / design[load]));
    }
}
