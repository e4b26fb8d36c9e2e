namespace Mizan.Benchmarks;

/// <summary>Whole evaluations of a design-year on one thread: simulation, economics, optimizer and engine.</summary>
public class MicrogridBenchmarks
{
    private const int Designs = 64_000, DesignsOneByOne = 4000;
    private const string Cost = Island.Cost;
    private Study? randomSearch, tfwo, oneAtATime, cycleCharging, twoBuses, gridAndHydrogen;

    [GlobalSetup]
    public void Load()
    {
        randomSearch = Island.Load("random-search", 64, Designs);
        tfwo = Island.Load("tfwo", 64, Designs);
        oneAtATime = Island.Load("jso", 1, DesignsOneByOne);
        cycleCharging = Island.Load("random-search", 64, Designs, "system.dispatch=cycle-charging");
        string[] onDc = ["pv.bus=dc", "wind.bus=dc", $"link={{ type: converter, rated_kw: 1500, {Cost} }}"];
        twoBuses = With([.. onDc, "battery.bus=dc"]);
        gridAndHydrogen = With(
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
    public Task<StudyResult>? CycleCharging() => Run(cycleCharging);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? TwoBuses() => Run(twoBuses);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? GridAndHydrogen() => Run(gridAndHydrogen);

    private static Task<StudyResult>? Run(Study? study) => study?.RunAsync(new() { Threads = 1 });

    private static Study With(params string[] components) =>
        Island.Load("random-search", 64, Designs, [.. components.Select(setting => $"system.components.{setting}")]);
}
