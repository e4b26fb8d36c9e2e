using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mizan.Engine;

/// <summary>The content of <c>timing.json</c>: all that differs between repeats of a study.</summary>
/// <param name="Seconds">The time that this start spent on runs.</param>
/// <param name="Threads">The threads of this process.</param>
/// <param name="RunsDone">The runs that this start did.</param>
/// <param name="RunsReused">The runs that it took from the journal.</param>
/// <param name="Evaluations">The evaluations of the runs that it did.</param>
/// <param name="Workers">From a cluster, each machine's share.</param>
internal sealed record Timing(
    double Seconds, int Threads, int RunsDone, int RunsReused, long Evaluations, IReadOnlyList<WorkerShare>? Workers)
{
    public DateTimeOffset Ended { get; } = DateTimeOffset.UtcNow;

    public string System { get; } = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}";

    public string Runtime { get; } = RuntimeInformation.FrameworkDescription;

    public int Cores { get; } = Environment.ProcessorCount;

    public int VectorBits { get; } = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
}
