using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text;
using Mizan;

namespace Format1;

[Optimizer("diagonal", "Walks along the diagonal of the box")]
public sealed class Diagonal : IOptimizer
{
    [Description("Where it starts"), Fraction]
    public double Start { get; init; }

    public async Task RunAsync(ISearch search)
    {
        await search.EvaluateAsync([search.RandomPoint(), search.RandomPoint()]);
        while (search.NextIteration())
        {
            double share = Start + ((1 - Start) * search.Progress);
            await search.EvaluateAsync(search.Variables.Select(side => side.Min + (share * (side.Max - side.Min))).ToArray());
        }
    }
}

[Topology("parabola", "The square of the distance from 5")]
public sealed class Parabola : ITopology
{
    [Description("The place"), Unit("m"), Range(0d, 100d)]
    public required Tunable X { get; init; }

    public void Define(IModelBuilder model)
    {
        var square = model.Declare("square_m2", "m²", "The square");
        model.Simulate(() => new Simulator(X, square));
        model.Highlight(square);
        model.RequireAtMost(square, 100);
        model.Describe((design, details) =>
        {
            details.Trace.Add(new("x_m", [design[X]]));
            details.Tables.Add(new("place", "The place", [new("What"), new("Value", "m")], [["x", design[X]]]));
            details.Charts.Add(new("place", "The place", new("Step"), new("x", "m"), [new("x", Mark.Bars, [design[X]])]));
        });
    }

    private sealed class Simulator(Tunable x, Quantity square) : ISimulator
    {
        public void Run(Batch batch)
        {
            for (int vector = 0; vector < batch.Vectors; vector++)
                batch.Set(square, vector, (batch.Get(x, vector) - 5) * (batch.Get(x, vector) - 5));
        }
    }
}

[Component("ideal-store", "Stores energy without loss, starting empty")]
public sealed class IdealStore : Equipment, IStore
{
    public required Tunable CapacityKwh { get; init; }

    public override Tunable UnitSize => CapacityKwh;

    public StoreDefinition Prepare(string name, IModelBuilder model)
    {
        double hours = model.Site.Time.StepHours;
        return new StoreDefinition<Store>((batch, vector) => new(TotalSize(batch, vector), hours)) { WarmUpDays = 0 };
    }

    private struct Store(Lanes capacityKwh, double hours) : IStoreModel
    {
        public readonly Lanes CapacityKwh => capacityKwh;

        public Lanes StoredKwh { get; set; }

        public readonly Lanes MaxChargeKw => Lanes.Max(0, capacityKwh - StoredKwh) / hours;

        public readonly Lanes MaxDischargeKw => Lanes.Max(0, StoredKwh) / hours;

        public void Step(int step, Lanes chargeKw, Lanes dischargeKw) => StoredKwh += (chargeKw - dischargeKw) * hours;
    }
}

[Dispatch("stores-first", "Generates what the stores cannot give")]
public sealed class StoresFirst : IDispatch
{
    public RuleDefinition Prepare(Roles present, IModelBuilder model) => new RuleDefinition<Rule>((_, _) => default);

    private readonly struct Rule : IDispatchRule
    {
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct =>
            step.Generate(Lanes.Select(step.DeficitKw > step.MaxDischargeKw, step.DeficitKw - step.MaxDischargeKw, 0));
    }
}

[Metric("doubled", "Twice another metric")]
public sealed class Doubled : IMetric
{
    public required string Of { get; init; }

    public void Define(IModelBuilder model)
    {
        var other = model.Find(Of) ?? throw new InputException(this, nameof(Of), "there is no such metric");
        model.Derive("doubled", other.Unit, "Twice as much", design => 2 * design[other]);
    }
}

[SeriesSource("two-levels", "10 until noon, then 20")]
public sealed class TwoLevels : ISeriesSource
{
    public Recording Read(SeriesRequest request) => new("two-levels", 60, new Dictionary<Channel, double[]>
    {
        [request.Channel ?? Channel.Load] = [.. Enumerable.Range(0, 8760).Select(hour => hour % 24 < 12 ? 10.0 : 20.0)],
    });
}

[Report("title", "The study's title alone")]
public sealed class Title : IReport
{
    public IEnumerable<ReportFile> Render(ReportDocument document) => [new("title.txt", Encoding.UTF8.GetBytes(document.Title))];
}
