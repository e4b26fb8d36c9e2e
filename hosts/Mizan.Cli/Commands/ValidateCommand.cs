using System.CommandLine;

namespace Mizan.Cli;

internal static class ValidateCommand
{
    public static Command Create()
    {
        var command = new Command("validate", "Checks a manifest and its data without running it; --json prints it with every default filled in");
        var studyArguments = new StudyArguments(command);
        var json = CommonOptions.Json();
        command.Add(json);

        command.SetAction(parsed =>
        {
            var study = studyArguments.Load(parsed);
            var first = study.Cases[0];
            if (parsed.GetValue(json))
            {
                Messages.Json(new { Valid = true, study.Name, Cases = study.Cases.Count, first.GetProblem().Variables, study.Notes, study.Warnings, Manifest = first.Resolved });
                return;
            }
            string work = first.Obstacle is { } obstacle
                ? $"It can be evaluated; to be run, {obstacle.Message}."
                : $"{Count(study.Cases.Count, "case")}, {Count(first.GetProblem().Variables.Length, "variable")}, {Count(study.Cases.Sum(each => each.Runs * each.Optimizers.Count), "run")} "
                    + $"of {(first.Budget.Evaluations is long evaluations ? Count(evaluations, "evaluation") : Count(first.Budget.Iterations ?? 0, "iteration"))}.";
            Console.WriteLine(Messages.Plain($"{study.Name} is valid. {work}"));
        });
        return command;
    }

    private static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
