using Mizan.Engine;

var plugins = PluginCatalog.Load(PluginCatalog.BuiltInFolder);

double[] loadKw = [.. Enumerable.Range(0, 8760).Select(hour => hour % 24 is >= 18 and < 23 ? 40.0 : 15.0)];
double[] sunKwPerKw = [.. Enumerable.Range(0, 8760).Select(hour => Math.Max(0, 0.75 * Math.Sin(((hour % 24) - 5.5) * Math.PI / 12)))];
var manifest = Manifest.FromText("""
    system:
      type: microgrid
      components:
        pv: { type: pv, rated_kw: { min: 0, max: 300 }, cost: { capital: 900, life_years: 25 } }
        battery: { type: battery, capacity_kwh: { min: 0, max: 900 }, cost: { capital: 300, life_years: 12 } }
        diesel: { type: generator, rated_kw: 40, fuel_price: 1.1, cost: { capital: 600, life_years: 15 } }
    economics: { years: 20, discount_rate: 8% }
    minimize: lcoe
    budget: { evaluations: 2000 }
    runs: 4
    """)
    .SetSeries("site.load", loadKw)
    .SetSeries("system.components.pv.profile", sunKwPerKw);
var study = Study.Load(manifest, plugins);

var dieselAlone = study.Evaluate(new Dictionary<string, double> { ["pv.rated_kw"] = 0, ["battery.capacity_kwh"] = 0 });
Console.WriteLine($"Diesel alone: {dieselAlone.Metrics["lcoe"]:F3} a kWh");

using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(5));
var progress = new Progress<StudyProgress>(now => Console.Error.WriteLine($"{now.Fraction:P0}"));
var result = await study.RunAsync(new() { Progress = progress }, timeout.Token);

if (result.Cases[0].Best is not { } best) return 1;
Console.WriteLine($"Best: {best.Metrics["lcoe"]:F3} a kWh");
foreach (var (variable, value) in best.Design) Console.WriteLine($"  {variable} = {value:F0}");
return 0;
