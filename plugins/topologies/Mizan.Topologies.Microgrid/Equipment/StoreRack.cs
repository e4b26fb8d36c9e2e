namespace Mizan.Topologies;

/// <summary>A store's stand-in within the time loop: its limits for the coming step, and the flows that the step gave it.</summary>
internal struct StorePort : IStoreModel
{
    public Lanes ChargeKw, DischargeKw;

    public Lanes CapacityKwh { get; set; }

    public Lanes StoredKwh { get; set; }

    public Lanes MaxChargeKw { get; set; }

    public Lanes MaxDischargeKw { get; set; }

    [MethodImpl(AggressiveInlining)]
    public void Step(int step, Lanes chargeKw, Lanes dischargeKw)
    {
        ChargeKw = chargeKw;
        DischargeKw = dischargeKw;
    }
}

internal abstract class StoreRack : Rack
{
    /// <summary>Makes a vector's model anew; with <paramref name="storedKwh"/>, holding that.</summary>
    public abstract void Start(Batch batch, int vector, Lanes? storedKwh);

    /// <summary>A vector's model as it stands.</summary>
    public abstract StorePort Show(int vector);

    /// <summary>Takes the models through a step with the flows in their ports, and writes their next limits there.</summary>
    public abstract void Serve(int step, Span<StorePort> ports, int place, int stride);
}

internal sealed class StoreRack<TModel>(StoreDefinition<TModel> definition) : StoreRack
    where TModel : struct, IStoreModel
{
    private readonly Aligned<TModel> models = new();

    public override object Models => models;

    public override IEnumerable<Figure> Figures => FiguresOf(definition.Readings, models);

    public override IEnumerable<Column> Columns => ColumnsOf(definition.Readings, models);

    public override void Start(Batch batch, int vector, Lanes? storedKwh)
    {
        models[vector] = definition.Start(batch, vector);
        if (storedKwh is { } given) models[vector].StoredKwh = given;
    }

    public override StorePort Show(int vector)
    {
        StorePort port = default;
        Show(ref models[vector], ref port);
        return port;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public override void Serve(int step, Span<StorePort> ports, int place, int stride)
    {
        for (ref var model = ref models.First; place < ports.Length; place += stride, model = ref Unsafe.Add(ref model, 1))
        {
            ref var port = ref ports[place];
            model.Step(step, port.ChargeKw, port.DischargeKw);
            Show(ref model, ref port);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Show(ref TModel model, ref StorePort port)
    {
        port.MaxDischargeKw = model.MaxDischargeKw;
        port.MaxChargeKw = model.MaxChargeKw;
        port.StoredKwh = model.StoredKwh;
        port.CapacityKwh = model.CapacityKwh;
    }
}
