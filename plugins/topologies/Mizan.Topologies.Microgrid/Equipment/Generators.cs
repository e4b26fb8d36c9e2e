namespace Mizan.Topologies;

/// <summary>What the time loop knows of a generator beside its model.</summary>
internal struct GeneratorMeter
{
    public Lanes Units, UnitsOnBefore, SumKw, SumUnitsOn;
    public bool HasSeveralUnits, IsOnDc;

    /// <summary>What its idle units make for a demand, when as few start as are needed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Start(Lanes kw, Lanes minKw, Lanes maxKw, Lanes idle, bool hasSeveralUnits, out Lanes started)
    {
        if (hasSeveralUnits) idle = Lanes.Min(idle, Lanes.Ceiling((kw - NegligibleKw) / maxKw));
        var outputKw = Lanes.Select(kw > NegligibleKw, Lanes.Clamp(kw, idle * minKw, idle * maxKw));
        started = Lanes.Select(outputKw > default(Lanes), idle);
        return outputKw;
    }
}

/// <summary>The generators, in the manifest's order.</summary>
internal sealed class Generators(Wiring wiring, bool usesPorts) : Section
{
    private readonly List<WiredGenerator> wired = wiring.Generators;
    private readonly GeneratorRack[] racks =
        [.. wiring.Generators.Select(generator => Rack.For<GeneratorRack>(typeof(GeneratorRack<>), generator.Definition))];

    public Aligned<GeneratorPort> Ports { get; } = new(wiring.Generators.Count);

    public Aligned<GeneratorMeter> Meters { get; } = new(wiring.Generators.Count);

    /// <summary>An <see cref="Aligned{T}"/> of what the time loop works on: ports, or a lone generator's models.</summary>
    public object Models => usesPorts ? Ports : racks[0].Models;

    public override IEnumerable<Figure> Figures => wired.SelectMany((generator, i) => (IEnumerable<Figure>)
    [
        new(generator.Energy, vector => Meters[vector, i].SumKw * wiring.Time.StepHours),
        new(generator.Hours, vector => Share(Meters[vector, i].SumUnitsOn * wiring.Time.StepHours, Meters[vector, i].Units)),
        .. racks[i].Figures,
    ]);

    public override IEnumerable<Column> Columns => wired.SelectMany((generator, i) => (IEnumerable<Column>)
    [
        new($"{generator.Name}.output_kw", vector => Meters[vector, i].SumKw, ColumnKind.Supply, generator.Name),
        new($"{generator.Name}.units_on", vector => Meters[vector, i].SumUnitsOn),
        .. racks[i].Columns,
    ]);

    public override IEnumerable<Promise> Promises => wired.SelectMany((generator, i) => (IEnumerable<Promise>)
    [
        new(generator.Name, nameof(IGeneratorModel.MinKw), vector => racks[i].Show(vector).MinKw),
        new(generator.Name, nameof(IGeneratorModel.MaxKw), vector => racks[i].Show(vector).MaxKw),
        new(generator.Name, nameof(IGeneratorModel.CostPerHour), vector => racks[i].Show(vector).CostPerHour),
        new(generator.Name, nameof(IGeneratorModel.CostPerKwh), vector => racks[i].Show(vector).CostPerKwh, double.MinValue),
    ]);

    /// <summary>The output of them all since the meters were cleared.</summary>
    public Lanes SumKw(int vector)
    {
        Lanes sum = 0;
        foreach (ref var meter in Meters.Of(vector)) sum += meter.SumKw;
        return sum;
    }

    /// <summary>A sum that is not finite where a generator's terms were not.</summary>
    public Lanes Probe(int vector)
    {
        var sum = SumKw(vector);
        foreach (ref var port in Ports.Of(vector)) sum += port.Probe;
        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    public void Serve(int step)
    {
        for (int i = 0; i < racks.Length; i++) racks[i].Serve(step, Ports.Take(Vectors), i, racks.Length);
    }

    public override void ClearMeters()
    {
        foreach (ref var meter in Meters.Take(Vectors)) meter.SumKw = meter.SumUnitsOn = 0;
    }

    protected override void Start(Batch batch, int vector)
    {
        for (int i = 0; i < racks.Length; i++)
        {
            racks[i].Start(batch, vector);
            Ports[vector, i] = racks[i].Show(vector);
            var count = wired[i].Equipment.Count;
            Meters[vector, i] =
                new() { Units = batch.Get(count, vector), HasSeveralUnits = count.Max > 1, IsOnDc = wired[i].Bus == Bus.Dc };
        }
    }
}
