namespace Mizan.Benchmarks;

/// <summary>Whole evaluations of a design-year on one thread: simulation, economics, optimizer and engine.</summary>
public class MicrogridBenchmarks
{
    private const int Designs = 64_000, DesignsOneByOne = 4000;
    private const string Cost = "cost: { capital: 500, life_years: 20 }";
    private Study? randomSearch, tfwo, oneAtATime, twoBuses, gridAndHydrogen;

    [GlobalSetup]
    public void Load()
    {
        randomSearch = Island("random-search", 64, Designs);
        tfwo = Island("tfwo", 64, Designs);
        oneAtATime = Island("jso", 1, DesignsOneByOne);
        string[] onDc = ["pv.bus=dc", "wind.bus=dc", $"link={{ type: converter, rated_kw: 1500, {Cost} }}"];
        twoBuses = Island("random-search", 64, Designs, [.. onDc, "battery.bus=dc"]);
        gridAndHydrogen = Island("random-search", 64, Designs,
        [
            .. onDc, "diesel={ type: grid, buy_price: 0.08, sell_price: 0.05 }",
            $"battery={{ type: hydrogen-tank, bus: dc, capacity_kg: {{ min: 0, max: 900 }}, {Cost} }}",
            $"maker={{ type: electrolyzer, bus: dc, rated_kw: 500, {Cost} }}",
            $"cell={{ type: fuel-cell, bus: dc, rated_kw: 500, {Cost} }}",
        ]);
    }

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? RandomSearch() => Run(randomSearch);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? Tfwo() => Run(tfwo);

    [Benchmark(OperationsPerInvoke = DesignsOneByOne)]
    public Task<StudyResult>? OneAtATime() => Run(oneAtATime);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? TwoBuses() => Run(twoBuses);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? GridAndHydrogen() => Run(gridAndHydrogen);

    private static Task<StudyResult>? Run(Study? study) => study?.RunAsync(new() { Threads = 1 });

    /// <summary>An island of PV, wind, battery and diesel. The time loop has no branch on the data, so a repeated day will do.</summary>
    private static Study Island(string optimizer, int runs, int designs, params string[] components) => Studies.Load(
        FormattableString.Invariant($$"""
        site: { load: { scale: 100, values: [6, 6, 5, 5, 5, 6, 7, 9, 9, 8, 8, 8, 9, 8, 8, 7, 7, 8, 10, 11, 11, 10, 9, 7] } }
        system:
          type: microgrid
          components:
            pv:
              type: pv
              rated_kw: { min: 0, max: 8000 }
              profile: [0, 0, 0, 0, 0, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0, 0, 0, 0, 0, 0]
              {{Cost}}
            wind: { type: wind-turbine, count: { min: 0, max: 5 }, rated_kw: 900, profile: [0.1], {{Cost}} }
            battery: { type: battery, capacity_kwh: { min: 0, max: 20000 }, initial_soc: 50%, {{Cost}} }
            diesel: { type: generator, rated_kw: { min: 0, max: 2000 }, fuel_price: 1, {{Cost}} }
        economics: { years: 25, discount_rate: 5% }
        minimize: npc
        subject_to: [lpsp <= 0.1%]
        optimizers: [{{optimizer}}]
        budget: { evaluations: {{designs / runs}} }
        runs: {{runs}}
        """),
        [.. components.Select(setting => $"system.components.{setting}")]);
}
