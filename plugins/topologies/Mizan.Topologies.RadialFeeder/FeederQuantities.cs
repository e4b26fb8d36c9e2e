namespace Mizan.Topologies;

/// <summary>Reads one figure from what a design's load flows come to.</summary>
internal delegate double Reading(in Outcome outcome);

/// <summary>Names a feeder's figures, limits and assets in the model.</summary>
internal sealed class FeederQuantities(Feeder feeder, Outcome baseCase, IModelBuilder model)
{
    private const string MoneyAYear = Units.Money + "/year";
    private readonly List<(Quantity Quantity, Reading Read)> simulated = [];

    public void Declare()
    {
        DeclareFlows();
        DeclareLimits();
        DeclareEnergy();
        DeclareUnits();
        DeclareCosts();
        model.Simulate(() => new FeederSimulator(feeder, [.. simulated]));
    }

    private void DeclareFlows()
    {
        var unsolved = model.Declare("unsolved_flows", "", "Load flows that did not converge");
        simulated.Add((unsolved, (in each) => each.UnsolvedFlows));
        model.RequireAtMost(unsolved, 0);

        var loss = Figure("loss_kw", "kW", "Mean loss in the branches", (in each) => each.LossKw);
        Figure("loss_kvar", "kvar", "Mean reactive loss in the branches", (in each) => each.LossKvar);
        var deviation = Figure("voltage_deviation", "pu", "Summed voltage deviation", (in each) => each.VoltageDeviation);
        var stability = Figure("stability_index", "pu", "Summed stability index", (in each) => each.StabilityIndex);
        Figure("min_stability_index", "pu", "Stability index of the weakest branch", (in each) => each.Worst.MinStabilityIndex);
        model.Highlight(loss, deviation, stability);

        Ratio("loss_ratio", "Loss", loss, baseCase.LossKw);
        Ratio("voltage_deviation_ratio", "Voltage deviation", deviation, baseCase.VoltageDeviation);
        Ratio("stability_index_ratio", "Stability index", stability, baseCase.StabilityIndex);
    }

    private void DeclareLimits()
    {
        var limits = feeder.Options.Limits;
        var lowest = Figure("min_voltage_pu", "pu", "Lowest voltage", (in each) => each.Worst.MinVoltagePu);
        var highest = Figure("max_voltage_pu", "pu", "Highest voltage", (in each) => each.Worst.MaxVoltagePu);
        Figure("max_current_a", "A", "Highest current in a branch", (in each) => each.Worst.MaxCurrentA);
        model.Highlight(lowest);
        if (limits.MinVoltagePu is { } min) model.RequireAtLeast(lowest, min);
        if (limits.MaxVoltagePu is { } max) model.RequireAtMost(highest, max);
        if (feeder.Network.HasCurrentLimits)
        {
            var loading = Figure("max_loading", Units.Fraction, "Highest current over its limit", (in each) => each.Worst.MaxLoading);
            model.RequireAtMost(loading, 1);
        }
        if (feeder.Network.HasCurrentLimits || (limits.MinVoltagePu ?? limits.MaxVoltagePu) is not null)
        {
            Figure("outside_limits_fraction", Units.Fraction, "Share of the time with a voltage or current outside its limits",
                (in each) => each.OutsideLimits);
        }
    }

    private void DeclareEnergy()
    {
        double loadKwh = feeder.Schedule.Mean(state => state.LoadShare) * feeder.Network.NominalLoadKw * Schedule.HoursAYear;
        model.Derive("load_kwh", "kWh", "Yearly load", _ => loadKwh);
        Figure("served_kwh", "kWh", "Yearly load served", (in _) => loadKwh);
        Figure("loss_kwh", "kWh", "Yearly loss", (in each) => each.LossKw * Schedule.HoursAYear);
        Figure("imported_kwh", "kWh", "Yearly energy from the substation", (in each) => each.ImportKw * Schedule.HoursAYear);
        var exported = Figure("exported_kwh", "kWh", "Yearly energy sent back upstream", (in each) => each.ExportKw * Schedule.HoursAYear);
        if (feeder.Options.ReverseFlow == ReverseFlow.Forbidden) model.RequireAtMost(exported, 0);
    }

    private void DeclareUnits()
    {
        var rated = model.Derive("installed_kw", "kW", "The units' ratings together", design =>
        {
            double kw = 0;
            foreach (var unit in feeder.Units) kw += unit.Equipment.TotalSize(design);
            return kw;
        });
        var penetration = model.Derive(
            "penetration", Units.Fraction, "The units' ratings over the nominal load",
            design => design[rated] / feeder.Network.NominalLoadKw);
        if (feeder.Options.Limits.MaxPenetration is { } most) model.RequireAtMost(penetration, most);

        foreach (var (index, unit) in feeder.Units.Index())
        {
            double fullLoadHours = feeder.Schedule.Mean(state => state.OutputsPerKw[index]) * Schedule.HoursAYear;
            var energy = model.Derive(
                $"{unit.Name}.energy_kwh", "kWh", $"Yearly output of {unit.Name}",
                design => fullLoadHours * unit.Equipment.TotalSize(design));
            model.AddAsset(new(unit.Name)
            {
                Equipment = unit.Equipment,
                YearlyCosts = [new(YearlyCostKind.Operation, design => unit.Options.OmPerKwh * design[energy])],
            });
        }
    }

    private void DeclareCosts()
    {
        if (!feeder.Schedule.HasPrices && feeder.Options.LossPrice == 0) return;
        var lossKwh = model.Get("loss_kwh");
        var purchases = Figure("purchases", MoneyAYear, "Yearly cost of energy from the substation", (in each) => each.Purchases);
        var sales = Figure("sales", MoneyAYear, "Yearly credit for energy sent back", (in each) => each.Sales);
        var losses =
            model.Derive("loss_cost", MoneyAYear, "Yearly charge on losses", design => feeder.Options.LossPrice * design[lossKwh]);
        var cost = Figure("energy_cost", MoneyAYear, "Yearly purchases and charge on losses, less credit", feeder.EnergyCost);
        double baseCost = baseCase.IfSolved(feeder.EnergyCost(baseCase));
        model.Derive("base_energy_cost", MoneyAYear, "Yearly energy cost without the units", _ => baseCost);
        Ratio("energy_cost_ratio", "Energy cost", cost, baseCost);
        YearlyCost[] bill =
            [new(YearlyCostKind.Purchases, design => design[purchases]), new(YearlyCostKind.Sales, design => -design[sales])];
        if (feeder.Schedule.HasPrices) model.AddAsset(new("upstream") { YearlyCosts = bill });
        model.AddAsset(new("losses") { YearlyCosts = [new(YearlyCostKind.Operation, design => design[losses])] });
    }

    private Quantity Figure(string name, string unit, string description, Reading read)
    {
        var quantity = model.Declare(name, unit, description);
        simulated.Add((quantity, (in outcome) => outcome.IfSolved(read(in outcome))));
        return quantity;
    }

    private void Ratio(string name, string label, Quantity quantity, double baseValue)
    {
        double divisor = baseCase.IfSolved(baseValue);
        model.Derive(name, Units.Fraction, $"{label} over that without the units", design => design[quantity] / divisor);
    }
}

internal sealed class FeederSimulator(Feeder feeder, (Quantity Quantity, Reading Read)[] quantities) : ISimulator
{
    private readonly Survey survey = new(feeder);
    private readonly Injection[] injections = new Injection[Batch.Capacity * feeder.Units.Length];
    private readonly Outcome[] outcomes = new Outcome[Batch.Capacity];

    public void Run(Batch batch)
    {
        for (int design = 0, next = 0; design < batch.Count; design++)
            foreach (var unit in feeder.Units) injections[next++] = unit.In(batch[design]);
        survey.Run(injections, outcomes.AsSpan(0, batch.Count));
        foreach (var (quantity, read) in quantities)
        {
            if (!batch.IsWanted(quantity)) continue;
            for (int design = 0; design < batch.Count; design++) batch.SetOne(quantity, design, read(in outcomes[design]));
        }
    }
}
