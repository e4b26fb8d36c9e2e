namespace Mizan.Cluster;

/// <summary>A group of runs on the engine's own threads, and the records of those that have ended.</summary>
internal sealed class RunningGroup
{
    /// <summary>Keeps an answer far below Orleans' limit on a message, even with large Pareto fronts.</summary>
    private const int BytesPerAnswer = 1 << 20;
    private readonly List<byte[]> records = [];
    private readonly Action cancel;

    public RunningGroup(int number, IReadOnlyCollection<RunPlan> plans, int threads, HungOptimizers hung)
    {
        var stop = new CancellationTokenSource();
        (Number, cancel) = (number, stop.Cancel);
        // Task.Run leaves the grain's scheduler, which must stay free to answer.
        Work = Task.Run(() => Scheduler.RunAsync(plans, threads, Keep, progress: null, stop.Token, hung), stop.Token);
    }

    public int Number { get; }

    public Task Work { get; }

    public byte[][] RecordsAfter(int taken)
    {
        long bytes = 0;
        lock (records)
            return [.. records.Skip(taken).TakeWhile((record, index) => (bytes += record.Length) <= BytesPerAnswer || index == 0)];
    }

    /// <summary>The threads end after their current blocks.</summary>
    public void Stop() => cancel();

    private void Keep(RunRecord record)
    {
        byte[] written = RecordFormat.Write(record);
        lock (records) records.Add(written);
    }
}
