using System.Runtime.CompilerServices;

namespace Mizan.Components;

/// <summary>Electrolyzers or fuel cells: what their power comes to in the tank over a step, and the other way round.</summary>
internal interface IMachines
{
    /// <summary>The most power at which a step moves no more than so much into or out of the tank.</summary>
    Lanes MaxKw(Lanes tankKwh);

    /// <summary>Runs them for a step, and returns what that moves into or out of the tank.</summary>
    Lanes Run(Lanes kw);

    Machine this[int index] { get; }
}

/// <summary>One electrolyzer or fuel cell of any number of units, which run together.</summary>
/// <param name="ratedKw">The rating of all units.</param>
/// <param name="tankKwhPerKw">What a kW moves in a step.</param>
internal struct Machine(Lanes ratedKw, Lanes tankKwhPerKw) : IMachines
{
    private readonly Lanes kwPerTankKwh = 1 / tankKwhPerKw;

    public Lanes RatedKw { get; } = ratedKw;

    public Lanes TankKwhPerKw { get; } = tankKwhPerKw;

    public Lanes SumKw { get; private set; }

    public Lanes StepsOn { get; private set; }

    public readonly Machine this[int index] => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes MaxKw(Lanes tankKwh) => Lanes.Min(RatedKw, tankKwh * kwPerTankKwh);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Run(Lanes kw)
    {
        SumKw += kw;
        StepsOn += Lanes.Select(kw > Flows.NegligibleKw, 1, default);
        return kw * TankKwhPerKw;
    }
}

/// <summary>Several, each loaded to its rating before the next starts.</summary>
internal readonly struct MachinesInOrder(Machine[] machines) : IMachines
{
    public Machine this[int index] => machines[index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Lanes MaxKw(Lanes tankKwh)
    {
        Lanes totalKw = 0;
        foreach (ref var machine in machines.AsSpan())
        {
            var kw = machine.MaxKw(tankKwh);
            tankKwh = Lanes.Max(0, tankKwh - (kw * machine.TankKwhPerKw));
            totalKw += kw;
        }
        return totalKw;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public Lanes Run(Lanes kw)
    {
        Lanes tankKwh = 0;
        foreach (ref var machine in machines.AsSpan())
        {
            var shareKw = Lanes.Min(kw, machine.RatedKw);
            tankKwh += machine.Run(shareKw);
            kw -= shareKw;
        }
        return tankKwh;
    }
}

/// <summary>E′ = E + (η_electrolyzer × input − output / (η_fuel cell × η_tank)) Δt, between the tank's floor and its capacity.</summary>
internal struct HydrogenChain<TMachines> : IStoreModel
    where TMachines : struct, IMachines
{
    public TMachines Electrolyzers, FuelCells;

    public Lanes FloorKwh { get; init; }

    public Lanes CapacityKwh { get; init; }

    public Lanes StoredKwh { get; set; }

    public Lanes MaxChargeKw
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Electrolyzers.MaxKw(CapacityKwh - StoredKwh);
    }

    public Lanes MaxDischargeKw
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => FuelCells.MaxKw(StoredKwh - FloorKwh);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int step, Lanes chargeKw, Lanes dischargeKw) =>
        StoredKwh = Lanes.Clamp(StoredKwh + Electrolyzers.Run(chargeKw) - FuelCells.Run(dischargeKw), FloorKwh, CapacityKwh);
}
