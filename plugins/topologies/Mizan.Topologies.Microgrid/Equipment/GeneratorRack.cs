namespace Mizan.Topologies;

/// <summary>A generator's stand-in within the time loop: its terms for the coming step, and what the step made it do.</summary>
internal struct GeneratorPort : IGeneratorModel
{
    /// <summary>What this step's orders have come to so far.</summary>
    public Lanes OutputKw, UnitsOn;

    /// <summary>A sum that is not finite once one of its costs was not.</summary>
    public Lanes Probe;

    public Lanes MinKw { get; set; }

    public Lanes MaxKw { get; set; }

    public Lanes CostPerHour { get; set; }

    public Lanes CostPerKwh { get; set; }

    public readonly void Step(int step, Lanes outputKw, Lanes unitsOn)
    {
        // The orders were entered here as they came.
    }
}

internal abstract class GeneratorRack : Rack
{
    public abstract void Start(Batch batch, int vector);

    /// <summary>A vector's model as it stands.</summary>
    public abstract GeneratorPort Show(int vector);

    /// <summary>Takes the models through a step with the output in their ports, and writes their next terms there.</summary>
    public abstract void Serve(int step, Span<GeneratorPort> ports, int place, int stride);
}

internal sealed class GeneratorRack<TModel>(GeneratorDefinition<TModel> definition) : GeneratorRack
    where TModel : struct, IGeneratorModel
{
    private readonly Aligned<TModel> models = new();

    public override object Models => models;

    public override IEnumerable<Figure> Figures => FiguresOf(definition.Readings, models);

    public override IEnumerable<Column> Columns => ColumnsOf(definition.Readings, models);

    public override void Start(Batch batch, int vector) => models[vector] = definition.Start(batch, vector);

    public override GeneratorPort Show(int vector)
    {
        GeneratorPort port = default;
        Show(ref models[vector], ref port);
        return port;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public override void Serve(int step, Span<GeneratorPort> ports, int place, int stride)
    {
        for (ref var model = ref models.First; place < ports.Length; place += stride, model = ref Unsafe.Add(ref model, 1))
        {
            ref var port = ref ports[place];
            model.Step(step, port.OutputKw, port.UnitsOn);
            Show(ref model, ref port);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Show(ref TModel model, ref GeneratorPort port) =>
        port.Probe += (port.MinKw = model.MinKw) + (port.MaxKw = model.MaxKw)
            + (port.CostPerHour = model.CostPerHour) + (port.CostPerKwh = model.CostPerKwh);
}
