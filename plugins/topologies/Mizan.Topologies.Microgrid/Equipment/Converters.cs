namespace Mizan.Topologies;

/// <summary>All converters as one, each carrying a share in proportion to its rating. Flows are positive toward the AC bus.</summary>
internal struct Link
{
    public Lanes RatedKw;

    // Each efficiency stands with its inverse, since dividing is slow.
    public Lanes AcPerDcOut, DcPerAcOut, DcPerAcIn, AcPerDcIn;

    public Lanes SumToAcKw, SumToDcKw, StepsOn;

    /// <summary>What a surplus on the DC bus can give the AC bus, or what a shortfall there takes from it.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Lanes AtAc(Lanes dcKw) => Lanes.Min(RatedKw, Lanes.Min(dcKw * AcPerDcOut, dcKw * AcPerDcIn));

    /// <summary>What a deficit on the AC bus can take from the DC bus, or what a surplus there can give it.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Lanes AtDc(Lanes acKw) => Lanes.Max(Lanes.Min(RatedKw, acKw) * DcPerAcOut, Lanes.Max(-RatedKw, acKw) * DcPerAcIn);
}

/// <summary>The converters.</summary>
internal sealed class Converters(Wiring wiring) : Section
{
    private readonly List<WiredConverter> wired = wiring.Converters;
    private readonly Aligned<Lanes> shares = new(wiring.Converters.Count);

    public Aligned<Link> Links { get; } = new();

    public override IEnumerable<Figure> Figures => wired.SelectMany((converter, i) => (IEnumerable<Figure>)
    [
        new(converter.ToAc, vector => ToAcKw(vector, i) * wiring.Time.StepHours),
        new(converter.ToDc, vector => ToDcKw(vector, i) * wiring.Time.StepHours),
        new(converter.Hours, vector => Lanes.Select(shares[vector, i] > 0, Links[vector].StepsOn * wiring.Time.StepHours)),
    ]);

    public override IEnumerable<Column> Columns => wired.SelectMany((converter, i) => (IEnumerable<Column>)
    [
        new($"{converter.Name}.to_ac_kw", vector => ToAcKw(vector, i)),
        new($"{converter.Name}.to_dc_kw", vector => ToDcKw(vector, i)),
        new($"{converter.Name}.loss_kw",
            vector => (ToAcKw(vector, i) * ((1 / converter.EfficiencyToAc) - 1)) + (ToDcKw(vector, i) * (1 - converter.EfficiencyToDc)),
            ColumnKind.Sink, $"{converter.Name} loss"),
    ]);

    public override void ClearMeters()
    {
        foreach (ref var link in Links.Take(Vectors)) link.SumToAcKw = link.SumToDcKw = link.StepsOn = 0;
    }

    protected override void Start(Batch batch, int vector)
    {
        Link link = default;
        for (int i = 0; i < wired.Count; i++) link.RatedKw += shares[vector, i] = wired[i].Equipment.TotalSize(batch, vector);
        for (int i = 0; i < wired.Count; i++)
        {
            shares[vector, i] = Share(shares[vector, i], link.RatedKw);
            link.DcPerAcOut += shares[vector, i] / wired[i].EfficiencyToAc;
            link.DcPerAcIn += shares[vector, i] * wired[i].EfficiencyToDc;
        }

        // At size zero nothing flows, and any efficiency will do that can be divided by.
        link.DcPerAcOut = Lanes.Select(link.RatedKw > 0, link.DcPerAcOut, 1);
        link.DcPerAcIn = Lanes.Select(link.RatedKw > 0, link.DcPerAcIn, 1);
        (link.AcPerDcOut, link.AcPerDcIn) = (1 / link.DcPerAcOut, 1 / link.DcPerAcIn);
        Links[vector] = link;
    }

    private Lanes ToAcKw(int vector, int i) => shares[vector, i] * Links[vector].SumToAcKw;

    private Lanes ToDcKw(int vector, int i) => shares[vector, i] * Links[vector].SumToDcKw;
}
