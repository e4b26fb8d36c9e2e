namespace Mizan.Components;

/// <summary>Electrolyzers, tanks and fuel cells are bought apart and act as one store.</summary>
internal abstract class HydrogenPart : Equipment, IStorePart
{
    /// <summary>The higher heating value, on which every efficiency is counted.</summary>
    public const double KwhPerKg = 39.7;

    public string Medium => "hydrogen";

    public JoinedStore Join(IReadOnlyDictionary<string, IStorePart> parts, IModelBuilder model) => new HydrogenSystem(parts, model).Join();
}

[Component("electrolyzer", "Turns surplus power into hydrogen for a hydrogen-tank, at a constant efficiency")]
internal sealed class Electrolyzer : HydrogenPart
{
    [Description("The most power that one unit takes"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Higher heating value of the hydrogen made, over the power taken"), Fraction, Range(0.01, 1d)]
    public double Efficiency { get; init; } = 0.75;

    public override Tunable UnitSize => RatedKw;
}

[Component("fuel-cell", "Turns hydrogen from a hydrogen-tank into power, at a constant efficiency")]
internal sealed class FuelCell : HydrogenPart
{
    [Description("The most power that one unit gives"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Power given, over the higher heating value of the hydrogen used"), Fraction, Range(0.01, 1d)]
    public double Efficiency { get; init; } = 0.5;

    public override Tunable UnitSize => RatedKw;
}

[Component("hydrogen-tank", "Holds hydrogen between an electrolyzer and a fuel-cell, at 39.7 kWh a kg")]
internal sealed class HydrogenTank : HydrogenPart, IValidatableObject
{
    [Description("The most hydrogen that one unit holds"), Unit("kg"), Range(0d, 1e10)]
    public required Tunable CapacityKg { get; init; }

    [Description("Share of the capacity that always stays in it"), Fraction]
    public double MinSoc { get; init; } = 0.05;

    [Description("Share of the capacity held when the year begins; unless given, what a whole year leaves from the floor"), Fraction]
    public double? InitialSoc { get; init; }

    [Description("Share of the hydrogen withdrawn that reaches the fuel cell"), Fraction, Range(0.01, 1d)]
    public double Efficiency { get; init; } = 0.95;

    public override Tunable UnitSize => CapacityKg;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (InitialSoc < MinSoc)
            yield return new(FormattableString.Invariant($"must be at least min_soc ({MinSoc})"), [nameof(InitialSoc)]);
    }
}
