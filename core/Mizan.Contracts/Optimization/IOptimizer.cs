namespace Mizan;

/// <summary>Proposes points in a box and learns their objectives and violation. Every run gets an instance of its own.</summary>
public interface IOptimizer
{
    /// <summary>
    /// Searches until <see cref="ISearch.NextIteration"/> says no. The engine keeps the best point, so nothing is returned.
    /// When a budget of evaluations runs out, the run is simply not resumed from its last <c>await</c>.
    /// </summary>
    Task RunAsync(ISearch search);
}

/// <summary>The kinds of study that an optimizer can solve.</summary>
[Flags]
public enum Goals
{
    /// <summary>One objective, or a weighted sum.</summary>
    Single = 1,

    /// <summary>A front of several objectives.</summary>
    Pareto = 2,
}
