namespace Mizan.Benchmarks;

/// <summary>What a second thread gains, and beside it what the machine allows: two studies at once that share nothing.</summary>
public class ThreadBenchmarks
{
    private const int Designs = 128_000;
    private Study[] studies = [];

    [Params(1, 64)]
    public int Runs { get; set; }

    [GlobalSetup]
    public void Load()
    {
        string optimizer = Runs == 1 ? "{ type: de, population: 1024 }" : "tfwo";
        studies = [Island.Load(optimizer, Runs, Designs), Island.Load(optimizer, Runs, Designs)];
    }

    [Benchmark(OperationsPerInvoke = Designs, Baseline = true)]
    public Task OneThread() => studies[0].RunAsync(new() { Threads = 1 });

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task TwoThreads() => studies[0].RunAsync(new() { Threads = 2 });

    [Benchmark(OperationsPerInvoke = 2 * Designs)]
    public Task TwoStudies() => Task.WhenAll(studies.Select(study => Task.Run(() => study.RunAsync(new() { Threads = 1 }))));
}
