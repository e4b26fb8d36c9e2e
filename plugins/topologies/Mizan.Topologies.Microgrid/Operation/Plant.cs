namespace Mizan.Topologies;

/// <summary>The working state of a batch of designs, on one thread.</summary>
internal sealed class Plant
{
    public static readonly int MaxVectors = Batch.Capacity / Lanes.Count;
    private static readonly int[] MonthDays = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    private readonly TimeGrid time;
    private readonly TimeLoop loop;

    public Plant(Wiring wiring)
    {
        time = wiring.Time;
        (StoreCount, GeneratorCount, GridCount) = (wiring.Stores.Count, wiring.Generators.Count, wiring.Grids.Count);
        HasDcGenerator = wiring.Generators.Exists(generator => generator.Bus == Bus.Dc);
        Sources = new(wiring);
        Stores = new(wiring, usesPorts: wiring.Stores is not [var store] || store.ChargeBus != store.DischargeBus);
        Generators = new(wiring, usesPorts: GeneratorCount != 1 || GridCount > 0 || HasDcGenerator);
        Grids = new(wiring);
        Converters = new(wiring);
        Balance = new(wiring, Converters, Grids);
        MeritOrder = new(Generators, Grids, Converters);
        Sections = [Sources, Stores, Generators, Grids, Converters, Balance];
        loop = TimeLoop.For(this, wiring);
    }

    public int StoreCount { get; }

    public int GeneratorCount { get; }

    public int GridCount { get; }

    public bool HasDcGenerator { get; }

    public Sources Sources { get; }

    public Stores Stores { get; }

    public Generators Generators { get; }

    public Grids Grids { get; }

    public Converters Converters { get; }

    public Balance Balance { get; }

    public MeritOrder MeritOrder { get; }

    public Section[] Sections { get; }

    /// <summary>Simulates one year, after the warm-ups that find its starting charges.</summary>
    /// <param name="batch">The designs.</param>
    /// <param name="year">Which of the years of outages.</param>
    /// <param name="watcher">Takes over the running of steps, to look at each; the meters then hold no year's figures.</param>
    /// <returns>Whether every number was finite.</returns>
    public bool RunYear(Batch batch, int year, Recorder? watcher = null)
    {
        bool sound = true;
        Grids.ChooseYear(year);
        foreach (int days in Stores.WarmUps)
        {
            Start(batch, warm: false);
            Run(time.Steps - (days * time.StepsPerDay), time.Steps, metered: false);
            Stores.KeepCharge(days);
            sound &= IsSound(batch);
        }

        Start(batch, warm: true);
        int first = 0;
        foreach (int days in MonthDays)
        {
            Run(first, first += days * time.StepsPerDay, metered: true);
            Grids.CloseMonth();
        }
        return sound && IsSound(batch);

        void Run(int from, int end, bool metered)
        {
            if (watcher is null) loop.Run(from, end, metered);
            else watcher.Run(loop, from, end, metered);
        }
    }

    private void Start(Batch batch, bool warm)
    {
        Stores.StartWarm(warm);
        foreach (var section in Sections) section.Start(batch);
        loop.Start(batch);
    }

    private bool IsSound(Batch batch)
    {
        if (!loop.HadFiniteOrders) return false;
        for (int vector = 0; vector < batch.Vectors; vector++)
        {
            var sum = Balance.Ledgers[vector].SumUnmetKw + Sources.Probe(vector) + Stores.Probe(vector) + Generators.Probe(vector);
            if ((!(Lanes.Abs(sum) <= double.MaxValue)).Any) return false;
        }
        return true;
    }
}
