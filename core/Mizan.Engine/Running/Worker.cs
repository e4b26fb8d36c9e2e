using System.Globalization;
using System.Runtime.InteropServices;

namespace Mizan.Engine;

/// <summary>
/// One thread's share of a schedule: it scores blocks and resumes the runs that they complete. Code cannot be stopped
/// from outside, so when an optimizer hangs the thread is left to it and a new one takes over this worker's state.
/// </summary>
internal sealed class Worker(Scheduler scheduler, int index)
{
    private readonly List<Slice> block = [];
    private readonly Queue<Request> scored = new();
    private readonly List<Request> outgoing = [];
    private Search? current;
    private long calls;

    /// <summary>The number of the call into an optimizer that is under way, or 0. Whoever clears it owns this worker.</summary>
    private long openCall;
    private long watchedCall;
    private TimeSpan watchedFor;

    public void Start() => new Thread(Work) { IsBackground = true, Name = "Mizan worker" }.Start();

    /// <summary>Called once a tick. Time is counted in ticks, so that a suspended process does not count as hung.</summary>
    public void Watch(TimeSpan tick)
    {
        long call = Volatile.Read(ref openCall);
        watchedFor = call != 0 && call == watchedCall ? watchedFor + tick : TimeSpan.Zero;
        watchedCall = call;
        if (current is not { } search || watchedFor.TotalSeconds < search.Plan.Case.HangSeconds) return;
        if (Interlocked.CompareExchange(ref openCall, 0, call) != call) return;

        scheduler.Hung.Add(search.Plan.Optimizer.Plugin);
        FailAsHung(search);
        Start();
    }

    private void Work()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            while (true)
            {
                while (scored.TryDequeue(out var request))
                    if (!Call(request.Search, request)) return;
                if (scheduler.Exchange(outgoing, block, out var start) is not { } queue) return;
                if (start is not null)
                {
                    var search = new Search(start, queue.Problem);
                    scheduler.Begin(search);
                    if (!Call(search, null)) return;
                    continue;
                }

                queue.ScorerFor(index).Score(CollectionsMarshal.AsSpan(block));
                foreach (var (request, _, count) in block)
                    if (request.Scored(count)) scored.Enqueue(request);
                block.Clear();
            }
        }
        catch (Exception error)
        {
            scheduler.End(error);
        }
    }

    /// <summary>Starts or resumes a run. Returns false if this thread was given up in the meantime.</summary>
    private bool Call(Search search, Request? answered)
    {
        if (scheduler.Hung.Contains(search.Plan.Optimizer.Plugin))
        {
            FailAsHung(search);
            return true;
        }

        long call = ++calls;
        current = search;
        Volatile.Write(ref openCall, call);
        var next = answered is null ? search.Start() : search.Resume(answered);
        if (Interlocked.CompareExchange(ref openCall, 0, call) != call) return false;

        if (next is null) scheduler.Finish(search);
        else outgoing.Add(next);
        return true;
    }

    private void FailAsHung(Search search)
    {
        search.Fail(
            $"hung: one of its runs neither evaluated nor ended for {Numbers.Format(search.Plan.Case.HangSeconds)} s (hang_seconds)");
        scheduler.Finish(search);
    }
}
