using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>How every command that writes a result folder ends.</summary>
internal static class Outcome
{
    /// <summary>Prints a result that is safe in its folder, renders its reports, and returns the exit code that it calls for.</summary>
    /// <param name="result">The result.</param>
    /// <param name="folder">Its folder.</param>
    /// <param name="asJson">Whether to print it as JSON.</param>
    /// <param name="reports">The catalog whose reports are rendered; null for none, as for a shard.</param>
    public static int Present(StudyResult result, string folder, bool asJson, PluginCatalog? reports)
    {
        if (asJson) Messages.Json(result);
        Show(result, folder, printsSummary: !asJson, reports);

        var failures = result.Cases.SelectMany(each => each.Optimizers)
            .SelectMany(optimizer => optimizer.Runs.Where(run => run.Error is not null).Select(run => (optimizer.Label, run.Error)))
            .CountBy(failure => failure).ToList();
        foreach (var ((label, error), count) in failures.Take(20))
            Messages.Line($"error: {count} {(count == 1 ? "run" : "runs")} of {label} failed: {error}");
        Messages.Line($"Results are in {folder}");

        if (failures.Count > 0) return ExitCode.Failure;
        return result.Complete && !result.Cases.All(each => each.Best is { Feasible: true }) ? ExitCode.Infeasible : ExitCode.Done;
    }

    /// <summary>
    /// Renders the reports while the summary is printed. One that fails is worth a warning, and no more: the results stand.
    /// </summary>
    public static void Show(StudyResult result, string? folder, bool printsSummary, PluginCatalog? reports)
    {
        var document = Composer.Compose(result);
        var rendering = Task.Run(() => folder is null || reports is null ? [] : Render(document, folder, reports));
        if (printsSummary) Summary.Print(document, result.Warnings);
        Messages.Remarks([], rendering.GetAwaiter().GetResult()
            .Select(failure => $"{failure.TrimEnd('.')}. The results are safe; 'mizan report' tries again."));
    }

    private static IReadOnlyList<string> Render(ReportDocument document, string folder, PluginCatalog reports)
    {
        try
        {
            return ReportFiles.Write(document, folder, reports).Failures;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [$"the reports could not be written: {error.Message}"];
        }
    }
}
