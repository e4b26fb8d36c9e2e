namespace Mizan.Cluster;

/// <summary>A study on a worker, from its offer to its last group. Calls may come twice or late; such ones change nothing.</summary>
internal sealed class HostedStudy
{
    private readonly Lock gate = new();
    private readonly Offer offer;
    private readonly WorkerContext worker;
    private readonly HungOptimizers hung = new();
    private readonly byte[] data = [];
    private int receivedBytes;
    private Task<Study>? loading;
    private RunningGroup? group;
    private string? objection;
    private bool isClosed;

    public HostedStudy(Offer offer, WorkerContext worker)
    {
        (this.offer, this.worker) = (offer, worker);
        if (Fitness.Objection(offer, worker.Plugins) is { } reason)
        {
            Refuse(reason);
            return;
        }
        data = new byte[offer.CountBytes()];
        Receive(0, []);
    }

    /// <summary>What it is busy with; complete when it is the client's turn.</summary>
    public Task Pending
    {
        get
        {
            lock (gate) return group?.Work ?? loading ?? Task.CompletedTask;
        }
    }

    public void Receive(int offset, byte[] piece)
    {
        lock (gate)
        {
            if (objection is not null || loading is not null || offset != receivedBytes) return;
            piece.CopyTo(data, offset);
            receivedBytes += piece.Length;
            if (receivedBytes == data.Length)
                loading = Task.Factory.StartNew(Load, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Start(int number, RunName[] runs)
    {
        lock (gate)
        {
            if (isClosed || loading is not { IsCompletedSuccessfully: true, Result: var study } || group?.Number >= number) return;
            List<RunPlan> plans = [.. runs.OrderBy(name => name.Case).Select(name => Plan(study.Cases[name.Case], name))];
            group?.Stop();
            group = new(number, plans, worker.Threads, hung);
        }
    }

    public Standing Report(Standing blank, int taken)
    {
        lock (gate)
        {
            if (objection is null && Pending.Exception?.InnerException is { } fault) Refuse(Describe(fault));
            return blank with
            {
                Stage = objection is not null ? Stage.Unfit
                    : loading is null ? Stage.Receiving
                    : loading.IsCompletedSuccessfully ? Stage.Ready
                    : Stage.Loading,
                Reason = objection ?? "",
                ReceivedBytes = receivedBytes,
                Group = group?.Number ?? 0,
                Records = group?.RecordsAfter(taken) ?? [],
            };
        }
    }

    public void Close(string why)
    {
        lock (gate)
        {
            isClosed = true;
            group?.Stop();
            if (objection is null) Log(why);
        }
    }

    private static RunPlan Plan(StudyCase studyCase, RunName name) =>
        new(studyCase, studyCase.Optimizers.First(optimizer => optimizer.Key == name.Optimizer), name.Run);

    private static string Describe(Exception fault) => fault switch
    {
        ClusterException => fault.Message,
        BadInputException input => $"it cannot load the study: {string.Join("; ", input.Diagnostics)}",
        _ => $"it failed: {PluginException.Describe(fault)}",
    };

    private Study Load()
    {
        var study = Study.Load(offer.Unpack(data), worker.Plugins);
        if (Fitness.Objection(offer, study.Provenance) is { } reason) throw new ClusterException(reason);
        Log($"loaded, with {Prose.Count(data.Length, "byte")} of data");
        return study;
    }

    private void Refuse(string reason)
    {
        objection = reason;
        Log($"this worker is unfit: {reason}");
    }

    private void Log(string news) => worker.Log($"{offer.Origin}: {news}");
}
