namespace Mizan.Optimizers.Tests;

/// <summary>A problem that notes every design that is evaluated, in order.</summary>
[Topology("recorded", "Notes its designs")]
internal sealed class Recorded(Variable[] variables, params Func<double[], double>[] objectives) : ITopology
{
    private readonly List<double[]> seen = [];

    public static string[] Optimizers { get; } =
        [.. Studies.Plugins.Plugins.Where(each => each.Kind == "optimizer").Select(each => each.Name)];

    public static bool NeedsFront(string optimizer) => optimizer.Split(',')[0] is "mopso" or "nsga-ii";

    /// <summary>
    /// f = (x − 3)² + 5 (y − 1)² + 1 on [−10, 10] × [0, 4]; for a front, against (x + 2)² + (y − 3)². Seed 1 starts six agents at
    /// x = −0.62439, 0.50719, −6.14457, 4.78856, 6.79694 and 1.51925, where f = 17.92, 12.05, 100.1, 16.75, 15.82 and 5.63.
    /// </summary>
    public static Recorded Bowl(string optimizer) => For(
        optimizer, [new("x", -10, 10), new("y", 0, 4)], p => Math.Pow(p[0] - 3, 2) + (5 * Math.Pow(p[1] - 1, 2)) + 1,
        p => Math.Pow(p[0] + 2, 2) + Math.Pow(p[1] - 3, 2));

    /// <summary>The second objective is for optimizers that need one; it repeats the first unless given.</summary>
    public static Recorded For(
        string optimizer, Variable[] variables, Func<double[], double> first, Func<double[], double>? second = null) =>
        NeedsFront(optimizer) ? new(variables, first, second ?? first) : new(variables, first);

    /// <summary>The designs of one run of an optimizer, which is written as its name and any options.</summary>
    public async Task<List<double[]>> RunAsync(string optimizer, string budget, params string[] settings)
    {
        var manifest = Manifest.FromText($$"""
            system: recorded
            minimize: {{(objectives.Length == 1 ? "f0" : "[f0, f1]")}}
            optimizers: [{ type: {{optimizer}} }]
            budget: { {{budget}} }
            runs: 1
            """);
        var result = await Study.Load(manifest.With(settings), Studies.Plugins.With(() => this)).RunAsync(new() { Threads = 1 });
        var run = result.Cases[0].Optimizers[0].Runs[0];
        Assert.That(run.Error, Is.Null);
        // The best design is evaluated again for the results.
        return seen[..(int)run.Evaluations];
    }

    public void Define(IModelBuilder model)
    {
        foreach (var variable in variables) model.AddVariable(variable);
        model.Derive("f0", "", "", design =>
        {
            seen.Add(design.Values.ToArray());
            return objectives[0](seen[^1]);
        });
        model.Derive("f1", "", "", design => objectives[^1](design.Values.ToArray()));
    }
}
