using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace Mizan.Engine.Tests;

/// <summary>Small plugins made in code, so that the engine is tested without any of the built-in ones.</summary>
internal static class Toys
{
    public const string Bowl = """
        format: 1
        system:
          type: bowl
          x: { min: -5, max: 5 }
          y: { min: -5, max: 5 }
        minimize: value
        optimizers: [sampler]
        budget: { evaluations: 200 }
        runs: 3
        """;

    public static PluginCatalog Catalog { get; } = PluginCatalog.Load().With<BowlTopology>().With<Sampler>();

    public static Study Load(params string[] settings) => Study.Load(Manifest.FromText(Bowl).With(settings), Catalog);

    /// <summary>The bowl, searched by the given code alone.</summary>
    public static Study Searched(Func<ISearch, Task> body, params string[] settings) =>
        Study.Load(Manifest.FromText(Bowl).With(["optimizers=[scripted]", .. settings]), Catalog.With(() => new Scripted(body)));

    /// <summary>value = (x − 1)² + (y − 2)² + lift, on the vector path.</summary>
    [Topology("bowl", "A paraboloid")]
    internal sealed class BowlTopology : ITopology
    {
        public required Tunable X { get; init; }

        public Tunable Y { get; init; } = 2;

        [Whole, Range(0d, 100d)]
        public Tunable Lift { get; init; } = 0;

        [Fraction]
        public double Share { get; init; } = 0.5;

        public double ThrowsAbove { get; init; } = 1e9;

        public DataFile? File { get; init; }

        public void Define(IModelBuilder model)
        {
            var value = model.Declare("value", "", "The bowl");
            var sum = model.Declare("sum", "kW", "x + y");
            model.Simulate(() => new Simulator(this, value, sum));
            model.Derive("other", "", "A bowl around the origin", design => (design[X] * design[X]) + (design[Y] * design[Y]));
            model.Derive("part", Units.Fraction, "The share", _ => Share);
            model.Derive("root", "", "Undefined left of the origin", design => Math.Sqrt(design[X]));
            model.Describe((design, details) => details.Trace.Add(new("x", [design[X], design[Y]])));
        }

        private sealed class Simulator(BowlTopology bowl, Quantity value, Quantity sum) : ISimulator
        {
            public void Run(Batch batch)
            {
                for (int v = 0; v < batch.Vectors; v++)
                {
                    Lanes x = batch.Get(bowl.X, v), y = batch.Get(bowl.Y, v);
                    if ((x > bowl.ThrowsAbove).Any) throw new InvalidOperationException("x is too large");
                    batch.Set(value, v, ((x - 1) * (x - 1)) + ((y - 2) * (y - 2)) + batch.Get(bowl.Lift, v));
                    if (batch.IsWanted(sum)) batch.Set(sum, v, x + y);
                }
            }
        }
    }

    [Optimizer("sampler", "Random points", Goals = Goals.Single | Goals.Pareto, IsDefault = true)]
    internal sealed class Sampler : IOptimizer
    {
        [Range(1, 10_000)]
        public int Population { get; init; } = 30;

        public async Task RunAsync(ISearch search)
        {
            while (search.NextIteration()) await search.EvaluateAsync(Enumerable.Range(0, Population).Select(_ => search.RandomPoint()));
        }
    }

    [Optimizer("scripted", "Does what a test says")]
    internal sealed class Scripted(Func<ISearch, Task> body) : IOptimizer
    {
        public Task RunAsync(ISearch search) => body(search);
    }
}
