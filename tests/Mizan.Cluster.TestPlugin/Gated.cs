using System.Globalization;

namespace Mizan.Cluster.TestPlugin;

/// <summary>
/// Random search that lets a test hold a study in mid-course, however fast the machine: after GATE_AFTER runs in a process,
/// the next waits until the file GATE_FILE exists.
/// </summary>
[Optimizer("gated", "Random points, once a gate is open")]
internal sealed class Gated : IOptimizer
{
    private static int started;

    public async Task RunAsync(ISearch search)
    {
        if (Environment.GetEnvironmentVariable("GATE_FILE") is { } gate
            && Interlocked.Increment(ref started) > int.Parse(Environment.GetEnvironmentVariable("GATE_AFTER") ?? "0", CultureInfo.InvariantCulture))
        {
            Console.Error.WriteLine("at the gate");
            while (!File.Exists(gate)) Thread.Sleep(50);
        }
        // A whole block at once, so that one thread ends a run before it starts the next.
        while (search.NextIteration()) await search.EvaluateAsync(Enumerable.Range(0, Batch.Capacity).Select(_ => search.RandomPoint()));
    }
}
