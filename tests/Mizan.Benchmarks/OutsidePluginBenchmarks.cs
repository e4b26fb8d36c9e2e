namespace Mizan.Benchmarks;

/// <summary>
/// The time for a design-year with the example component or rule, each from its own DLL, beside that with the built-in ones.
/// </summary>
public class OutsidePluginBenchmarks
{
    private const int Designs = 4096;

    private readonly Study builtIn = Load();
    private readonly Study component =
        Load("battery={ type: pumped-hydro, rated_kw: { min: 0, max: 100 }, cost: { capital: 2000, life_years: 40 } }");
    private readonly Study rule = Load("system.dispatch=keep-reserve");

    [Benchmark(Baseline = true, OperationsPerInvoke = Designs)]
    public Task<StudyResult> BuiltIn() => Run(builtIn);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult> OutsideComponent() => Run(component);

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult> OutsideRule() => Run(rule);

    private static Task<StudyResult> Run(Study study) => study.RunAsync(new() { Threads = 1 });

    private static Study Load(params string[] settings) => Study.Load(
        Manifest.FromFile(Repository.File("examples/plugins/KeepReserve/study.yaml"))
            .Set("budget.evaluations", Designs)
            .With(["system.dispatch=load-following", "optimizers=[{ type: random-search, population: 128 }]", "runs=1", .. settings]),
        PluginCatalog.Load(Path.Combine(Repository.App, "plugins"), Repository.File("artifacts/build/examples/plugins")));
}
