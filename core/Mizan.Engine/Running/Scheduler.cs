using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Mizan.Engine;

/// <summary>
/// Runs many runs on a few threads. A run is suspended at each evaluation and its points join a queue, from which the
/// threads fill blocks; another run starts whenever the queue could not fill one. A run's result depends on its plan alone.
/// </summary>
internal sealed class Scheduler
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50), Vigil = TimeSpan.FromMilliseconds(2);

    private readonly object gate = new();
    private readonly Queue<RunPlan> unstarted;
    private readonly List<CaseQueue> queues = [];
    private readonly HashSet<Search> searches = [];
    private readonly Action<RunRecord> finished;
    private readonly int threads;
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private ExceptionDispatchInfo? fault;
    private int unfinished;
    private int idle;

    /// <summary>How often idle threads have been told of work.</summary>
    private int offers;

    private Scheduler(IReadOnlyCollection<RunPlan> plans, int threads, Action<RunRecord> finished, HungOptimizers hung) =>
        (unstarted, unfinished, this.threads, this.finished, Hung) = (new(plans), plans.Count, threads, finished, hung);

    public HungOptimizers Hung { get; }

    public bool HasEnded => ended.Task.IsCompleted;

    /// <summary>Runs the plans, which come sorted by case.</summary>
    /// <param name="plans">The runs.</param>
    /// <param name="threads">The number of threads.</param>
    /// <param name="finished">Gets each run as it ends, one at a time; never after this method has returned.</param>
    /// <param name="progress">Gets, now and then, how many runs' worth of work is under way but not finished.</param>
    /// <param name="cancellation">Stops the threads after their current blocks.</param>
    /// <param name="hung">What has hung so far, for a study that is run in several parts.</param>
    public static async Task RunAsync(
        IReadOnlyCollection<RunPlan> plans, int threads, Action<RunRecord> finished, Action<double>? progress,
        CancellationToken cancellation, HungOptimizers? hung = null)
    {
        if (plans.Count == 0) return;
        cancellation.ThrowIfCancellationRequested();
        var scheduler = new Scheduler(plans, threads, finished, hung ?? new());
        var workers = Enumerable.Range(0, threads).Select(index => new Worker(scheduler, index)).ToList();
        try
        {
            using var stop = cancellation.Register(() => scheduler.End(null));
            workers.ForEach(worker => worker.Start());
            var end = scheduler.ended.Task;
            while (await Task.WhenAny(end, Task.Delay(Tick, CancellationToken.None)).ConfigureAwait(false) != end)
            {
                workers.ForEach(worker => worker.Watch(Tick));
                progress?.Invoke(scheduler.UnderWay());
            }
        }
        finally
        {
            scheduler.End(null);
        }
        scheduler.fault?.Throw();
        if (scheduler.unfinished > 0) cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>
    /// Queues a thread's new requests and waits for its next job: a run to start, or a block of the returned case.
    /// Returns null when all is over.
    /// </summary>
    public CaseQueue? Exchange(List<Request> requests, List<Slice> block, out RunPlan? start)
    {
        start = null;
        lock (gate)
        {
            CaseQueue? changed = null;
            foreach (var request in requests) (changed = QueueOf(request.Search.Plan.Case)).Add(request);
            changed?.Share(idle + 1);
            requests.Clear();
            while (!HasEnded)
            {
                int waiting = 0;
                foreach (var each in queues) waiting += each.Waiting;
                if (waiting < Batch.Capacity && unstarted.TryDequeue(out start))
                {
                    var joined = QueueOf(start.Case);
                    joined.Running++;
                    return joined;
                }
                if (queues.Find(static each => each.Waiting > 0) is { } queue)
                {
                    queue.Take(block);
                    if (idle > 0 && queues.Exists(static each => each.Waiting > 0))
                    {
                        offers++;
                        Monitor.Pulse(gate);
                    }
                    return queue;
                }
                idle++;
                AwaitOffer();
                idle--;
            }
            return null;
        }
    }

    public void Begin(Search search)
    {
        lock (gate) searches.Add(search);
    }

    public void Finish(Search search)
    {
        var record = search.ToRecord();
        lock (gate)
        {
            searches.Remove(search);
            var queue = QueueOf(search.Plan.Case);
            if (--queue.Running == 0 && !(unstarted.TryPeek(out var next) && next.Case == queue.Case)) queues.Remove(queue);
        }
        // The journal is written outside the queue's lock, so that a slow disk holds up one thread only.
        lock (ended)
        {
            if (HasEnded) return;
            finished(record);
            if (--unfinished > 0) return;
        }
        End(null);
    }

    public void End(Exception? error)
    {
        lock (ended)
        {
            if (HasEnded) return;
            if (error is not null) fault = ExceptionDispatchInfo.Capture(error);
            ended.SetResult();
        }
        lock (gate) Monitor.PulseAll(gate);
    }

    /// <summary>
    /// Gives up the lock until there is work. A population's next generation is usually so near that to sleep and be woken would cost
    /// a large part of it, so the thread stays awake for a moment.
    /// </summary>
    private void AwaitOffer()
    {
        int seen = offers;
        Monitor.Exit(gate);
        for (long since = Stopwatch.GetTimestamp(); Volatile.Read(ref offers) == seen && Stopwatch.GetElapsedTime(since) < Vigil;)
            Thread.Yield();
        Monitor.Enter(gate);
        if (offers == seen && !HasEnded) Monitor.Wait(gate);
    }

    private double UnderWay()
    {
        lock (gate) return searches.Sum(search => search.Spent);
    }

    private CaseQueue QueueOf(StudyCase studyCase)
    {
        foreach (var queue in queues)
            if (queue.Case == studyCase) return queue;
        queues.Add(new(studyCase, threads));
        return queues[^1];
    }
}
