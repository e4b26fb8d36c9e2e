namespace Mizan.Benchmarks;

/// <summary>A usual study on one thread, and the same with ten times the runs, the budget or the steps.</summary>
public class ScaleBenchmarks
{
    private const int Runs = 20, Designs = 40_000;
    private readonly Study usual = Island.Load("random-search", Runs, Designs);
    private readonly Study moreRuns = Island.Load("random-search", 10 * Runs, 10 * Designs);
    private readonly Study moreBudget = Island.Load("random-search", Runs, 10 * Designs);
    private readonly Study moreSteps = Island.Load("random-search", Runs, Designs, "site.step_minutes=6");

    [Benchmark(Baseline = true)]
    public Task Usual() => Run(usual);

    [Benchmark]
    public Task TenTimesTheRuns() => Run(moreRuns);

    [Benchmark]
    public Task TenTimesTheBudget() => Run(moreBudget);

    [Benchmark]
    public Task TenTimesTheSteps() => Run(moreSteps);

    private static Task<StudyResult> Run(Study study) => study.RunAsync(new() { Threads = 1 });
}
