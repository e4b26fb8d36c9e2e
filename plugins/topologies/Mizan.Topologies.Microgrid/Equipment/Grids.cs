namespace Mizan.Topologies;

/// <summary>A grid connection's limits and flows in one vector.</summary>
internal struct GridMeter
{
    /// <summary>The range of the flow while the grid is up. Import is positive and export negative, so never both.</summary>
    public Lanes MaxKw, MinKw;

    /// <summary>What this step's orders have come to so far.</summary>
    public Lanes FlowKw;

    public Lanes SumImportKw, SumExportKw, SumPurchases, SumSales, MonthPeakKw, SumMonthPeaksKw, PeakKw;

    [MethodImpl(AggressiveInlining)]
    public void Bill(Lanes flowKw, in GridState now)
    {
        var importKw = Lanes.Max(flowKw, default);
        var exportKw = importKw - flowKw;
        SumImportKw += importKw;
        SumExportKw += exportKw;
        SumPurchases += importKw * now.BuyPrice;
        SumSales += exportKw * now.SellPrice;
        MonthPeakKw = Lanes.Max(MonthPeakKw, importKw);
    }
}

/// <summary>A grid connection in the current step, which is the same for every design.</summary>
internal struct GridState
{
    public bool IsUp;
    public double BuyPrice, SellPrice;

    /// <summary>The price of a kWh with that of its emissions.</summary>
    public double CostPerKwh;
}

/// <summary>The grid connections, in the manifest's order.</summary>
internal sealed class Grids(Wiring wiring) : Section
{
    /// <summary>Stands for no limit: finite, so that rules can compute with it.</summary>
    private const double UnlimitedKw = 1e15;
    private readonly WiredGrid[] wired = [.. wiring.Grids];
    private readonly bool[][] outages = [.. wiring.Grids.Select(grid => grid.Outages[0])];

    public Aligned<GridMeter> Meters { get; } = new(wiring.Grids.Count);

    public GridState[] Now { get; } = new GridState[wiring.Grids.Count];

    public double LeastBuyPrice
    {
        get
        {
            double least = double.PositiveInfinity;
            foreach (var grid in Now) least = grid.IsUp ? Math.Min(least, grid.BuyPrice) : least;
            return least;
        }
    }

    public double BestSellPrice
    {
        get
        {
            double best = double.NegativeInfinity;
            foreach (var grid in Now) best = grid.IsUp ? Math.Max(best, grid.SellPrice) : best;
            return double.IsFinite(best) ? best : 0;
        }
    }

    public override IEnumerable<Figure> Figures => wired.SelectMany((grid, i) => (IEnumerable<Figure>)
    [
        new(grid.Imported, vector => Meters[vector, i].SumImportKw * wiring.Time.StepHours),
        new(grid.Exported, vector => Meters[vector, i].SumExportKw * wiring.Time.StepHours),
        new(grid.PeakImport, vector => Meters[vector, i].PeakKw),
        new(grid.OutageHours, _ => outages[i].AsSpan().Count(true) * wiring.Time.StepHours),
        new(grid.Purchases, vector => Meters[vector, i].SumPurchases * wiring.Time.StepHours),
        new(grid.DemandCharges, vector => Meters[vector, i].SumMonthPeaksKw * grid.Terms.DemandCharge),
        new(grid.Sales, vector => Meters[vector, i].SumSales * wiring.Time.StepHours),
    ]);

    public override IEnumerable<Column> Columns => wired.SelectMany((grid, i) => (IEnumerable<Column>)
    [
        new($"{grid.Name}.import_kw", vector => Meters[vector, i].SumImportKw, ColumnKind.Supply, grid.Name),
        new($"{grid.Name}.export_kw", vector => Meters[vector, i].SumExportKw, ColumnKind.Sink, $"{grid.Name} export"),
        new($"{grid.Name}.up", _ => Now[i].IsUp ? 1 : 0),
        new($"{grid.Name}.buy_price", _ => Now[i].BuyPrice),
        new($"{grid.Name}.sell_price", _ => Now[i].SellPrice),
    ]);

    public void ChooseYear(int year)
    {
        for (int i = 0; i < wired.Length; i++) outages[i] = wired[i].Outages[year % wired[i].Outages.Length];
    }

    [MethodImpl(AggressiveInlining)]
    public void Prepare(int step)
    {
        for (int i = 0; i < wired.Length; i++)
        {
            ref var now = ref Now[i];
            (now.IsUp, now.BuyPrice, now.SellPrice) = (!outages[i][step], wired[i].BuyPrice[step], wired[i].SellPrice[step]);
            now.CostPerKwh = now.BuyPrice + (wired[i].Terms.Co2KgPerKwh * wired[i].Terms.Co2PricePerKg);
        }
    }

    public void CloseMonth()
    {
        foreach (ref var meter in Meters.Take(Vectors))
        {
            meter.SumMonthPeaksKw += meter.MonthPeakKw;
            meter.PeakKw = Lanes.Max(meter.PeakKw, meter.MonthPeakKw);
            meter.MonthPeakKw = 0;
        }
    }

    public override void ClearMeters()
    {
        foreach (ref var meter in Meters.Take(Vectors)) meter = new() { MaxKw = meter.MaxKw, MinKw = meter.MinKw };
    }

    protected override void Start(Batch batch, int vector)
    {
        for (int i = 0; i < wired.Length; i++)
        {
            Meters[vector, i].MaxKw = batch.Get(wired[i].Terms.MaxImportKw ?? UnlimitedKw, vector);
            Meters[vector, i].MinKw = 0 - batch.Get(wired[i].Terms.MaxExportKw ?? UnlimitedKw, vector);
        }
    }
}
