using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>How every command that writes a result folder ends.</summary>
internal static class Outcome
{
    /// <summary>Prints the result and returns the exit code that it calls for.</summary>
    public static int Present(StudyResult result, string folder, bool asJson)
    {
        if (asJson) Messages.Json(result);
        else Summary.Print(result);

        var failures = result.Cases.SelectMany(each => each.Optimizers)
            .SelectMany(optimizer => optimizer.Runs.Where(run => run.Error is not null).Select(run => (optimizer.Label, run.Error)))
            .CountBy(failure => failure).ToList();
        foreach (var ((label, error), count) in failures.Take(20)) Messages.Line($"error: {count} {(count == 1 ? "run" : "runs")} of {label} failed: {error}");
        Messages.Line($"Results are in {folder}");

        if (failures.Count > 0) return ExitCode.Failure;
        return result.Complete && !result.Cases.All(each => each.Best is { Feasible: true }) ? ExitCode.Infeasible : ExitCode.Done;
    }
}
