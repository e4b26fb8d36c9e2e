namespace Mizan.Topologies;

internal enum Kind
{
    Wind,
    Pv,
    Generator,
    Battery,
    Controller,
    Inverter,
}

/// <summary>A row of the catalogue. Its size is in kWh for a battery and in kW for the rest.</summary>
internal sealed class Product : Equipment
{
    public required string Name { get; init; }

    public required Kind Kind { get; init; }

    public required double Size { get; init; }

    /// <summary>The most that <see cref="Equipment.Count"/> can be, which whole strings of batteries may keep below its bound.</summary>
    public required double MostCount { get; init; }

    /// <summary>What one costs over the project, but for what depends on running hours.</summary>
    public required double LifetimeCost { get; init; }

    /// <summary>What one turbine or module makes in each month; empty for the rest.</summary>
    public required IReadOnlyList<double> MonthlyKwh { get; init; }

    /// <summary>What one generator does in an hour of running; zeros for the rest.</summary>
    public required RunningHour Running { get; init; }

    public override Tunable UnitSize => Size;
}

internal readonly record struct RunningHour(double Kwh, double Litres, double Co2Kg, double FuelCost, double Co2Cost, double OmCost);
