using static Mizan.Microgrid.Tests.Systems;

namespace Mizan.Microgrid.Tests;

public class PropertyTests
{
    private static readonly string[] Rules = ["load-following", "cycle-charging", "backup"];

    [Test]
    public void The_vector_path_equals_a_plain_scalar_model([Range(1, 8)] int seed)
    {
        var random = new SeededRandom(seed);
        double[] load = Draw(random, 80), sun = Draw(random, 1);
        double capacity = random.Uniform(0, 200), rated = random.Uniform(10, 70), link = random.Uniform(10, 70);
        var metrics = Build(List(load), "load-following",
        [
            Sun(List(sun), ", bus: dc"), Text($"b: {{ type: battery, bus: dc, capacity_kwh: {capacity}, initial_soc: 50% }}"),
            Text($"d: {{ type: generator, rated_kw: {rated}, fuel_price: 1 }}"),
            Text($"c: {{ type: converter, rated_kw: {link}, efficiency: 0.9 }}"),
        ]).MetricsAt();

        double stored = capacity / 2, generated = 0, unmet = 0;
        for (int hour = 0; hour < 8760; hour++)
        {
            double demand = load[hour % 24], pv = 100 * sun[hour % 24];
            double canGive = Math.Min(capacity, (stored - (0.2 * capacity)) * 0.95),
                canTake = Math.Min(capacity, (capacity - stored) / 0.95);
            double fromDc = Math.Min(link, 0.9 * (pv + canGive));
            double output = demand - fromDc > 1e-9 ? Math.Clamp(demand - fromDc, 0.3 * rated, rated) : 0, rest = demand - output;
            double dcDraw = rest > 0 ? Math.Min(rest, fromDc) / 0.9 : Math.Max(rest, -link) * 0.9;
            stored += dcDraw > pv ? (pv - dcDraw) / 0.95 : Math.Min(pv - dcDraw, canTake) * 0.95;
            (generated, unmet) = (generated + output, unmet + Math.Max(0, rest - fromDc));
        }
        Assert.That(new[] { metrics["generated_kwh"], metrics["unmet_kwh"], metrics["b.final_kwh"] },
            Is.EqualTo(new[] { generated, unmet, stored }).Within(1e-5));
    }

    [Test]
    public void Every_step_of_a_random_mix_balances_within_the_limits([Range(1, 36)] int seed)
    {
        var trace = Mix(seed).Trace();
        double[] supply = Sum("output_kw", "import_kw", "discharge_kw", "unmet_kw");
        double[] use = Sum("load_kw", "export_kw", "charge_kw", "loss_kw", "dumped_kw");
        Assert.That(supply.Zip(use, (a, b) => Math.Abs(a - b)).Max(), Is.LessThan(1e-7));
        Assert.That(trace.Values.Min(values => values.Min()), Is.GreaterThan(-1e-9));
        Assert.That(Sum("to_ac_kw", "to_dc_kw").Max(), Is.LessThan(40 + 1e-9));
        Assert.That(trace["unmet_kw"].Zip(trace["load_kw"], (unmet, load) => unmet - load).Max(), Is.LessThan(1e-9));
        foreach (var (name, values) in trace)
        {
            string[] parts = name.Split('.');
            if (parts[^1] == "charge_kw") Assert.That(values.Zip(trace[$"{parts[0]}.discharge_kw"], Math.Min).Max(), Is.Zero, name);
            if (parts[^1] == "up") Assert.That(trace[$"{parts[0]}.import_kw"].Where((_, step) => values[step] == 0).Max(), Is.Zero, name);
        }

        double[] Sum(params string[] endings)
        {
            var columns = trace.Where(column => endings.Contains(column.Key.Split('.')[^1])).ToList();
            return [.. Enumerable.Range(0, 8760).Select(step => columns.Sum(column => column.Value[step]))];
        }
    }

    [Test]
    public void Figures_depend_on_neither_lane_nor_neighbours_nor_what_is_wanted([Range(1, 9)] int seed)
    {
        var study = Mix(seed, "system.components.pv.rated_kw={ min: 0, max: 300 }");
        var designs = Enumerable.Range(0, 19).Select(i => new Dictionary<string, double> { ["pv.rated_kw"] = 15.0 * i }).ToList();
        var together = study.EvaluateAll(designs);
        foreach (int i in new[] { 0, 11, 18 }) Assert.That(study.Evaluate(designs[i]).Metrics, Is.EqualTo(together[i].Metrics));

        var search = Mix(seed, "system.components.pv.rated_kw={ min: 0, max: 300 }", "minimize=served_kwh", "optimizers=[random-search]",
            "runs=1", "budget.evaluations=9");
        var run = search.RunAsync().GetAwaiter().GetResult().Cases[0].Optimizers[0].Runs[0];
        Assert.That(run.Objective, Is.EqualTo(study.Evaluate(run.Design).Metrics["served_kwh"]));
    }

    private static double[] Draw(SeededRandom random, double most) => [.. Enumerable.Range(0, 24).Select(_ => random.Uniform(0, most))];

    private static Study Mix(int seed, params string[] settings)
    {
        var random = new SeededRandom(seed);
        bool twoBuses = random.Index(4) > 0;
        List<string> parts = [Sun(List(Draw(random, 1)), $", {Bus()}")];
        if (twoBuses) parts.Add("link: { type: converter, rated_kw: 40, efficiency: 0.9 }");
        Add(i => Text($"b{i}: {{ type: battery, {Bus()}, capacity_kwh: {random.Uniform(0, 150)}, self_discharge_per_month: 3% }}"));
        Add(i =>
            Text($"d{i}: {{ type: generator, {Bus()}, count: {1 + random.Index(2)}, rated_kw: {random.Uniform(5, 40)}, fuel_price: 1 }}"));
        Add(i => Text($"g{i}: {{ type: grid, buy_price: {random.Uniform(0, 0.6)}, max_import_kw: 30, max_export_kw: 9, outage_seed: {i}, ")
            + "availability: 70%, mean_outage_hours: 5 }");
        if (random.Index(2) == 0)
        {
            string bus = Bus();
            parts.AddRange([$"e: {{ type: electrolyzer, {bus}, rated_kw: 20 }}", $"f: {{ type: fuel-cell, {Bus()}, rated_kw: 15 }}"]);
            parts.Add("t: { type: hydrogen-tank, capacity_kg: 5 }");
            Add(i => i == 0
                ? $"e2: {{ type: electrolyzer, {bus}, rated_kw: 7, efficiency: 0.6 }}"
                : "t2: { type: hydrogen-tank, capacity_kg: 2 }");
        }
        return Build(List(Draw(random, 90)), Rules[seed % 3], [.. parts], settings);

        string Bus() => twoBuses && random.Index(2) == 0 ? "bus: dc" : "bus: ac";
        void Add(Func<int, string> part) => parts.AddRange(Enumerable.Range(0, random.Index(3)).Select(part));
    }
}
