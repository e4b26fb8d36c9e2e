using System.Net;
using Orleans.Runtime.Placement;

namespace Mizan.Cluster;

/// <summary>A client's dealings with one worker: it hands over the study, and then group after group of runs.</summary>
/// <param name="silo">The worker.</param>
/// <param name="grains">The way to it.</param>
/// <param name="offer">The study.</param>
/// <param name="data">The study's data.</param>
/// <param name="ledger">The study's runs.</param>
internal sealed class WorkerSession(SiloAddress silo, IGrainFactory grains, Offer offer, ReadOnlyMemory<byte> data, RunLedger ledger)
{
    private const int PieceBytes = 256 << 10;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);
    private readonly Guid id = Guid.NewGuid();
    private readonly Route route = new();
    private volatile Standing? latest;
    private int silentSeconds;
    private RunKey[] group = [];
    private int groupNumber;
    private int taken;

    public string Address { get; } = silo.Endpoint.ToString();

    /// <summary>Null until the worker has answered.</summary>
    public int? Threads => latest?.Threads;

    /// <summary>Null until the worker has answered.</summary>
    public IPEndPoint? Gateway => latest is { } standing ? new(silo.Endpoint.Address, standing.GatewayPort) : null;

    /// <summary>Why the worker cannot do this study's runs; null while it can.</summary>
    public string? Objection => latest is { Stage: Stage.Unfit } standing ? standing.Reason : null;

    /// <summary>The ticks since the worker last answered.</summary>
    public int SilentSeconds => Volatile.Read(ref silentSeconds);

    /// <summary>Called once a second. Time is counted in ticks, so that a client which was suspended does not blame the worker.</summary>
    public void Tick() => Interlocked.Increment(ref silentSeconds);

    /// <summary>Goes on until it is stopped or the worker proves unfit. Whatever the worker then holds is dealt out again.</summary>
    /// <param name="clusterThreads">The threads of all fit workers, given a guess for those that have not yet said.</param>
    /// <param name="stop">Ends it.</param>
    /// <exception cref="IOException">The journal cannot be written.</exception>
    public async Task RunAsync(Func<int, int> clusterThreads, CancellationToken stop)
    {
        try
        {
            Standing? standing = null;
            while (Objection is null)
            {
                bool isRecovering = standing is null;
                standing = await (standing?.Stage switch
                {
                    Stage.Unknown => OfferAsync(stop),
                    Stage.Receiving => SendAsync(standing.ReceivedBytes, stop),
                    Stage.Ready => WorkAsync(standing, clusterThreads, stop),
                    _ => CallAsync(grain => grain.PollAsync(taken), stop),
                });
                if (standing is null) await Task.Delay(Pause, stop);
                else Hear(standing, isRecovering);
            }
            await CloseAsync();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The study is over, or the worker is gone.
        }
        finally
        {
            Hold([]);
        }
    }

    /// <summary>Spares the worker the wait for its lease to run out.</summary>
    public async Task CloseAsync() =>
        await GrainAt(route.Key).CloseAsync().WaitAsync(TimeSpan.FromSeconds(1)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    /// <summary>A worker that answers only the poll after each failed call is getting nowhere, and counts as silent.</summary>
    private void Hear(Standing standing, bool isRecovering)
    {
        if (!isRecovering || standing.ReceivedBytes != latest?.ReceivedBytes) Volatile.Write(ref silentSeconds, 0);
        latest = standing;
    }

    private Task<Standing?> OfferAsync(CancellationToken stop)
    {
        Hold([]);
        return CallAsync(grain => grain.OfferAsync(offer), stop);
    }

    private Task<Standing?> SendAsync(int offset, CancellationToken stop) =>
        CallAsync(grain => grain.SendAsync(offset, data[offset..Math.Min(offset + PieceBytes, data.Length)].ToArray()), stop);

    private async Task<Standing?> WorkAsync(Standing standing, Func<int, int> clusterThreads, CancellationToken stop)
    {
        if (standing.Group == groupNumber)
        {
            foreach (byte[] record in standing.Records) ledger.Record(RecordFormat.Read(record), Address);
            taken += standing.Records.Length;
            if (!ledger.IsFinished(group)) return await CallAsync(grain => grain.PollAsync(taken), stop);
        }
        if (ledger.IsFinished(group)) Hold(ledger.Deal(standing.Threads, clusterThreads(standing.Threads)));

        // An empty group, too, is started: it ends runs that others have finished, and keeps the study from being forgotten.
        var answer = await CallAsync(grain => grain.StartAsync(groupNumber, [.. group.Select(RunName.Of)]), stop);
        if (group.Length == 0) await Task.Delay(Pause, stop);
        return answer;
    }

    private void Hold(RunKey[] next)
    {
        ledger.Release(group);
        (group, taken) = (next, 0);
        groupNumber++;
    }

    /// <summary>Null if the call was lost. The group stays with the worker: it may be only the gateway between that died.</summary>
    private Task<Standing?> CallAsync(Func<IStudyGrain, Task<Standing>> call, CancellationToken stop) =>
        // Orleans passes over the hint while the gateway does not count this worker as a member; then another answers.
        route.CallAsync(key => call(GrainAt(key)), standing => standing.Silo.Equals(silo), stop);

    private IStudyGrain GrainAt(int key)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        return grains.GetGrain<IStudyGrain>(id, keyExtension: FormattableString.Invariant($"{key}"));
    }
}
