namespace Mizan.Cluster;

/// <summary>Deals a study's runs out in groups, and sees that each counts once. Any number of threads may use it.</summary>
/// <param name="runs">The runs that are needed.</param>
/// <param name="finished">Gets the first record of each, one at a time.</param>
internal sealed class RunLedger(IEnumerable<RunKey> runs, Action<RunRecord> finished)
{
    /// <summary>A batch's capacity with the widest vectors; a worker's may be wider than this machine's.</summary>
    private const int LanesPerThread = 128;
    private readonly Lock gate = new();
    private readonly Queue<RunKey> waiting = new(runs);
    private readonly List<RunKey[]> dealt = [];

    /// <summary>For each run that is dealt and not finished, the number of groups that hold it: one or two.</summary>
    private readonly Dictionary<RunKey, int> holders = [];
    private readonly SortedDictionary<string, int> shares = new(StringComparer.Ordinal);
    private readonly TaskCompletionSource completion = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Ends when every run is finished.</summary>
    public Task Completion => completion.Task;

    public IReadOnlyList<WorkerShare> Shares
    {
        get
        {
            lock (gate) return [.. shares.Select(share => new WorkerShare(share.Key, share.Value))];
        }
    }

    /// <summary>
    /// The next group for a worker: a run for each lane of each thread, which fills them even for optimizers that ask for one
    /// point at a time, but no more than its part of what is left. Once all is dealt it gets runs that another has yet to
    /// finish, so that a slow or dead worker holds up nobody. The group is empty if there are none of those either.
    /// </summary>
    public RunKey[] Deal(int threads, int clusterThreads)
    {
        lock (gate)
        {
            int lanes = LanesPerThread * threads;
            int part = (int)Math.Ceiling((double)(waiting.Count + holders.Count) * threads / clusterThreads);
            RunKey[] group = waiting.Count > 0 ? TakeWaiting(Math.Min(lanes, part)) : CopyBacklog(lanes);
            foreach (var run in group) holders[run] = holders.GetValueOrDefault(run) + 1;
            if (group.Length > 0) dealt.Add(group);
            return group;
        }
    }

    /// <summary>Whether every run of a group is finished, by whichever worker.</summary>
    public bool IsFinished(RunKey[] group)
    {
        lock (gate) return !group.Any(holders.ContainsKey);
    }

    /// <summary>Takes a group back. Its unfinished runs wait again, unless another group holds them.</summary>
    public void Release(RunKey[] group)
    {
        lock (gate)
        {
            dealt.Remove(group);
            foreach (var run in group.Where(holders.ContainsKey))
            {
                if (--holders[run] > 0) continue;
                holders.Remove(run);
                waiting.Enqueue(run);
            }
        }
    }

    /// <summary>Counts a run of a group that has not been released, unless it is counted already.</summary>
    public void Record(RunRecord record, string worker)
    {
        lock (gate)
        {
            if (!holders.ContainsKey(record.Key)) return;
            finished(record);
            holders.Remove(record.Key);
            shares[worker] = shares.GetValueOrDefault(worker) + 1;
            if (holders.Count + waiting.Count == 0) completion.SetResult();
        }
    }

    private RunKey[] TakeWaiting(int most) => [.. Enumerable.Range(0, Math.Min(most, waiting.Count)).Select(_ => waiting.Dequeue())];

    /// <summary>The later half of the longest backlog: its holder works from the front.</summary>
    private RunKey[] CopyBacklog(int most)
    {
        RunKey[] backlog = dealt.MaxBy(group => group.Count(IsHeldOnce))?.Where(IsHeldOnce).ToArray() ?? [];
        return backlog[^Math.Min(most, (backlog.Length + 1) / 2)..];
    }

    private bool IsHeldOnce(RunKey run) => holders.GetValueOrDefault(run) == 1;
}
