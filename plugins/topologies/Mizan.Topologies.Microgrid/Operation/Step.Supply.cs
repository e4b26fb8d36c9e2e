namespace Mizan.Topologies;

// The rule's orders to grids and generators.
internal ref partial struct Step<TStore, TGenerator, TUnits, TLink, TGrid>
{
    public readonly Lanes MaxImportKw
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            Lanes kw = default;
            for (int i = 0; i < GridCount; i++)
                if (Unsafe.Add(ref GridStates, i).IsUp) kw += Unsafe.Add(ref GridMeters, i).MaxKw - FlowKw(i);
            return kw;
        }
    }

    public readonly Lanes BuyPrice
    {
        [MethodImpl(AggressiveInlining)]
        get => Plant.Grids.LeastBuyPrice;
    }

    public readonly Lanes SellPrice
    {
        [MethodImpl(AggressiveInlining)]
        get => Plant.Grids.BestSellPrice;
    }

    [MethodImpl(AggressiveInlining)]
    public void Supply(Lanes kw)
    {
        if (typeof(TGenerator) == typeof(NoGenerator) && typeof(TGrid) != typeof(Several)) Import(kw);
        else if (typeof(TGrid) == typeof(Absent)) Generate(kw);
        else SupplyByMerit(typeof(TGrid) == typeof(Present) ? ImportWhereCheapest(kw) : kw, withGrids: true);
    }

    [MethodImpl(AggressiveInlining)]
    public void Generate(Lanes kw)
    {
        if (typeof(TGenerator) == typeof(GeneratorPort))
        {
            SupplyByMerit(kw, withGrids: false);
        }
        else if (typeof(TGenerator) == typeof(NoGenerator))
        {
            Probe *= kw;
        }
        else
        {
            // A lone generator on the AC bus has no rival to be priced against.
            Lanes minKw = Generators.MinKw, maxKw = Generators.MaxKw;
            Probe *= Lanes.MultiplyAdd(minKw, maxKw, kw);
            kw = GeneratorMeter.Start(kw, minKw, maxKw, loneUnitsIdle, typeof(TUnits) == typeof(Several), out var units);
            loneUnitsIdle -= units;
            loneUnitsOn += units;
            loneOutputKw += kw;
            AcKw -= kw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Import(Lanes kw)
    {
        Probe *= kw;
        if (typeof(TGrid) == typeof(Absent)) return;
        for (int i = 0; i < GridCount; i++)
        {
            if (!Unsafe.Add(ref GridStates, i).IsUp) continue;
            ref var meter = ref Unsafe.Add(ref GridMeters, i);
            var boughtKw = Lanes.Select(kw > NegligibleKw, Lanes.Min(kw, meter.MaxKw - FlowKw(i)));
            SetFlow(i, FlowKw(i) + boughtKw);
            AcKw -= boughtKw;
            if (typeof(TGrid) == typeof(Several)) kw -= boughtKw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Export(Lanes kw)
    {
        Probe *= kw;
        if (typeof(TGrid) != typeof(Absent)) Sell(Lanes.Min(kw, MaxDischargeKw - DeficitKw));
    }

    [MethodImpl(AggressiveInlining)]
    public void KeepGeneratorsOn(LaneMask where)
    {
        if (typeof(TGenerator) == typeof(NoGenerator)) return;
        for (int i = 0; i < GeneratorCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref GeneratorMeters, i);
            ref var generator = ref Unsafe.Add(ref Generators, i);
            var units = Lanes.Select(where & (generator.MaxKw > NegligibleKw), Lanes.Max(meter.UnitsOnBefore - UnitsOn(i), default));
            var kw = units * generator.MinKw;
            SetOutput(i, OutputKw(i) + kw, UnitsOn(i) + units);
            Feed(typeof(TGenerator) == typeof(GeneratorPort) && meter.IsOnDc, kw);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void RaiseGenerators(Lanes loading)
    {
        Probe *= loading;
        if (typeof(TGenerator) == typeof(NoGenerator)) return;
        SumMaxCharge(out var acChargeKw, out var dcChargeKw);
        for (int i = 0; i < GeneratorCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref GeneratorMeters, i);
            bool onDc = typeof(TGenerator) == typeof(GeneratorPort) && meter.IsOnDc;
            var roomKw = AcKw + acChargeKw;
            if (typeof(TLink) == typeof(Present))
            {
                roomKw = typeof(TGenerator) == typeof(GeneratorPort) && onDc
                    ? Link.AtDc(roomKw) - (DcKw - dcChargeKw)
                    : roomKw - Lanes.Max(-Link.RatedKw, Link.AtAc(DcKw - dcChargeKw));
            }
            var spareKw = (Lanes.Min(loading, 1) * UnitsOn(i) * Unsafe.Add(ref Generators, i).MaxKw) - OutputKw(i);
            var kw = Lanes.Max(default, Lanes.Min(roomKw, spareKw));
            SetOutput(i, OutputKw(i) + kw, UnitsOn(i));
            Feed(onDc, kw);
        }
    }

    /// <summary>
    /// Spares the merit order the usual case: a grid that has enough, for less than any generator's fuel. Returns the rest.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private Lanes ImportWhereCheapest(Lanes kw)
    {
        if (!GridStates.IsUp) return kw;
        var settles = (kw > NegligibleKw) & (kw <= GridMeters.MaxKw - GridMeters.FlowKw);
        for (int i = 0; i < GeneratorCount; i++) settles &= Port(i).CostPerKwh >= GridStates.CostPerKwh;
        var boughtKw = Lanes.Select(settles, kw);
        GridMeters.FlowKw += boughtKw;
        AcKw -= boughtKw;
        return kw - boughtKw;
    }

    [MethodImpl(AggressiveInlining)]
    private void SupplyByMerit(Lanes kw, bool withGrids)
    {
        Probe *= kw;
        if (!(kw > NegligibleKw).Any) return;
        ref var order = ref Plant.MeritOrder.Orders.First;
        order.DemandKw = kw;
        if (typeof(TLink) == typeof(Present) && Plant.HasDcGenerator)
        {
            SumMaxDischarge(out _, out var dcKw);
            order.SpareLinkKw = Link.RatedKw - Link.AtAc(DcKw + dcKw);
        }
        Plant.MeritOrder.Supply(Vector, withGrids);
        AcKw -= order.AcKw;
        if (typeof(TLink) == typeof(Present)) DcKw += order.DcKw;
    }

    /// <summary>Takes power off the AC bus: first by importing less, then by exporting. Returns how much.</summary>
    [MethodImpl(AggressiveInlining)]
    private Lanes Sell(Lanes kw)
    {
        Lanes totalKw = -0.0;
        for (int i = 0; i < GridCount; i++)
        {
            if (!Unsafe.Add(ref GridStates, i).IsUp) continue;
            ref var meter = ref Unsafe.Add(ref GridMeters, i);
            var soldKw = Lanes.Select(kw > NegligibleKw, Lanes.Min(kw, FlowKw(i) - meter.MinKw));
            SetFlow(i, FlowKw(i) - soldKw);
            totalKw += soldKw;
            if (typeof(TGrid) == typeof(Several)) kw -= soldKw;
        }
        AcKw += totalKw;
        return totalKw;
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void RunGenerators()
    {
        for (int i = 0; i < GeneratorCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref GeneratorMeters, i);
            Unsafe.Add(ref Generators, i).Step(Index, OutputKw(i), UnitsOn(i));
            meter.SumKw += OutputKw(i);
            meter.SumUnitsOn += meter.UnitsOnBefore = UnitsOn(i);
        }
    }
}
