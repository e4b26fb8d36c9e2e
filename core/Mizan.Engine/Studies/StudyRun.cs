using System.Diagnostics;

namespace Mizan.Engine;

/// <summary>Takes a study from its journal to its results.</summary>
internal static class StudyRun
{
    public static async Task<StudyResult> RunAsync(Study study, RunOptions options, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads);
        if (study.Cases.Select(each => each.Obstacle).OfType<Diagnostic>().FirstOrDefault() is { } obstacle)
            throw new BadInputException(obstacle);

        var clock = Stopwatch.StartNew();
        var all = study.Plans.ToList();
        var plans = options.Shard?.Of(all) ?? all;
        using var folder = options.Folder is null ? null : ResultFolder.Open(options.Folder, study.Provenance, options.Force);
        using var journal = folder?.OpenJournal(study, options.Shard);

        // A run that failed is tried again: the cause may have been the machine's.
        var records = (journal?.Records ?? []).Where(record => record.Error is null).DistinctBy(record => record.Key)
            .ToDictionary(record => record.Key);
        var needed = plans.FindAll(plan => !records.ContainsKey(plan.Key));
        int done = plans.Count - needed.Count, reused = done;
        try
        {
            if (options.Executor is { } executor) await executor.RunAsync(study, needed, Finish, cancellation).ConfigureAwait(false);
            else await Scheduler.RunAsync(needed, options.Threads, Finish, Report, cancellation).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new StudyCanceledException(Conclude(), cancellation);
        }
        Report(0);
        return Conclude();

        void Finish(RunRecord record)
        {
            journal?.Append(record);
            records[record.Key] = record;
            done++;
            if (options.Executor is not null) Report(0);
        }

        void Report(double underWay) =>
            options.Progress?.Report(new(done, plans.Count, plans.Count == 0 ? 1 : Math.Min(1, (done + underWay) / plans.Count)));

        StudyResult Conclude()
        {
            var timing = new Timing(clock.Elapsed.TotalSeconds, options.Threads, done - reused, reused,
                needed.Sum(plan => records.GetValueOrDefault(plan.Key)?.Evaluations ?? 0), options.Executor?.Shares);
            var result = study.Conclude(records);
            folder?.Write(result, timing);
            return result;
        }
    }
}
