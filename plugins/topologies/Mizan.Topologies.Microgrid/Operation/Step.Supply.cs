namespace Mizan.Topologies;

// The rule's orders to grids and generators.
internal ref partial struct Step<TStore, TGenerator, TLink, TGrid>
{
    public readonly Lanes MaxImportKw
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            Lanes kw = default;
            for (int i = 0; i < GridCount; i++)
                if (Unsafe.Add(ref GridStates, i).IsUp) kw += Unsafe.Add(ref GridMeters, i).MaxKw - Unsafe.Add(ref GridMeters, i).FlowKw;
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
        else SupplyByMerit(kw, withGrids: true);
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
            Ledger.Probe += kw;
        }
        else
        {
            // A lone generator on the AC bus has no rival to be priced against.
            Lanes minKw = Generators.MinKw, maxKw = Generators.MaxKw;
            Ledger.Probe += kw + (minKw + maxKw);
            var units = GeneratorMeters.UnitsFor(kw, maxKw, GeneratorMeters.Units - GeneratorMeters.UnitsOn);
            kw = Lanes.Clamp(kw, units * minKw, units * maxKw);
            GeneratorMeters.UnitsOn += units;
            GeneratorMeters.OutputKw += kw;
            AcKw -= kw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Import(Lanes kw)
    {
        Ledger.Probe += kw;
        if (typeof(TGrid) == typeof(Absent)) return;
        for (int i = 0; i < GridCount; i++)
        {
            if (!Unsafe.Add(ref GridStates, i).IsUp) continue;
            ref var meter = ref Unsafe.Add(ref GridMeters, i);
            var boughtKw = Lanes.Select(kw > NegligibleKw, Lanes.Min(kw, meter.MaxKw - meter.FlowKw), default);
            meter.FlowKw += boughtKw;
            AcKw -= boughtKw;
            if (typeof(TGrid) == typeof(Several)) kw -= boughtKw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Export(Lanes kw)
    {
        Ledger.Probe += kw;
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
            var units = Lanes.Select(where & (generator.MaxKw > NegligibleKw), Lanes.Max(meter.UnitsOnBefore - meter.UnitsOn, default), default);
            var kw = units * generator.MinKw;
            meter.UnitsOn += units;
            meter.OutputKw += kw;
            Feed(typeof(TGenerator) == typeof(GeneratorPort) && meter.IsOnDc, kw);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void RaiseGenerators(Lanes loading)
    {
        Ledger.Probe += loading;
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
            var spareKw = (Lanes.Min(loading, 1) * meter.UnitsOn * Unsafe.Add(ref Generators, i).MaxKw) - meter.OutputKw;
            var kw = Lanes.Max(default, Lanes.Min(roomKw, spareKw));
            meter.OutputKw += kw;
            Feed(onDc, kw);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void SupplyByMerit(Lanes kw, bool withGrids)
    {
        Ledger.Probe += kw;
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

    /// <summary>Takes power off the AC bus: first by importing less, then by exporting.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Sell(Lanes kw)
    {
        for (int i = 0; i < GridCount; i++)
        {
            if (!Unsafe.Add(ref GridStates, i).IsUp) continue;
            ref var meter = ref Unsafe.Add(ref GridMeters, i);
            var soldKw = Lanes.Select(kw > NegligibleKw, Lanes.Min(kw, meter.FlowKw - meter.MinKw), default);
            meter.FlowKw -= soldKw;
            AcKw += soldKw;
            if (typeof(TGrid) == typeof(Several)) kw -= soldKw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void RunGenerators()
    {
        for (int i = 0; i < GeneratorCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref GeneratorMeters, i);
            Unsafe.Add(ref Generators, i).Step(Index, meter.OutputKw, meter.UnitsOn);
            meter.SumKw += meter.OutputKw;
            meter.SumUnitsOn += meter.UnitsOn;
        }
    }
}
