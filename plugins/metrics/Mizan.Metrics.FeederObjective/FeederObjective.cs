namespace Mizan.Metrics;

/// <summary>Equations 16 to 19 of Ahmed et al. (2021), Electronics 10, 403.</summary>
[Metric("feeder-objective", "A feeder's cost, voltage deviation and stability against its base case, in one weighted sum")]
internal sealed class FeederObjective : IMetric
{
    [Description("Weight of the yearly cost over the base case's"), Range(0d, 1e6)]
    public double CostWeight { get; init; } = 0.5;

    [Description("Weight of the voltage deviation over the base case's"), Range(0d, 1e6)]
    public double DeviationWeight { get; init; } = 0.25;

    [Description("Weight of the stability term"), Range(0d, 1e6)]
    public double StabilityWeight { get; init; } = 0.25;

    [Description("The term that falls as the stability index rises: the base case's index over it, or 1 over it")]
    public StabilityTerm StabilityTerm { get; init; }

    public void Define(IModelBuilder model)
    {
        var deviation = model.Find("voltage_deviation_ratio")
            ?? throw new InputException("this metric weighs the figures of a feeder; use it with system type radial-feeder");
        var baseCost = model.Find("base_energy_cost")
            ?? throw new InputException("the base case has no cost to compare with; give site.price or system.loss_price");
        var cost = model.Find("annual_cost")
            ?? throw new InputException("the units have no yearly cost; add economics, such as { years: 20, discount_rate: 10% }");
        var stability = model.Get(StabilityTerm == StabilityTerm.BaseOverIndex ? "stability_index_ratio" : "stability_index");

        var costRatio = model.Derive(
            "cost_ratio", Units.Fraction, "Cost over the base case's", design => design[cost] / design[baseCost]);
        var objective = model.Derive(
            "weighted_objective", "", "Weighted objective",
            design => (CostWeight * design[costRatio]) + (DeviationWeight * design[deviation]) + (StabilityWeight / design[stability]));
        model.Highlight(objective, costRatio);
    }
}

internal enum StabilityTerm
{
    BaseOverIndex,
    OneOverIndex,
}
