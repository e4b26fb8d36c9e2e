namespace Mizan.Components;

/// <summary>An inverter and rectifier in one, at a constant efficiency.</summary>
[Component("converter", "Joins the DC bus to the AC bus, both ways, up to its rating")]
internal sealed class Converter : Equipment, IConverter
{
    [Description("The most that one unit passes either way, on its AC side"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Share of the power that gets through, either way"), Fraction, Range(0.01, 1d)]
    public double Efficiency { get; init; } = 0.95;

    public override Tunable UnitSize => RatedKw;

    public double EfficiencyToAc => Efficiency;

    public double EfficiencyToDc => Efficiency;
}
