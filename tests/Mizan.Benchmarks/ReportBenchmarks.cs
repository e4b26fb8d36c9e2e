namespace Mizan.Benchmarks;

/// <summary>Whole renderings of the village's report: the page, the figures and the tables, written to disk.</summary>
public class ReportBenchmarks : IDisposable
{
    private Scratch? folder;
    private StudyResult? result;

    [Params(10, 500)]
    public int RunsOfEachOptimizer { get; set; }

    [GlobalSetup]
    public async Task RunStudy()
    {
        folder = new();
        string runs = FormattableString.Invariant($"runs={RunsOfEachOptimizer}");
        result = await Studies.LoadFile("examples/village.yaml", "optimizers=[de, tfwo]", "budget={ evaluations: 200 }", runs).RunAsync();
    }

    [GlobalCleanup]
    public void Dispose()
    {
        folder?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public ReportOutcome? Render() =>
        (result, folder) is ({ } done, { } into) ? ReportFiles.Write(done, into.Folder, Studies.Plugins) : null;
}
