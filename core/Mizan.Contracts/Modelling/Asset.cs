namespace Mizan;

/// <summary>Something in a design that costs money. Topologies add assets; cost methods price them.</summary>
/// <param name="Name">The component's name in the manifest.</param>
public sealed record Asset(string Name)
{
    /// <summary>The equipment, or null for an asset that has only <see cref="YearlyCosts"/>.</summary>
    public Equipment? Equipment { get; init; }

    /// <summary>The hours that each unit runs in a year, or null if it has no running hours.</summary>
    public Formula? RunningHours { get; init; }

    /// <summary>The full cycles in a year, or null if it is not a store.</summary>
    public Formula? Cycles { get; init; }

    /// <summary>What it costs each year beside its operation and maintenance.</summary>
    public IReadOnlyList<YearlyCost> YearlyCosts { get; init; } = [];
}

/// <summary>A cost that recurs every year.</summary>
/// <param name="Kind">The heading under which it is shown.</param>
/// <param name="Amount">Money a year; negative for an income.</param>
public sealed record YearlyCost(YearlyCostKind Kind, Formula Amount);

/// <summary>The headings of yearly costs.</summary>
public enum YearlyCostKind
{
    /// <summary>Operation and maintenance.</summary>
    Operation,

    /// <summary>Fuel.</summary>
    Fuel,

    /// <summary>Energy bought, and demand charges.</summary>
    Purchases,

    /// <summary>Energy sold: negative.</summary>
    Sales,

    /// <summary>A price on emissions.</summary>
    Emissions,

    /// <summary>A price on breaking a limit.</summary>
    Penalties,
}
