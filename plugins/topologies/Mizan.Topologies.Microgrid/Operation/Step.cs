namespace Mizan.Topologies;

/// <summary>Marks a part of the plant as there. The compiler then drops the code for a part that is <see cref="Absent"/>.</summary>
internal readonly struct Present;

internal readonly struct Absent;

/// <summary>
/// One step of one vector of designs: what the rule sees, what its orders do, and how the rest is settled. Every flow is
/// entered on a bus as it is decided, so the balance closes by construction. All of it is inlined into the time loop, whose
/// type arguments say what the plant has.
/// </summary>
internal ref partial struct Step<TStore, TGenerator, TUnits, TLink, TGrid> : IDispatchStep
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

    /// <summary>Zero times every order and the limits that it met, which is NaN once one of them was not finite.</summary>
    public Lanes Probe;

    /// <summary>The orders so far to a generator or grid that has no rival, kept out of memory.</summary>
    private Lanes loneOutputKw, loneUnitsOn, loneUnitsIdle, loneFlowKw;

    /// <summary>What a lone store can give, which the rule and the settling both need.</summary>
    private Lanes loneMaxDischargeKw;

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
    public void Open()
    {
        // Adding to minus zero changes no number, so the compiler drops the first order's addition.
        loneOutputKw = loneUnitsOn = loneFlowKw = -0.0;
        if (typeof(TStore) != typeof(StorePort)) loneMaxDischargeKw = Stores.MaxDischargeKw;
        if (typeof(TGenerator) == typeof(GeneratorPort))
            for (int i = 0; i < GeneratorCount; i++) SetOutput(i, default, default);
        else if (typeof(TGenerator) != typeof(NoGenerator)) loneUnitsIdle = GeneratorMeters.Units;
        if (typeof(TGrid) == typeof(Several) || (typeof(TGrid) == typeof(Present) && typeof(TGenerator) != typeof(NoGenerator)))
            for (int i = 0; i < GridCount; i++) SetFlow(i, default);
    }

    /// <summary>Closes the step: the stores cover or take what they can, a surplus is exported, and a deficit goes unmet.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Settle(bool metered)
    {
        SettleStores();
        if (typeof(TGenerator) != typeof(NoGenerator)) RunGenerators();
        if (typeof(TGrid) != typeof(Absent) && !metered) return;

        var unmetKw = DeficitKw;
        if (typeof(TGrid) != typeof(Absent)) unmetKw += Sell(-unmetKw);
        Ledger.SumUnmetKw += Lanes.Select(unmetKw > NegligibleKw, unmetKw);
        if (typeof(TGrid) != typeof(Absent))
            for (int i = 0; i < GridCount; i++) Unsafe.Add(ref GridMeters, i).Bill(FlowKw(i), in Unsafe.Add(ref GridStates, i));
    }

    /// <summary>Leaves in memory what <see cref="Balance.Tally"/> reads.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteDown(Lanes netLoadKw)
    {
        Ledger.NetLoadKw = netLoadKw;
        Ledger.AcKw = AcKw;
        if (typeof(TLink) == typeof(Present)) Ledger.DcKw = DcKw;
        if (typeof(TGrid) == typeof(Present)) GridMeters.FlowKw = FlowKw(0);
        if (typeof(TGenerator) == typeof(NoGenerator)) return;
        Lanes generatedKw = -0.0;
        for (int i = 0; i < GeneratorCount; i++) generatedKw += OutputKw(i);
        Ledger.GeneratedKw = generatedKw;
    }

    /// <summary>Moves on to the next vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Advance()
    {
        Vector++;
        Stores = ref Unsafe.Add(ref Stores, StoreCount);
        StoreMeters = ref Unsafe.Add(ref StoreMeters, StoreCount);
        Generators = ref Unsafe.Add(ref Generators, GeneratorCount);
        GeneratorMeters = ref Unsafe.Add(ref GeneratorMeters, GeneratorCount);
        GridMeters = ref Unsafe.Add(ref GridMeters, GridCount);
        Link = ref Unsafe.Add(ref Link, 1);
        Ledger = ref Unsafe.Add(ref Ledger, 1);
    }

    // These pass values: a reference to one of its fields would force the whole step out of the registers.
    [MethodImpl(AggressiveInlining)]
    private readonly Lanes OutputKw(int i) => typeof(TGenerator) == typeof(GeneratorPort) ? Port(i).OutputKw : loneOutputKw;

    [MethodImpl(AggressiveInlining)]
    private readonly Lanes MaxDischargeOf(int i) =>
        typeof(TStore) == typeof(StorePort) ? Unsafe.Add(ref Stores, i).MaxDischargeKw : loneMaxDischargeKw;

    [MethodImpl(AggressiveInlining)]
    private readonly Lanes UnitsOn(int i) => typeof(TGenerator) == typeof(GeneratorPort) ? Port(i).UnitsOn : loneUnitsOn;

    [MethodImpl(AggressiveInlining)]
    private readonly Lanes FlowKw(int i) =>
        typeof(TGrid) == typeof(Present) && typeof(TGenerator) == typeof(NoGenerator) ? loneFlowKw : Unsafe.Add(ref GridMeters, i).FlowKw;

    [MethodImpl(AggressiveInlining)]
    private void SetOutput(int i, Lanes kw, Lanes units)
    {
        if (typeof(TGenerator) == typeof(GeneratorPort))
        {
            Port(i).OutputKw = kw;
            Port(i).UnitsOn = units;
        }
        else
        {
            loneOutputKw = kw;
            loneUnitsOn = units;
            loneUnitsIdle = GeneratorMeters.Units - units;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void SetFlow(int i, Lanes kw)
    {
        if (typeof(TGrid) == typeof(Present) && typeof(TGenerator) == typeof(NoGenerator)) loneFlowKw = kw;
        else Unsafe.Add(ref GridMeters, i).FlowKw = kw;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly ref GeneratorPort Port(int generator) =>
        ref Unsafe.As<TGenerator, GeneratorPort>(ref Unsafe.Add(ref Generators, generator));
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

/// <summary>Marks a plant with more than one grid connection, or with a generator of more than one unit.</summary>
internal readonly struct Several;
