using Mizan.Engine;

// Arguments: the built-in plugins, the sample plugin, and a folder for results.
var plugins = PluginCatalog.Load(args[0], args[1]);

var microgrid = Manifest.FromText("""
    site: { load: { type: two-levels } }
    system:
      type: microgrid
      dispatch: stores-first
      components:
        pv: { type: pv, rated_kw: 30 }
        store: { type: ideal-store, capacity_kwh: { min: 0, max: 100 } }
        diesel: { type: generator, rated_kw: 20, min_load: 0, fuel_price: 1 }
    metrics: [{ type: doubled, of: diesel.energy_kwh }]
    """).SetSeries("pv.profile", [.. Enumerable.Repeat(0.5, 8760)]);
var design = Study.Load(microgrid, plugins).Evaluate(new Dictionary<string, double> { ["store.capacity_kwh"] = 30 });
Console.WriteLine($"diesel {design.Metrics["diesel.energy_kwh"]}, doubled {design.Metrics["doubled"]}");

var parabola = Manifest.Empty.SetText("name", "A: parabola").Set("system", "{ type: parabola, x: { min: 0, max: 20 } }")
    .Set("minimize", "square_m2").Set("optimizers", "[diagonal]").Set("budget.iterations", 4).Set("runs", 2);
await Study.Load(parabola, plugins).RunAsync(new RunOptions { Threads = 1, Folder = args[2] }, CancellationToken.None);
var stored = ResultFiles.Read(args[2]);
Console.WriteLine($"x {stored.Cases[0].Best?.Design["x"]} after {stored.Cases[0].Optimizers[0].Runs[1].Evaluations} evaluations");

ReportFiles.Write(stored, args[2], plugins);
Console.WriteLine(File.ReadAllText(Path.Combine(args[2], "title.txt")));

try
{
    Study.Load(parabola.Set("system.x", -1), plugins);
}
catch (BadInputException error)
{
    Console.WriteLine($"{error.Diagnostics.Count} fault");
}
