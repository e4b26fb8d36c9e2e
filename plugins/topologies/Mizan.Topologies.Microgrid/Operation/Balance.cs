namespace Mizan.Topologies;

/// <summary>What is left on the buses when a step ends, and its sums.</summary>
internal struct Ledger
{
    public Lanes SumUnmetKw;

    /// <summary>The step's deficit on the AC bus and surplus on the DC bus, with all but the converter settled.</summary>
    public Lanes AcKw, DcKw;

    /// <summary>The step's load less its sources, and the output of its generators.</summary>
    public Lanes NetLoadKw, GeneratedKw;

    public Lanes UnmetSteps, SumDumpedKw, SumDumpedRenewableKw, SumSquaredNetLoad;
    public Lanes PeakExportKw, LeastExportKw, ExportRampKw, ExportBeforeKw;
}

/// <summary>The system's own meters. Only unmet load is always counted; the rest is, in a pass of its own, if it is wanted.</summary>
internal sealed class Balance(Wiring wiring, Converters converters, Grids grids) : Section
{
    private readonly bool hasLink = wiring.Converters.Count > 0;
    private bool wantsSurplus, wantsDetail, wantsMismatch, wantsExport;

    public Aligned<Ledger> Ledgers { get; } = new();

    public bool WantsTally => wantsSurplus || wantsMismatch || wantsExport;

    public override IEnumerable<Figure> Figures =>
    [
        new(wiring.Totals.Unmet, vector => Ledgers[vector].SumUnmetKw * wiring.Time.StepHours),
        new(wiring.Totals.UnmetHours, vector => Ledgers[vector].UnmetSteps * wiring.Time.StepHours),
        new(wiring.Totals.Dumped, vector => Ledgers[vector].SumDumpedKw * wiring.Time.StepHours),
        new(wiring.Totals.DumpedRenewable, vector => Ledgers[vector].SumDumpedRenewableKw * wiring.Time.StepHours),
        new(wiring.Totals.MismatchRms, vector => Lanes.Sqrt(Ledgers[vector].SumSquaredNetLoad / wiring.Time.Steps)),
        new(wiring.Totals.PeakExport, vector => Ledgers[vector].PeakExportKw),
        new(wiring.Totals.LeastExport, vector => Ledgers[vector].LeastExportKw),
        new(wiring.Totals.ExportRamp, vector => Ledgers[vector].ExportRampKw),
    ];

    public override IEnumerable<Column> Columns =>
    [
        new("unmet_kw", vector => Ledgers[vector].SumUnmetKw, ColumnKind.Unmet, "Unmet"),
        new("dumped_kw", vector => Ledgers[vector].SumDumpedKw, ColumnKind.Sink, "Dumped"),
    ];

    public void Tally(int step)
    {
        if (wantsSurplus) TallySurplus();
        if (wantsMismatch) TallyMismatch();
        if (wantsExport) TallyExport(step);
    }

    public override void ClearMeters() => Ledgers.Take(Vectors).Clear();

    protected override void Start(Batch batch, int vector)
    {
        if (vector > 0) return;
        var totals = wiring.Totals;
        wantsDetail = batch.IsWanted(totals.UnmetHours) || batch.IsWanted(totals.DumpedRenewable)
            || wiring.Converters.Exists(each => batch.IsWanted(each.ToAc) || batch.IsWanted(each.ToDc) || batch.IsWanted(each.Hours));
        wantsSurplus = wantsDetail || batch.IsWanted(totals.Dumped);
        wantsMismatch = batch.IsWanted(totals.MismatchRms);
        wantsExport = wiring.Grids.Count > 0
            && (batch.IsWanted(totals.PeakExport) || batch.IsWanted(totals.LeastExport) || batch.IsWanted(totals.ExportRamp));
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes Counted(Lanes kw) => Lanes.Select(kw > NegligibleKw, kw);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void TallySurplus()
    {
        Span<Ledger> ledgers = Ledgers.Take(Vectors);
        Span<Link> links = converters.Links.Take(Vectors);
        for (int vector = 0; vector < ledgers.Length; vector++)
        {
            ref var ledger = ref ledgers[vector];
            ref var link = ref links[vector];
            Lanes linkKw = default, dumpedKw = default;
            if (hasLink)
            {
                // The converter carries only what the AC bus lacks: a surplus is dumped where it arises.
                linkKw = Lanes.Min(link.AtAc(ledger.DcKw), Lanes.Max(ledger.AcKw, default));
                dumpedKw = Counted(ledger.DcKw - Lanes.Max(linkKw * link.DcPerAcOut, linkKw * link.DcPerAcIn));
            }
            dumpedKw += Counted(linkKw - ledger.AcKw);
            ledger.SumDumpedKw += dumpedKw;
            if (!wantsDetail) continue;

            ledger.UnmetSteps += Lanes.Select(ledger.AcKw - linkKw > NegligibleKw, 1);
            link.SumToAcKw += Counted(linkKw);
            link.SumToDcKw += Counted(-linkKw);
            link.StepsOn += Lanes.Select(Lanes.Abs(linkKw) > NegligibleKw, 1);
            ledger.SumDumpedRenewableKw += Counted(dumpedKw - ledger.GeneratedKw);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void TallyMismatch()
    {
        foreach (ref var ledger in Ledgers.Take(Vectors)) ledger.SumSquaredNetLoad += ledger.NetLoadKw * ledger.NetLoadKw;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void TallyExport(int step)
    {
        ref var meter = ref grids.Meters.First;
        int count = grids.Meters.PerVector;
        foreach (ref var ledger in Ledgers.Take(Vectors))
        {
            Lanes exportKw = default;
            for (int i = 0; i < count; i++, meter = ref Unsafe.Add(ref meter, 1)) exportKw -= Lanes.Min(meter.FlowKw, default);
            if (step == 0) ledger.LeastExportKw = ledger.ExportBeforeKw = exportKw;
            ledger.PeakExportKw = Lanes.Max(ledger.PeakExportKw, exportKw);
            ledger.LeastExportKw = Lanes.Min(ledger.LeastExportKw, exportKw);
            ledger.ExportRampKw = Lanes.Max(ledger.ExportRampKw, Lanes.Abs(exportKw - ledger.ExportBeforeKw));
            ledger.ExportBeforeKw = exportKw;
        }
    }
}
