using Mizan.Engine;
using Spectre.Console;

namespace Mizan.Cli;

/// <summary>Shows a study's progress on standard error, if that is a terminal.</summary>
internal sealed class ProgressBar(ProgressTask task) : IProgress<StudyProgress>
{
    public static Task<T> ShowAsync<T>(Func<IProgress<StudyProgress>?, Task<T>> work) =>
        Console.IsErrorRedirected ? work(null) : Draw(work);

    public void Report(StudyProgress value)
    {
        task.Description = $"{value.FinishedRuns:N0} of {value.TotalRuns:N0} runs";
        task.Value = 100 * value.Fraction;
    }

    private static Task<T> Draw<T>(Func<IProgress<StudyProgress>?, Task<T>> work) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) }).Progress().AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .StartAsync(context => work(new ProgressBar(context.AddTask("Starting"))));
}
