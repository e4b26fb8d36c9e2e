namespace Mizan.Topologies;

/// <summary>
/// The sources. A step's output is a scale for each design times a factor for all. The time loop takes them two at a time,
/// so each bus has an even number of places, the AC bus's first; a spare place has scale zero. There is at least one pair.
/// </summary>
internal sealed class Sources : Section
{
    private readonly Wiring wiring;
    private readonly List<WiredSource> wired;
    private readonly int[] places;

    /// <summary>The profiles that differ between designs. Their factor is 1, and their scale is rewritten in each step.</summary>
    private readonly ProfileStep?[] varying;
    private readonly Aligned<Meter> meters;
    private readonly Aligned<Lanes> kwPerKw = new();

    public Sources(Wiring wiring)
    {
        (this.wiring, wired) = (wiring, wiring.Sources);
        (PairsOnAc, PairsOnDc) = (wired.Count == 0 ? 1 : PairsOn(Bus.Ac), PairsOn(Bus.Dc));
        int onAc = 0, onDc = 2 * PairsOnAc, width = 2 * (PairsOnAc + PairsOnDc);
        places = [.. wired.Select(source => source.Bus == Bus.Ac ? onAc++ : onDc++)];
        AnyVaries = wired.Exists(source => source.Profile.ForBatch is not null);
        (varying, meters, Scales) = (new ProfileStep?[wired.Count], new(wired.Count), new(width));
        Factors = new double[wiring.Time.Steps * width];
        foreach (var (source, place) in wired.Zip(places))
        {
            var profile = source.Profile.KwPerKw.Span;
            for (int step = 0; step < wiring.Time.Steps; step++)
                Factors[(step * width) + place] = SignOf(source) * (profile.IsEmpty ? 1 : profile[step]);
        }

        int PairsOn(Bus bus) => (wired.Count(source => source.Bus == bus) + 1) / 2;
    }

    public int PairsOnAc { get; }

    public int PairsOnDc { get; }

    /// <summary>The step that its columns are read for.</summary>
    public int Step { get; set; }

    public bool AnyVaries { get; }

    public Aligned<Lanes> Scales { get; }

    /// <summary>Each step's factors, side by side. Those on the AC bus are negative, as it counts what it lacks.</summary>
    public double[] Factors { get; }

    public override IEnumerable<Figure> Figures => wired.Select((source, i) => new Figure(source.Energy, vector =>
        (varying[i] is null ? meters[vector, i].SizeKw * source.SumKwPerKw : meters[vector, i].SumKw) * wiring.Time.StepHours));

    public override IEnumerable<Column> Columns =>
        wired.Select((source, i) => new Column($"{source.Name}.output_kw", OutputKw(i), ColumnKind.Supply, source.Name));

    public override IEnumerable<Promise> Promises => wired.Select((source, i) => new Promise(source.Name, "output", OutputKw(i)));

    /// <summary>Enters on its bus the pair whose scales begin here.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Enter(ref Lanes scales, Lanes firstFactor, Lanes secondFactor, Lanes busKw) =>
        Lanes.MultiplyAdd(scales, firstFactor, Lanes.MultiplyAdd(Unsafe.Add(ref scales, 1), secondFactor, busKw));

    /// <summary>A sum that is not finite where a profile was not.</summary>
    public Lanes Probe(int vector)
    {
        Lanes sum = 0;
        foreach (ref var meter in meters.Of(vector)) sum += meter.SumKw;
        return sum;
    }

    public override void ClearMeters()
    {
        foreach (ref var meter in meters.Take(Vectors)) meter.SumKw = 0;
    }

    /// <summary>Works out a step of the profiles that differ between designs.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Prepare(int step)
    {
        var profile = kwPerKw.Take(Vectors);
        for (int i = 0; i < varying.Length; i++)
        {
            if (varying[i] is not { } write) continue;
            write(step, profile);
            for (int vector = 0; vector < profile.Length; vector++)
            {
                ref var meter = ref meters[vector, i];
                meter.SumKw += Scales[vector, places[i]] = meter.SizeKw * profile[vector];
            }
        }
    }

    protected override void Start(Batch batch, int vector)
    {
        for (int i = 0; i < wired.Count; i++)
        {
            if (vector == 0) varying[i] = wired[i].Profile.ForBatch?.Invoke(batch);
            Scales[vector, places[i]] = meters[vector, i].SizeKw = wired[i].Equipment.TotalSize(batch, vector);
        }
    }

    private static int SignOf(WiredSource source) => source.Bus == Bus.Ac ? -1 : 1;

    private Func<int, Lanes> OutputKw(int i) => vector =>
        Scales[vector, places[i]] * Factors[(Step * Scales.PerVector) + places[i]] * SignOf(wired[i]);

    private struct Meter
    {
        public Lanes SizeKw, SumKw;
    }
}
