namespace Mizan.Benchmarks;

/// <summary>What the engine and an optimizer cost for each evaluation, on a function that costs next to nothing. One thread.</summary>
public class OptimizerBenchmarks
{
    private const int Runs = 30;
    private const int Evaluations = 15_000;
    private Study? study;

    [Params("de", "l-shade", "tfwo", "cma-es", "random-search")]
    public string Optimizer { get; set; } = "";

    [GlobalSetup]
    public void Load() => study = Studies.Load(FormattableString.Invariant($$"""
        system: { type: test-function, function: sphere, dimension: 10, shift: 0.4 }
        minimize: value
        optimizers: {{Optimizer}}
        budget: { evaluations: {{Evaluations}} }
        runs: {{Runs}}
        """));

    [Benchmark(OperationsPerInvoke = Runs * Evaluations)]
    public StudyResult? EvaluationOfTheSphere() => study?.RunAsync(new() { Threads = 1 }).GetAwaiter().GetResult();
}
