using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class ValidateCommand
{
    public static Command Create()
    {
        var command = new Command(
            "validate", "Checks a manifest and its data without running it; --json prints it with every default filled in");
        var studyArguments = new StudyArguments(command);
        var json = CommonOptions.Json();
        command.Add(json);

        command.SetAction(parsed =>
        {
            var study = studyArguments.Load(parsed);
            var first = study.Cases[0];
            if (parsed.GetValue(json))
            {
                Messages.Json(new
                {
                    Valid = true,
                    study.Name,
                    Cases = study.Cases.Count,
                    first.GetProblem().Variables,
                    study.Notes,
                    study.Warnings,
                    Manifest = first.Resolved,
                });
                return;
            }
            string work = first.Obstacle is { } obstacle ? $"It can be evaluated; to be run, {obstacle.Message}." : Work(study, first);
            Console.WriteLine(Messages.Plain($"{study.Name} is valid. {work}"));
        });
        return command;
    }

    private static string Work(Study study, StudyCase first) =>
        $"{Prose.Count(study.Cases.Count, "case")}, {Prose.Count(first.GetProblem().Variables.Length, "variable")}, "
        + $"{Prose.Count(study.Cases.Sum(each => each.Runs * each.Optimizers.Count), "run")} of {Prose.Of(first.Budget)}.";
}
