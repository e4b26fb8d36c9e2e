namespace Mizan.Metrics;

/// <summary>
/// Samy et al. 2021, eqs. 13–22: the equipment's life-cycle cost (TNPC) as an annuity, plus purchases less sales, over the
/// energy served and sold. At the real rate that the paper's nomenclature names, its COE is life-cycle's <c>lcoe</c>.
/// </summary>
[Metric("grid-tied-cost", "Life-cycle cost with the equipment's present cost apart from the trade with the grid (Samy et al. 2021)")]
internal sealed class GridTiedCost : LifeCycle
{
    protected override void DeriveOwn(IModelBuilder model, PricedAsset[] assets, Quantity annualCost)
    {
        var worth = Worth;
        model.Highlight(model.Derive("tnpc", Units.Money, "Present cost of the equipment", Sum(
            assets, (asset, design) =>
                asset.Outlay(design).Present(worth) + (asset.Yearly(design, YearlyCostKind.Operation) * worth.Annuity))));
        if (model.Find("lcoe") is { } lcoe)
            model.Derive("coe", MoneyPerKwh, "Cost of energy: each kWh served or sold", design => design[lcoe]);
    }
}
