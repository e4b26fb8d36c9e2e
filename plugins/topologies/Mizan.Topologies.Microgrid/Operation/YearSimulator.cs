namespace Mizan.Topologies;

/// <summary>Writes a batch's figures from one simulated year, or from several that differ in their outages.</summary>
internal sealed class YearSimulator : ISimulator
{
    private readonly Wiring wiring;
    private readonly Plant plant;
    private readonly Figure[] figures;
    private readonly Aligned<Lanes> combined;
    private readonly Aligned<WorstYear> worst = new();

    public YearSimulator(Wiring wiring)
    {
        (this.wiring, plant) = (wiring, new(wiring));
        figures = [.. plant.Sections.SelectMany(section => section.Figures)];
        combined = new(figures.Length);
    }

    public void Run(Batch batch)
    {
        for (int year = 0; year < wiring.Years; year++)
        {
            if (!plant.RunYear(batch, year))
            {
                // Checking every value in every step is slow, so it is done only to name the cause of a fault.
                plant.RunYear(batch, year, new Recorder(wiring, plant, batch));
                throw new InvalidOperationException("a power or an energy is too large to be a number");
            }
            for (int vector = 0; vector < batch.Vectors; vector++) Combine(batch, vector, year);
        }
        if (batch.Details is { } details) Describe(batch, details);
    }

    private void Combine(Batch batch, int vector, int year)
    {
        ref var soFar = ref worst[vector];
        Lanes unmetKw = plant.Balance.Ledgers[vector].SumUnmetKw, generatedKw = plant.Generators.SumKw(vector);
        if (year == 0) soFar = new() { UnmetKw = -1 };
        var isWorse = (unmetKw > soFar.UnmetKw) | (Lanes.Equal(unmetKw, soFar.UnmetKw) & (generatedKw > soFar.GeneratedKw));
        soFar.Year = Lanes.Select(isWorse, year, soFar.Year);
        soFar.UnmetKw = Lanes.Select(isWorse, unmetKw, soFar.UnmetKw);
        soFar.GeneratedKw = Lanes.Select(isWorse, generatedKw, soFar.GeneratedKw);

        bool takesMean = wiring.OverYears == OverYears.Mean;
        for (int i = 0; i < figures.Length; i++)
        {
            if (!batch.IsWanted(figures[i].Quantity)) continue;
            ref var value = ref combined[vector, i];
            var now = figures[i].Read(vector);
            value = year == 0 ? now : takesMean ? value + now : Lanes.Select(isWorse, now, value);
            if (year == wiring.Years - 1) batch.Set(figures[i].Quantity, vector, takesMean ? value / wiring.Years : value);
        }
    }

    private void Describe(Batch batch, Details details)
    {
        int year = (int)worst[0].Year[0];
        var recorder = new Recorder(wiring, plant, batch);
        plant.RunYear(batch, year, recorder);

        details.Trace.Add(new("hour", [.. Enumerable.Range(0, wiring.Time.Steps).Select(step => step * wiring.Time.StepMinutes / 60.0)]));
        foreach (var (column, values) in recorder.Trace) details.Trace.Add(new(column.Name, values));
        string which = wiring.Years > 1 ? $" This is the worst of {wiring.Years} years of outages, number {year + 1}." : "";
        foreach (var chart in OperationCharts.Draw(recorder.Trace, wiring.Time))
            details.Charts.Add(chart with { Caption = chart.Caption + which });
    }

    private struct WorstYear
    {
        public Lanes Year, UnmetKw, GeneratedKw;
    }
}
