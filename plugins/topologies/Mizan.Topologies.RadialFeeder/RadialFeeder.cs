namespace Mizan.Topologies;

/// <summary>
/// Where to put generating units on a balanced radial feeder with constant-power loads, and how large: the problem of
/// Ahmed et al. (2021), Electronics 10, 403.
/// </summary>
[Topology("radial-feeder", "Units on a radial distribution feeder: load flows for a snapshot, a day or a probabilistic day")]
internal sealed class RadialFeeder : ITopology
{
    [Description("A row for each branch: from, to, r_ohm, x_ohm, and the load p_kw and q_kvar at its 'to' bus")]
    public required TableInput Network { get; init; }

    [Description("The line-to-line voltage, where the table has no base_kv column"), Unit("kV"), Range(0.01, 2000d)]
    public double? BaseKv { get; init; }

    [Description("The substation's bus; if left out, the one that no branch leads to")]
    public string? SourceBus { get; init; }

    [Description("The voltage at which the substation holds its bus"), Unit("pu"), Range(0.5, 1.5)]
    public double SourceVoltagePu { get; init; } = 1;

    [Description("The generating units by name: a source's type and options, with its bus and power factor")]
    public IReadOnlyDictionary<string, FeederUnit> Components { get; init; } = new Dictionary<string, FeederUnit>();

    [Description("The hours of the day, where site does not give them, and their uncertainty")]
    public DayOptions? Day { get; init; }

    [Description("Limits on voltage, current and penetration; none if left out")]
    public FeederLimits Limits { get; init; } = new();

    [Description("Power sent back upstream: it earns nothing, earns the hour's price, or makes the design infeasible")]
    public ReverseFlow ReverseFlow { get; init; }

    [Description("A charge on each kWh lost, on top of what it costs to buy"), Unit(Units.Money + "/kWh"), Range(0d, 1e12)]
    public double LossPrice { get; init; }

    public void Define(IModelBuilder model)
    {
        var network = NetworkBuilder.Build(this, BranchTable.Read(this, model), model);
        PlacedUnit[] units = [.. Components.Select(entry => new PlacedUnit(entry.Key, entry.Value, network, model))];
        var feeder = new Feeder(this, network, units, ScheduleBuilder.Build(Day, units, network.NominalLoadKw, model));
        if (ReverseFlow == ReverseFlow.Credited && !feeder.Schedule.HasPrices)
            throw new InputException(this, nameof(ReverseFlow), "there is no price at which to credit it; give site.price");

        var baseCase = new Survey(feeder).Examine(new Injection[units.Length]);
        if (baseCase.Outcome.UnsolvedFlows > 0 && units.Length > 0)
            model.Warn("Without the units the load flow does not converge, so every figure against the base case is undefined.");
        new FeederQuantities(feeder, baseCase.Outcome, model).Declare();
        model.Describe((design, details) => new FeederDetails(feeder, baseCase, design).AddTo(details));
    }
}

/// <summary>All that a study's load flows need. Threads share it.</summary>
internal sealed record Feeder(RadialFeeder Options, RadialNetwork Network, PlacedUnit[] Units, Schedule Schedule)
{
    /// <summary>A year's purchases and charge on losses, less its sales.</summary>
    public double EnergyCost(in Outcome outcome) =>
        outcome.Purchases - outcome.Sales + (Options.LossPrice * outcome.LossKw * Schedule.HoursAYear);
}

internal enum ReverseFlow
{
    Unpaid,
    Credited,
    Forbidden,
}

internal sealed class FeederLimits : IValidatableObject
{
    [Description("The lowest voltage allowed at any bus"), Unit("pu"), Range(0.1, 2d)]
    public double? MinVoltagePu { get; init; }

    [Description("The highest voltage allowed at any bus"), Unit("pu"), Range(0.1, 2d)]
    public double? MaxVoltagePu { get; init; }

    [Description("The current allowed in each branch that has no max_current_a in the table"), Unit("A"), Range(0.001, 1e9)]
    public double? MaxCurrentA { get; init; }

    [Description("The most that the units' ratings may add up to, as a share of the nominal load"), Fraction, Range(0d, 1000d)]
    public double? MaxPenetration { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        MinVoltagePu > MaxVoltagePu ? [new("is above max_voltage_pu", [nameof(MinVoltagePu)])] : [];
}
