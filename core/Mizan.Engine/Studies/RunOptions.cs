namespace Mizan.Engine;

/// <summary>How a study is run. None of it changes the results.</summary>
public sealed record RunOptions
{
    /// <summary>The number of threads; one for each core unless set.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told of the progress several times a second, and at the end.</summary>
    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>The result folder, which is made, or resumed if it holds this study; null to keep the results in memory only.</summary>
    public string? Folder { get; init; }

    /// <summary>Whether another study's results in that folder may be replaced.</summary>
    public bool Force { get; init; }

    /// <summary>The part of the runs to do, from 1 to a count; null for all.</summary>
    internal Shard? Shard { get; init; }

    /// <summary>Where the runs are done; null for this process.</summary>
    internal IRunExecutor? Executor { get; init; }
}

/// <summary>How far a study has come.</summary>
/// <param name="FinishedRuns">The runs that have ended, those taken from the journal included.</param>
/// <param name="TotalRuns">The runs in all.</param>
/// <param name="Fraction">The share of the work that is done, counting runs that are under way.</param>
public sealed record StudyProgress(int FinishedRuns, int TotalRuns, double Fraction);

/// <summary>One of several equal parts of a study's runs.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    /// <summary>Deals the runs out in turn, so that every shard gets its share of each case and optimizer.</summary>
    public List<RunPlan> Of(IEnumerable<RunPlan> plans)
    {
        var (number, count) = this;
        return [.. plans.Where((_, index) => index % count == number - 1)];
    }

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");
}

/// <summary>Does a study's runs somewhere else than in this process.</summary>
internal interface IRunExecutor
{
    /// <summary>What each worker has done so far.</summary>
    IReadOnlyList<WorkerShare> Shares { get; }

    /// <summary>Does the runs.</summary>
    /// <param name="study">The study.</param>
    /// <param name="plans">The runs that are still needed, sorted by case.</param>
    /// <param name="finished">To be given each run exactly once, one at a time.</param>
    /// <param name="cancellation">Stops the work.</param>
    Task RunAsync(Study study, IReadOnlyList<RunPlan> plans, Action<RunRecord> finished, CancellationToken cancellation);
}

/// <summary>A cluster cannot be reached or joined, or has no worker that can do the runs.</summary>
internal sealed class ClusterException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>The runs that one machine of a cluster did.</summary>
internal sealed record WorkerShare(string Address, int Runs);

/// <summary>A study was cancelled. Its finished runs are in the journal, if it has a folder.</summary>
public sealed class StudyCanceledException : OperationCanceledException
{
    internal StudyCanceledException(StudyResult soFar, CancellationToken token)
        : base("The study was cancelled.", token) => ResultSoFar = soFar;

    /// <summary>The results of the runs that had finished.</summary>
    public StudyResult ResultSoFar { get; }
}
