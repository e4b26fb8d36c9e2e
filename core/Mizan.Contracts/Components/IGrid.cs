namespace Mizan;

/// <summary>A connection to a public grid.</summary>
public interface IGrid : IComponent
{
    /// <summary>Works out its prices and outages through the site's year. The topology meters it, bills it and adds its asset.</summary>
    /// <param name="name">Its name in the manifest.</param>
    /// <param name="model">The model being defined.</param>
    GridConnection Prepare(string name, IModelBuilder model);
}

/// <summary>The terms of a grid connection. Every series has a value for each step of <see cref="ISite.Time"/>.</summary>
/// <param name="BuyPrice">What a kWh costs.</param>
/// <param name="SellPrice">What a kWh earns.</param>
public sealed record GridConnection(ReadOnlyMemory<double> BuyPrice, ReadOnlyMemory<double> SellPrice)
{
    /// <summary>The most that can be imported; null for no limit.</summary>
    public Tunable? MaxImportKw { get; init; }

    /// <summary>The most that can be exported; null for no limit.</summary>
    public Tunable? MaxExportKw { get; init; }

    /// <summary>What each month costs for each kW of its highest import.</summary>
    public double DemandCharge { get; init; }

    /// <summary>What an imported kWh emits.</summary>
    public double Co2KgPerKwh { get; init; }

    /// <summary>What a kg of that costs.</summary>
    public double Co2PricePerKg { get; init; }

    /// <summary>For each of one or more years, the steps in which the grid is down; empty if it never is.</summary>
    public IReadOnlyList<ReadOnlyMemory<bool>> Outages { get; init; } = [];

    /// <summary>How the figures of several such years become one.</summary>
    public OverYears OverYears { get; init; }

    /// <summary>What must be bought to connect, if anything.</summary>
    public Equipment? Equipment { get; init; }
}

/// <summary>How the figures of several simulated years become one.</summary>
public enum OverYears
{
    /// <summary>Each is its mean over the years.</summary>
    Mean,

    /// <summary>All are those of the design's worst year: the one with most unmet load or, of equals, most generation.</summary>
    Worst,
}
