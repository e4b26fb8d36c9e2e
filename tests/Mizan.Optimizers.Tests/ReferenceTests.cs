using System.Globalization;

namespace Mizan.Optimizers.Tests;

/// <summary>Medians of 25 runs against the spread of independent implementations, in ten dimensions and about 15,000 evaluations.</summary>
public sealed class ReferenceTests
{
    [TestCase("TFWO,released", "tfwo", "rastrigin")]
    [TestCase("TFWO,all-centres", "tfwo, variant: all-centres", "sphere")]
    [TestCase("TFWO,printed", "tfwo, variant: printed", "rosenbrock")]
    [TestCase("HHO,default", "hho", "sphere")]
    [TestCase("WOA,default", "woa", "sphere")]
    [TestCase("SCA,default", "sca", "sphere")]
    [TestCase("JSO,default", "jso", "sphere")]
    [TestCase("EO,default", "eo", "rastrigin")]
    [TestCase("GWO,default", "gwo", "sphere")]
    [TestCase("FFA,default", "ffa", "sphere")]
    [TestCase("MFFA,default", "mffa", "sphere")]
    [TestCase("MFFA,q=0.02", "mffa, memory_share: 2%", "sphere")]
    [TestCase("PSO,default", "pso", "rastrigin")]
    [TestCase("PSO,damped", "pso, inertia: 1, inertia_decay: 0.99, cognitive: 1.5, social: 2, update: in-turn", "rosenbrock")]
    [TestCase("PSO,study", "pso, inertia: 0.95, cognitive: 0.6, social: 1.4", "sphere")]
    [TestCase("GA,default", "ga", "rastrigin")]
    [TestCase("GA,study", "ga, crossover_rate: 0.9, mutation_rate: 0.001", "sphere")]
    [TestCase("DE,default", "de", "rosenbrock")]
    [TestCase("L-SHADE,default", "l-shade", "rastrigin")]
    [TestCase("L-SHADE,N0=30", "l-shade, population: 30", "rosenbrock")]
    [TestCase("CMA-ES,IPOP", "cma-es", "rosenbrock")]
    [TestCase("CMA-ES,BIPOP", "cma-es, restarts: bipop", "rastrigin")]
    [TestCase("Random search,default", "random-search", "sphere")]
    public async Task The_median_on_a_shifted_function_is_within_the_reference_spread(string row, string optimizer, string function)
    {
        var (budget, low, high) = Reference($"{row},{function},1,");
        var result = await Studies.Load($$"""
            system: { type: test-function, function: {{function}}, shift: 0.4 }
            minimize: value
            optimizers: [{ type: {{optimizer}} }]
            budget: { {{budget}} }
            runs: 25
            """).RunAsync(new() { Threads = 1 });
        // Below 1e-12 a value says more about rounding than about the search.
        Assert.That(Median(result.Cases[0].Optimizers[0].Runs.Select(run => run.Objective ?? double.NaN)),
            Is.InRange(low > 1e-12 ? low : 0, Math.Max(high, 1e-12)));
    }

    /// <summary>The reference measures the algorithm's own last 30 points. A study's front is thinned from all it evaluated.</summary>
    [TestCase("MOPSO,default", "mopso, archive_size: 30")]
    [TestCase("MOPSO,study", "mopso, archive_size: 30, cognitive: 1.8")]
    [TestCase("NSGA-II,default", "nsga-ii")]
    public async Task On_ZDT1_its_own_points_have_the_reference_hypervolume_and_the_study_has_no_less(string row, string optimizer)
    {
        var (budget, low, high) = Reference($"{row},zdt1,");
        List<HashSet<Candidate>> kept = [];
        var manifest = Manifest.FromText($$"""
            system: { type: test-function, function: zdt1 }
            minimize: [f1, f2]
            optimizers: [{ type: survivors, of: { type: {{optimizer}} } }]
            budget: { {{budget}} }
            pareto: { size: 30 }
            runs: 15
            """);
        var result = await Study.Load(manifest, Studies.Plugins.With(() => new Survivors(kept.Add))).RunAsync(new() { Threads = 1 });

        double own = Median(kept.Select(points => Hypervolume(points.Select(point => point.Objectives.ToArray()))));
        double reported = Median(result.Cases[0].Optimizers[0].Runs
            .Select(run => Hypervolume((run.Record?.Front ?? []).Select(point => point.Objectives))));
        Assert.That(kept.Select(points => points.Count), Is.All.InRange(2, 30));
        Assert.That(own, Is.InRange(low, high));
        // The whole true front, f2 = 1 − √f1, covers 1.1² − 1/3.
        Assert.That(reported, Is.InRange(own, 1.21 - (1.0 / 3)));
    }

    /// <summary>The area that points dominate, up to (1.1, 1.1).</summary>
    private static double Hypervolume(IEnumerable<double[]> points)
    {
        var (area, ceiling) = (0.0, 1.1);
        foreach (var (f1, f2) in points.Select(point => (point[0], point[1])).Order())
            if (f2 < ceiling) (area, ceiling) = (area + ((1.1 - f1) * (ceiling - f2)), f2);
        return area;
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }

    private static (string Budget, double P10, double P90) Reference(string start)
    {
        string[] cells = File.ReadLines(Repository.Shared("reference/optimizers.csv"))
            .Single(line => line.StartsWith(start, StringComparison.Ordinal)).Split(',');
        return (cells[7] == "" ? "evaluations: 15000" : $"iterations: {cells[7]}",
            double.Parse(cells[13], CultureInfo.InvariantCulture), double.Parse(cells[14], CultureInfo.InvariantCulture));
    }
}
