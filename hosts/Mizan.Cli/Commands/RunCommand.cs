using System.CommandLine;
using System.Text.RegularExpressions;
using Mizan.Engine;

namespace Mizan.Cli;

internal static partial class RunCommand
{
    public static Command Create()
    {
        var command = new Command("run", "Runs a study, prints the best design and the comparison, and writes the result folder");
        var studyArguments = new StudyArguments(command);
        var folder = CommonOptions.Out("The result folder; one under results/ if left out. The same study is resumed and extended there");
        var shard = new Option<string>("--shard") { Description = "Does part I of N of the runs, for merge to join", HelpName = "I/N" };
        var (force, json) = (CommonOptions.Force(), CommonOptions.Json());
        foreach (var option in (Option[])[folder, shard, force, json]) command.Add(option);
        var (threads, cluster) = (new ThreadsArgument(command), new ClusterArguments(command));

        command.SetAction(async (parsed, _) =>
        {
            int threadCount = threads.Read(parsed);
            var part = parsed.GetValue(shard) is { } text ? ParseShard(text) : (Shard?)null;
            var executor = cluster.CreateExecutor(parsed);
            if (executor is not null && threads.IsGiven(parsed))
                throw new BadInputException("--threads does nothing with --cluster; give it to each mizan-worker");
            var study = studyArguments.Load(parsed);
            string into = parsed.GetValue(folder) ?? FreeFolder(study, part);
            var options = new RunOptions
            {
                Folder = into,
                Force = parsed.GetValue(force),
                Shard = part,
                Threads = threadCount,
                Executor = executor,
            };
            return await RunAsync(study, options, into, parsed.GetValue(json));
        });
        return command;
    }

    private static async Task<int> RunAsync(Study study, RunOptions options, string folder, bool asJson)
    {
        using var interruption = new Interruption();
        var reports = options.Shard is null ? study.Catalog : null;
        try
        {
            var result = await ProgressBar.ShowAsync(progress => study.RunAsync(options with { Progress = progress }, interruption.Token));
            return Outcome.Present(result, folder, asJson, reports);
        }
        catch (StudyCanceledException stopped)
        {
            Outcome.Present(stopped.ResultSoFar, folder, asJson, reports);
            Messages.Line("Interrupted: these are the results so far. The same command goes on from here.");
            return ExitCode.Interrupted;
        }
        catch (IOException error)
        {
            string advice = $"Finished runs are kept; once {folder} can be written, the same command goes on from there.";
            throw new IOException($"{error.Message.TrimEnd('.')}. {advice}", error);
        }
    }

    private static Shard ParseShard(string text) =>
        text.Split('/') is [var left, var right] && int.TryParse(left, out int number) && int.TryParse(right, out int count)
        && number >= 1 && number <= count && count <= Limits.Runs
            ? new(number, count)
            : throw new BadInputException($"--shard takes I/N with I from 1 to N, as in --shard 2/8, not '{text}'");

    /// <summary>The first folder named after the study that is new or holds this very study.</summary>
    private static string FreeFolder(Study study, Shard? part)
    {
        string name = NotAWord().Replace(study.Name.ToLowerInvariant(), "-").Trim('-');
        string stem = Path.Combine("results",
            $"{(name == "" ? "study" : name[..Math.Min(name.Length, 40)])}-{study.Provenance.Study[..8]}");
        if (part is var (number, count)) stem += $"-shard-{number}-of-{count}";
        return Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
            .First(folder => ResultFolder.Obstacle(folder, study.Provenance, out _) is null);
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotAWord();
}
