namespace Mizan.Cluster;

/// <summary>The studies that a worker holds, each for as long as its client keeps asking about it.</summary>
internal sealed class StudyShelf : IDisposable
{
    /// <summary>Counted in ticks, so that a worker which was itself suspended does not blame its clients.</summary>
    private const int LeaseSeconds = 30;
    private readonly Dictionary<Guid, (HostedStudy Study, long AskedAt)> studies = [];
    private readonly WorkerContext worker;
    private readonly Timer timer;
    private long seconds;

    public StudyShelf(WorkerContext worker)
    {
        this.worker = worker;
        // The timer outlives the call that first needed the shelf.
        using (ExecutionContext.SuppressFlow()) timer = new(_ => Tick(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
    }

    public void Add(Guid session, Offer offer)
    {
        lock (studies)
            if (!studies.ContainsKey(session)) studies[session] = (new(offer, worker), seconds);
    }

    /// <summary>Also renews the study's lease.</summary>
    public HostedStudy? Find(Guid session)
    {
        lock (studies) return studies.TryGetValue(session, out var entry) ? (studies[session] = (entry.Study, seconds)).Study : null;
    }

    /// <summary>Stops a study's runs, and lets go of its data.</summary>
    public void Remove(Guid session, string why)
    {
        lock (studies)
            if (studies.Remove(session, out var entry)) entry.Study.Close(why);
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (studies)
            foreach (var session in studies.Keys) Remove(session, "dropped, as the worker stops");
    }

    private void Tick()
    {
        lock (studies)
        {
            seconds++;
            foreach (var (session, entry) in studies)
                if (seconds - entry.AskedAt > LeaseSeconds) Remove(session, $"dropped, as its client has been silent for {LeaseSeconds} s");
        }
    }
}
