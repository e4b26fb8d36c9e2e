using System.Net;
using Mizan.Cluster;

namespace Mizan.Benchmarks;

/// <summary>
/// What a cluster adds to a group of runs. The runs are as cheap as runs get, so the difference between the first two
/// figures is the cost of dealing a group out over loopback and bringing its records back.
/// </summary>
public class ClusterBenchmarks
{
    private const int Groups = 500;
    private const int Records = 50_000;
    private const string Sphere = "{ format: 1, system: { type: test-function, function: sphere, dimension: 4 }, minimize: value }";

    private readonly Study study =
        Studies.Load(Sphere, "optimizers=[random-search]", "budget.evaluations=8", $"runs={Groups * 128}");
    private readonly List<RunPlan> plans;
    private byte[] longRecord = [];
    private Func<Task> stopWorker = () => Task.CompletedTask;
    private string address = "";

    public ClusterBenchmarks() => plans = [.. study.Plans];

    [GlobalSetup(Target = nameof(GroupOnAWorker))]
    public void StartWorker()
    {
        using (var free = new HeldPort(new(IPAddress.Loopback, 0))) address = $"127.0.0.1:{free.Number}";
        var stop = new CancellationTokenSource();
        var worker = ClusterWorker.RunAsync(new(IPEndPoint.Parse(address)), new(Studies.Plugins, Threads: 1, Log: _ => { }), stop.Token);
        stopWorker = () => Task.WhenAll(stop.CancelAsync(), worker);
    }

    [GlobalCleanup(Target = nameof(GroupOnAWorker))]
    public Task StopWorker() => stopWorker();

    [GlobalSetup(Target = nameof(RecordIntoTheJournal))]
    public Task MakeLongRecord() => Scheduler.RunAsync(
        [.. Studies.Load(Sphere, "optimizers=[de]", "budget.evaluations=5000", "runs=1").Plans],
        threads: 1,
        record => longRecord = RecordFormat.Write(record),
        progress: null,
        CancellationToken.None);

    [Benchmark(OperationsPerInvoke = Groups)]
    public Task GroupInThisProcess() => Scheduler.RunAsync(plans, threads: 1, _ => { }, progress: null, CancellationToken.None);

    [Benchmark(OperationsPerInvoke = Groups)]
    public Task GroupOnAWorker() =>
        new ClusterExecutor(ClusterAddress.Parse(address, ""), null, _ => { }).RunAsync(study, plans, _ => { }, CancellationToken.None);

    /// <summary>The client's work for a run of 5,000 evaluations with its history, which bounds the size of a cluster.</summary>
    [Benchmark(OperationsPerInvoke = Records)]
    public void RecordIntoTheJournal()
    {
        using var folder = new Scratch();
        using var journal = new Journal(folder.Folder);
        for (int i = 0; i < Records; i++) journal.Append(RecordFormat.Read(longRecord));
    }
}
