namespace Mizan.Benchmarks;

/// <summary>One evaluation of each paper's topology, beside the same components and dispatch as a plain <c>microgrid</c>.</summary>
public class PaperTopologyBenchmarks
{
    private const int Evaluations = 16 * 1024;
    private static readonly RunOptions OneThread = new() { Threads = 1 };
    private Study? plain, paper;

    [Params("sallam-2022-case-2", "diab-2019", "samy-2021")]
    public string Paper { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        string file = $"examples/papers/{Paper}.yaml";
        string[] search = ["sweep=null", "sensitivity=null", "optimizers=[random-search]", "budget=1024", "runs=16"];
        var (onDc, goals) = Paper switch
        {
            "diab-2019" =>
                ("pv wind electrolyzer tank fuel_cell", (string[])["minimize=npc", "subject_to=[lpsp <= 5%]", .. HydrogenLimitsUnset]),
            "samy-2021" => ("pv wind battery", ["minimize=[lcoe, lpsp, excess_fraction]", "subject_to=[lpsp <= 2%]"]),
            _ => ("pv wind battery", []),
        };
        paper = Studies.LoadFile(file, search);
        plain = Studies.LoadFile(file, [.. search, "system.type=microgrid", .. onDc.Split(' ').Select(name => $"{name}.bus=dc"), .. goals]);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Evaluations)]
    public Task? Microgrid() => plain?.RunAsync(OneThread);

    [Benchmark(OperationsPerInvoke = Evaluations)]
    public Task? PapersTopology() => paper?.RunAsync(OneThread);

    private static IEnumerable<string> HydrogenLimitsUnset =>
        ((string[])["max_shortage", "max_export_swing", "max_load_mismatch", "shortage_penalty", "swing_penalty", "purchases_are_shortage"])
        .Select(key => $"system.{key}=null");
}

/// <summary>The 80 runs of Sallam et al.'s case 2 with its sensitivity tables, on two threads. The paper took 1,680 s.</summary>
public class SallamStudyBenchmarks
{
    private readonly Study study = Studies.LoadFile("examples/papers/sallam-2022-case-2.yaml");

    [Benchmark]
    public Task EightyRuns() => study.RunAsync(new() { Threads = 2 });
}
