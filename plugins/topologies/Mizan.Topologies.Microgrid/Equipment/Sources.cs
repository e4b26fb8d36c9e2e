namespace Mizan.Topologies;

/// <summary>The sources, those on the AC bus first. A step's output is a scale for each design times a factor for all.</summary>
internal sealed class Sources : Section
{
    private readonly Wiring wiring;
    private readonly WiredSource[] wired;

    /// <summary>The profiles that differ between designs. Their factor is 1, and their scale is rewritten in each step.</summary>
    private readonly ProfileStep?[] varying;
    private readonly Aligned<Meter> meters;
    private readonly LaneArray kwPerKw = new(Plant.MaxVectors);

    public Sources(Wiring wiring)
    {
        this.wiring = wiring;
        wired = [.. wiring.Sources.OrderBy(source => source.Bus)];
        OnAc = wired.Count(source => source.Bus == Bus.Ac);
        AnyVaries = wired.Any(source => source.Profile.ForBatch is not null);
        (varying, meters, Scales) = (new ProfileStep?[wired.Length], new(wired.Length), new(wired.Length));
        Factors = new double[wiring.Time.Steps * wired.Length];
        for (int i = 0; i < wired.Length; i++)
        {
            var profile = wired[i].Profile.KwPerKw.Span;
            for (int step = 0; step < wiring.Time.Steps; step++) Factors[(step * wired.Length) + i] = profile.IsEmpty ? 1 : profile[step];
        }
    }

    public int OnAc { get; }

    /// <summary>The step that its columns are read for.</summary>
    public int Step { get; set; }

    public bool AnyVaries { get; }

    public Aligned<Lanes> Scales { get; }

    /// <summary>Each step's factors, side by side.</summary>
    public double[] Factors { get; }

    public override IEnumerable<Figure> Figures => wired.Select((source, i) => new Figure(source.Energy, vector =>
        (source.Profile.ForBatch is null ? Scales[vector, i] * source.SumKwPerKw : meters[vector, i].SumKw) * wiring.Time.StepHours));

    public override IEnumerable<Column> Columns =>
        wiring.Sources.Select(source => new Column($"{source.Name}.output_kw", OutputKw(source), ColumnKind.Supply, source.Name));

    public override IEnumerable<Promise> Promises => wired.Select(source => new Promise(source.Name, "output", OutputKw(source)));

    public override void ClearMeters()
    {
        foreach (ref var meter in meters.Take(Vectors)) meter.SumKw = 0;
    }

    /// <summary>Works out a step of the profiles that differ between designs.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Prepare(int step)
    {
        var profile = kwPerKw.Span[..Vectors];
        for (int i = 0; i < varying.Length; i++)
        {
            if (varying[i] is not { } write) continue;
            write(step, profile);
            for (int vector = 0; vector < profile.Length; vector++)
            {
                ref var meter = ref meters[vector, i];
                meter.SumKw += Scales[vector, i] = meter.SizeKw * profile[vector];
            }
        }
    }

    protected override void Start(Batch batch, int vector)
    {
        for (int i = 0; i < wired.Length; i++)
        {
            if (vector == 0) varying[i] = wired[i].Profile.ForBatch?.Invoke(batch);
            Scales[vector, i] = meters[vector, i].SizeKw = wired[i].Equipment.TotalSize(batch, vector);
        }
    }

    private Func<int, Lanes> OutputKw(WiredSource source)
    {
        int i = Array.IndexOf(wired, source);
        return vector => Scales[vector, i] * Factors[(Step * wired.Length) + i];
    }

    private struct Meter
    {
        public Lanes SizeKw, SumKw;
    }
}
