namespace Mizan.Benchmarks;

/// <summary>The time for each design of a random search that places three sources: a load flow, and the engine's share.</summary>
public class FeederBenchmarks
{
    private const int Designs = 200_000;
    private Study? study;

    [Params(33, 330, 3300)]
    public int Buses { get; set; }

    [GlobalSetup]
    public void Load()
    {
        using var scratch = new Scratch();
        scratch.Write("network.csv",
            string.Join('\n', Enumerable.Range(2, Buses - 1).Select(Branch).Prepend("from,to,r_ohm,x_ohm,p_kw,q_kvar")));
        study = Studies.LoadFile(scratch.Write("study.yaml", FormattableString.Invariant($$"""
            system:
              type: radial-feeder
              network: network.csv
              base_kv: 12.66
              components:
                a: &source { type: constant-source, bus: any, rated_kw: { min: 0, max: 3000 } }
                b: *source
                c: *source
            minimize: loss_kw
            optimizers: [random-search]
            budget: {{Designs}}
            runs: 1
            """)));
    }

    [Benchmark(OperationsPerInvoke = Designs)]
    public Task<StudyResult>? LoadFlow() => study?.RunAsync(new() { Threads = 1 });

    /// <summary>
    /// A trunk of half the buses with two laterals, scaled so that the load and the voltage drop are alike at every size.
    /// </summary>
    private string Branch(int bus)
    {
        int from = bus == (Buses / 2) + 2 ? Buses / 10 : bus == (Buses * 3 / 4) + 2 ? Buses / 5 : bus - 1;
        return FormattableString.Invariant($"{from},{bus},{15.0 / Buses},{12.0 / Buses},{3700.0 / Buses},{2300.0 / Buses}");
    }
}

/// <summary>The examples of the feeder and catalogue papers, whole, on two threads.</summary>
public class FeederAndCatalogueExamples
{
    [Params("ahmed-2021-deterministic", "ahmed-2021-probabilistic", "abdelhamed-2019")]
    public string Example { get; set; } = "";

    [Benchmark]
    public Task<StudyResult> Run() => Studies.LoadFile($"examples/papers/{Example}.yaml").RunAsync(new() { Threads = 2 });
}
