namespace Mizan.Topologies;

/// <summary>What the time loop knows of a store beside its model.</summary>
internal struct StoreMeter
{
    public Lanes SumChargeKw, SumDischargeKw;
    public double KwPerKwh, KwhPerKw, MaxSoc;
    public bool ChargesFromDc, DischargesToDc;
}

/// <summary>The stores, in the manifest's order.</summary>
internal sealed class Stores(Wiring wiring, bool usesPorts) : Section
{
    private readonly List<WiredStore> wired = wiring.Stores;
    private readonly StoreRack[] racks = [.. wiring.Stores.Select(store => Rack.For<StoreRack>(typeof(StoreRack<>), store.Definition))];
    private readonly Aligned<StorePort> ports = new(wiring.Stores.Count);

    /// <summary>What each store starts with, where a warm-up has found it.</summary>
    private readonly Lanes?[,] warmedKwh = new Lanes?[Plant.MaxVectors, wiring.Stores.Count];
    private readonly Aligned<Lanes> initialKwh = new(wiring.Stores.Count);
    private bool warm;

    public Aligned<StoreMeter> Meters { get; } = new(wiring.Stores.Count);

    /// <summary>An <see cref="Aligned{T}"/> of what the time loop works on: ports, or a lone store's models.</summary>
    public object Models => usesPorts ? ports : racks[0].Models;

    /// <summary>The lengths of the warm-ups that the stores ask for, in days.</summary>
    public int[] WarmUps { get; } = [.. wiring.Stores.Select(store => store.Definition.WarmUpDays).Where(days => days > 0).Distinct()];

    public override IEnumerable<Figure> Figures => wired.SelectMany(FiguresOf);

    public override IEnumerable<Column> Columns => wired.SelectMany((store, i) => (IEnumerable<Column>)
    [
        new($"{store.Name}.charge_kw", vector => Meters[vector, i].SumChargeKw, ColumnKind.Sink, $"{store.Name} charge"),
        new($"{store.Name}.discharge_kw", vector => Meters[vector, i].SumDischargeKw, ColumnKind.Supply, store.Name),
        new($"{store.Name}.stored_kwh", vector => racks[i].Show(vector).StoredKwh, ColumnKind.Stored, store.Name),
        .. racks[i].Columns,
    ]);

    // Rounding may leave a value a little below zero.
    public override IEnumerable<Promise> Promises => wired.SelectMany((store, i) => (IEnumerable<Promise>)
    [
        new(store.Name, nameof(IStoreModel.CapacityKwh), vector => racks[i].Show(vector).CapacityKwh),
        new(store.Name, nameof(IStoreModel.StoredKwh), vector => racks[i].Show(vector).StoredKwh, Least: -1e-6),
        new(store.Name, nameof(IStoreModel.MaxChargeKw), vector => racks[i].Show(vector).MaxChargeKw, Least: -1e-6),
        new(store.Name, nameof(IStoreModel.MaxDischargeKw), vector => racks[i].Show(vector).MaxDischargeKw, Least: -1e-6),
    ]);

    /// <summary>Says whether the next start is from what the warm-ups left, or from the models as they are made.</summary>
    public void StartWarm(bool value) => warm = value;

    /// <summary>Keeps what a warm-up has left in the stores that asked for one of its length.</summary>
    public void KeepCharge(int days)
    {
        for (int i = 0; i < racks.Length; i++)
        {
            if (wired[i].Definition.WarmUpDays != days) continue;
            for (int vector = 0; vector < Vectors; vector++) warmedKwh[vector, i] = racks[i].Show(vector).StoredKwh;
        }
    }

    /// <summary>A sum that is not finite where a store's state is not.</summary>
    public Lanes Probe(int vector)
    {
        Lanes sum = 0;
        for (int i = 0; i < racks.Length; i++)
        {
            var now = racks[i].Show(vector);
            sum += now.StoredKwh + now.CapacityKwh + Meters[vector, i].SumChargeKw + Meters[vector, i].SumDischargeKw;
        }
        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    public void Serve(int step)
    {
        for (int i = 0; i < racks.Length; i++) racks[i].Serve(step, ports.Take(Vectors), i, racks.Length);
    }

    public override void ClearMeters()
    {
        foreach (ref var meter in Meters.Take(Vectors)) meter.SumChargeKw = meter.SumDischargeKw = 0;
    }

    protected override void Start(Batch batch, int vector)
    {
        for (int i = 0; i < racks.Length; i++)
        {
            racks[i].Start(batch, vector, warm ? warmedKwh[vector, i] : null);
            ports[vector, i] = racks[i].Show(vector);
            initialKwh[vector, i] = ports[vector, i].StoredKwh;
            double kwhPerKw = wired[i].Definition.ChargeEfficiency * wiring.Time.StepHours;
            Meters[vector, i] = new()
            {
                KwhPerKw = kwhPerKw,
                KwPerKwh = 1 / kwhPerKw,
                MaxSoc = wired[i].Definition.MaxSoc,
                ChargesFromDc = wired[i].ChargeBus == Bus.Dc,
                DischargesToDc = wired[i].DischargeBus == Bus.Dc,
            };
        }
    }

    private IEnumerable<Figure> FiguresOf(WiredStore store, int i)
    {
        yield return new(store.Charged, ChargedKwh);
        yield return new(store.Discharged, DischargedKwh);
        yield return new(store.Initial, vector => initialKwh[vector, i]);
        yield return new(store.Final, vector => racks[i].Show(vector).StoredKwh);
        if (store.Cycles is { } cycles)
            yield return new(cycles, vector => Share(ChargedKwh(vector) + DischargedKwh(vector), 2 * racks[i].Show(vector).CapacityKwh));
        foreach (var figure in racks[i].Figures) yield return figure;

        Lanes ChargedKwh(int vector) => Meters[vector, i].SumChargeKw * wiring.Time.StepHours;
        Lanes DischargedKwh(int vector) => Meters[vector, i].SumDischargeKw * wiring.Time.StepHours;
    }
}
