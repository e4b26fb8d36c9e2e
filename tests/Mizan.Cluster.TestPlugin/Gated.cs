using System.Globalization;

namespace Mizan.Cluster.TestPlugin;

/// <summary>
/// Random search that lets a test hold a study in mid-course, however fast the machine: after GATE_AFTER runs in a process,
/// each run waits until the file GATE_FILE exists. With LIST_ASSEMBLIES set, the process names its assemblies as it ends.
/// </summary>
[Optimizer("gated", "Random points, once a gate is open")]
internal sealed class Gated : IOptimizer
{
    private static readonly int FreeRuns = int.Parse(Environment.GetEnvironmentVariable("GATE_AFTER") ?? "0", CultureInfo.InvariantCulture);
    private static int started;

    static Gated()
    {
        if (Environment.GetEnvironmentVariable("LIST_ASSEMBLIES") is null) return;
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
            Console.Error.WriteLine($"assemblies: {string.Join(' ', AppDomain.CurrentDomain.GetAssemblies().Select(Name))}");
    }

    public async Task RunAsync(ISearch search)
    {
        if (Environment.GetEnvironmentVariable("GATE_FILE") is { } gate && Interlocked.Increment(ref started) > FreeRuns)
        {
            Console.Error.WriteLine("at the gate");
            while (!File.Exists(gate)) Thread.Sleep(50);
        }
        // A whole block at once, so that one thread ends a run before it starts the next.
        while (search.NextIteration()) await search.EvaluateAsync(Enumerable.Range(0, 128).Select(_ => search.RandomPoint()));
    }

    private static string? Name(System.Reflection.Assembly assembly) => assembly.GetName().Name;
}
