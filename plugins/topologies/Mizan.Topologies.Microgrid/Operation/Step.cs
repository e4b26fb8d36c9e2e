namespace Mizan.Topologies;

/// <summary>Marks a part of the plant as there. The compiler then drops the code for a part that is <see cref="Absent"/>.</summary>
internal readonly struct Present;

internal readonly struct Absent;

/// <summary>
/// One step of one vector of designs: what the rule sees, what its orders do, and how the rest is settled. Every flow is
/// entered on a bus as it is decided, so the balance closes by construction. All of it is inlined into the time loop, whose
/// type arguments say what the plant has.
/// </summary>
internal ref partial struct Step<TStore, TGenerator, TLink, TGrid> : IDispatchStep
    where TStore : struct, IStoreModel
    where TGenerator : struct, IGeneratorModel
{
    public Plant Plant;
    public int Vector;
    public ref TStore Stores;
    public ref StoreMeter StoreMeters;
    public ref TGenerator Generators;
    public ref GeneratorMeter GeneratorMeters;
    public ref GridMeter GridMeters;
    public ref GridState GridStates;
    public ref Link Link;
    public ref Ledger Ledger;

    /// <summary>What the AC bus lacks and what the DC bus has over, before the converter.</summary>
    public Lanes AcKw, DcKw;

    public int Index { get; set; }

    public readonly Lanes DeficitKw
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TLink) == typeof(Present) ? AcKw - Link.AtAc(DcKw) : AcKw;
    }

    public readonly int StoreCount
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TStore) == typeof(StorePort) ? Plant.StoreCount : 1;
    }

    public readonly int GeneratorCount
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TGenerator) == typeof(GeneratorPort) ? Plant.GeneratorCount : typeof(TGenerator) == typeof(NoGenerator) ? 0 : 1;
    }

    public readonly int GridCount
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TGrid) == typeof(Absent) ? 0 : typeof(TGrid) == typeof(Present) ? 1 : Plant.GridCount;
    }

    /// <summary>Forgets the last step's orders.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Open()
    {
        for (int i = 0; i < GeneratorCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref GeneratorMeters, i);
            meter.UnitsOnBefore = meter.UnitsOn;
            meter.UnitsOn = default;
            meter.OutputKw = default;
        }
        for (int i = 0; i < GridCount; i++) Unsafe.Add(ref GridMeters, i).FlowKw = default;
    }

    /// <summary>Closes the step: the stores cover or take what they can, a surplus is exported, and a deficit goes unmet.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Settle()
    {
        SettleStores();
        if (typeof(TGrid) != typeof(Absent)) Sell(-DeficitKw);
        if (typeof(TGenerator) != typeof(NoGenerator)) RunGenerators();
        var unmetKw = DeficitKw;
        Ledger.SumUnmetKw += Lanes.Select(unmetKw <= NegligibleKw, default, unmetKw);
    }
}

/// <summary>Stands for the generators of a plant that has none.</summary>
internal readonly struct NoGenerator : IGeneratorModel
{
    public Lanes MinKw => default;

    public Lanes MaxKw => default;

    public Lanes CostPerHour => default;

    public Lanes CostPerKwh => default;

    public void Step(int step, Lanes outputKw, Lanes unitsOn)
    {
    }
}

/// <summary>Marks a plant with more than one grid connection.</summary>
internal readonly struct Several;
