namespace Mizan.Topologies;

/// <summary>
/// Runs the time loop one step at a time. It holds every plugin to its contract, and writes down the first design's trace.
/// </summary>
internal sealed class Recorder
{
    private readonly Wiring wiring;
    private readonly Plant plant;
    private readonly int vectors;
    private readonly Promise[] equipment, sources;

    public Recorder(Wiring wiring, Plant plant, Batch batch)
    {
        (this.wiring, this.plant, vectors) = (wiring, plant, batch.Vectors);
        sources = [.. plant.Sources.Promises];
        equipment = [.. plant.Stores.Promises, .. plant.Generators.Promises];
        Column load = new("load_kw", _ => wiring.LoadKw[plant.Sources.Step], ColumnKind.Load, "Load");
        Trace = [.. plant.Sections.SelectMany(section => section.Columns).Prepend(load)
            .Select(column => (column, new double[wiring.Time.Steps]))];
    }

    public (Column Column, double[] Values)[] Trace { get; }

    /// <exception cref="InvalidOperationException">A component or the rule gave a value that it must not.</exception>
    public void Run(TimeLoop loop, int first, int end, bool metered)
    {
        for (int step = first; step < end; step++)
        {
            Check(equipment, step);
            foreach (var section in plant.Sections) section.ClearMeters();
            plant.Sources.Step = step;
            loop.Run(step, step + 1, metered);
            Check(sources, step);
            if (!loop.HadFiniteOrders)
                throw Breach($"the dispatch rule '{wiring.RuleName}' gave NaN or an infinity", step, "orders must be finite");
            if (!metered) continue;
            foreach (var (column, values) in Trace) values[step] = column.Read(0)[0] + 0.0;
        }
        Check(equipment, end - 1);
    }

    private static double? FirstOutside(Lanes values, double least)
    {
        if (!(!((values >= least) & (values <= double.MaxValue))).Any) return null;
        int lane = 0;
        while (values[lane] >= least && double.IsFinite(values[lane])) lane++;
        return values[lane];
    }

    private void Check(Promise[] promises, int step)
    {
        foreach (var (component, member, read, least) in promises)
        {
            for (int vector = 0; vector < vectors; vector++)
            {
                if (FirstOutside(read(vector), least) is not { } value) continue;
                string rule = double.IsFinite(value) ? "it must not be negative" : "it must be a finite number, also at size zero";
                throw Breach($"the component '{component}' gave {value} for its {member}", step, rule);
            }
        }
    }

    private InvalidOperationException Breach(FormattableString what, int step, string rule) =>
        new(FormattableString.Invariant(
            $"{FormattableString.Invariant(what)} in step {step} ({wiring.Time.StartOf(step):d MMMM HH:mm}); {rule}"));
}
