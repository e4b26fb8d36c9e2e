namespace Mizan;

/// <summary>
/// One step as a dispatch rule sees it: limits in, orders out. Every power is as the load's bus sees it, after any
/// converter. Orders add up, are cut to what the equipment can do, and must be finite; one below
/// <see cref="Flows.NegligibleKw"/> does nothing. Topologies implement it; rules only use it.
/// </summary>
public interface IDispatchStep
{
    /// <summary>The step's number in <see cref="ISite.Time"/>. A warm-up runs the year's last steps before its first.</summary>
    int Index { get; }

    /// <summary>The load, less the sources and the orders given so far; negative for a surplus.</summary>
    Lanes DeficitKw { get; }

    /// <summary>The most that the stores can give.</summary>
    Lanes MaxDischargeKw { get; }

    /// <summary>The most that the stores can take.</summary>
    Lanes MaxChargeKw { get; }

    /// <summary>What the stores hold together, as a share of their capacity; 1 where they have none.</summary>
    Lanes StateOfCharge { get; }

    /// <summary>The most that can still be imported: zero in an outage, and without a grid.</summary>
    Lanes MaxImportKw { get; }

    /// <summary>The least price of a kWh from a grid that is up; infinity if none is.</summary>
    Lanes BuyPrice { get; }

    /// <summary>The best price for a kWh to a grid that is up; zero if none is.</summary>
    Lanes SellPrice { get; }

    /// <summary>What the stores can take in this step without passing a <see cref="StateOfCharge"/>.</summary>
    Lanes ChargeKwTo(Lanes stateOfCharge);

    /// <summary>Gets this much from the grid and idle generators, cheapest first. A minimum load may make it more.</summary>
    void Supply(Lanes kw);

    /// <summary>As <see cref="Supply"/>, from generators alone.</summary>
    void Generate(Lanes kw);

    /// <summary>Buys this much from the grid, whatever its price.</summary>
    void Import(Lanes kw);

    /// <summary>Sells this much, ahead of the stores or out of them, but never at the load's expense.</summary>
    void Export(Lanes kw);

    /// <summary>Keeps the generators that ran in the step before running, at their minimum load.</summary>
    void KeepGeneratorsOn(LaneMask where);

    /// <summary>Raises running generators to a share of their rating, as far as the load and the stores can absorb it.</summary>
    void RaiseGenerators(Lanes loading);
}

/// <summary>What holds for every flow of power.</summary>
public static class Flows
{
    /// <summary>A shortfall or surplus up to this counts as zero, so that rounding starts no generator and sheds no load.</summary>
    public const double NegligibleKw = 1e-9;
}
