namespace Mizan.Topologies;

// The stores: their limits as the load's bus sees them, and their flows.
internal ref partial struct Step<TStore, TGenerator, TUnits, TLink, TGrid>
{
    public readonly Lanes MaxDischargeKw
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            if (typeof(TLink) == typeof(Absent) && typeof(TStore) != typeof(StorePort)) return loneMaxDischargeKw;
            SumMaxDischarge(out var acKw, out var dcKw);
            return typeof(TLink) == typeof(Present) ? acKw + (Link.AtAc(DcKw + dcKw) - Link.AtAc(DcKw)) : acKw;
        }
    }

    public readonly Lanes MaxChargeKw
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            SumMaxCharge(out var acKw, out var dcKw);
            return ChargeAtAc(acKw, dcKw);
        }
    }

    public readonly Lanes StateOfCharge
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            Lanes storedKwh = -0.0, capacityKwh = -0.0;
            for (int i = 0; i < StoreCount; i++)
            {
                storedKwh += Unsafe.Add(ref Stores, i).StoredKwh;
                capacityKwh += Unsafe.Add(ref Stores, i).CapacityKwh;
            }
            return Lanes.Select(capacityKwh > default(Lanes), storedKwh / capacityKwh, 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Lanes ChargeKwTo(Lanes stateOfCharge)
    {
        Lanes gapKwh = -0.0, acKw = -0.0, dcKw = -0.0;
        for (int i = 0; i < StoreCount; i++)
        {
            ref var store = ref Unsafe.Add(ref Stores, i);
            gapKwh += (Lanes.Min(Unsafe.Add(ref StoreMeters, i).MaxSoc, stateOfCharge) * store.CapacityKwh) - store.StoredKwh;
        }
        for (int i = 0; i < StoreCount; i++)
        {
            ref var meter = ref Unsafe.Add(ref StoreMeters, i);
            var kw = Lanes.Clamp(gapKwh * meter.KwPerKwh, default, Unsafe.Add(ref Stores, i).MaxChargeKw);
            if (typeof(TStore) == typeof(StorePort)) gapKwh -= kw * meter.KwhPerKw;
            if (typeof(TLink) == typeof(Present) && meter.ChargesFromDc) dcKw += kw;
            else acKw += kw;
        }
        return ChargeAtAc(acKw, dcKw);
    }

    /// <summary>What it takes from the AC bus to charge the stores on each bus by so much.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly Lanes ChargeAtAc(Lanes acKw, Lanes dcKw) =>
        typeof(TLink) == typeof(Present) ? acKw + (Link.AtAc(DcKw) - Lanes.Max(-Link.RatedKw, Link.AtAc(DcKw - dcKw))) : acKw;

    [MethodImpl(AggressiveInlining)]
    private readonly void SumMaxDischarge(out Lanes acKw, out Lanes dcKw)
    {
        acKw = dcKw = -0.0;
        for (int i = 0; i < StoreCount; i++)
        {
            var kw = MaxDischargeOf(i);
            if (typeof(TLink) == typeof(Present) && Unsafe.Add(ref StoreMeters, i).DischargesToDc) dcKw += kw;
            else acKw += kw;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void SumMaxCharge(out Lanes acKw, out Lanes dcKw)
    {
        acKw = dcKw = -0.0;
        for (int i = 0; i < StoreCount; i++)
        {
            var kw = Unsafe.Add(ref Stores, i).MaxChargeKw;
            if (typeof(TLink) == typeof(Present) && Unsafe.Add(ref StoreMeters, i).ChargesFromDc) dcKw += kw;
            else acKw += kw;
        }
    }

    /// <summary>What a bus lacks, with all that the converter can do; negative for a surplus.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly Lanes DeficitOn(bool dc) => typeof(TLink) == typeof(Present) && dc ? Link.AtDc(AcKw) - DcKw : DeficitKw;

    [MethodImpl(AggressiveInlining)]
    private void Feed(bool dc, Lanes kw)
    {
        if (typeof(TLink) == typeof(Present) && dc) DcKw += kw;
        else AcKw -= kw;
    }

    [MethodImpl(AggressiveInlining)]
    private void SettleStores()
    {
        for (int i = 0; i < StoreCount; i++)
        {
            ref var store = ref Unsafe.Add(ref Stores, i);
            ref var meter = ref Unsafe.Add(ref StoreMeters, i);

            // A limit comes last in Min, where a NaN passes through to the meter and is found.
            var deficitKw = DeficitOn(meter.DischargesToDc);
            var shortKw = Lanes.Max(default, deficitKw);
            var dischargeKw = Lanes.Min(shortKw, MaxDischargeOf(i));
            var overKw = shortKw - deficitKw;
            if (typeof(TLink) == typeof(Present) && typeof(TStore) == typeof(StorePort) && meter.ChargesFromDc != meter.DischargesToDc)
            {
                // With the converter at its limit one bus can be short while the other has a surplus; the load comes first.
                overKw = Lanes.Select(dischargeKw > default(Lanes), default, Lanes.Max(default, -DeficitOn(meter.ChargesFromDc)));
            }
            var chargeKw = Lanes.Min(overKw, store.MaxChargeKw);

            if (typeof(TLink) == typeof(Present) && typeof(TStore) == typeof(StorePort))
            {
                Feed(meter.DischargesToDc, dischargeKw);
                Feed(meter.ChargesFromDc, -chargeKw);
            }
            else
            {
                Feed(meter.DischargesToDc, dischargeKw - chargeKw);
            }
            store.Step(Index, chargeKw, dischargeKw);
            meter.SumChargeKw += chargeKw;
            meter.SumDischargeKw += dischargeKw;
        }
    }
}
