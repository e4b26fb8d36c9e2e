using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class EvaluateCommand
{
    public static Command Create()
    {
        var command = new Command("evaluate", "Prints the metrics of one design, or of a table of designs");
        var studyArguments = new StudyArguments(command);
        var values = new Argument<string[]>("VARIABLE=VALUE") { Description = "A value for each range of the manifest" };
        var table =
            new Option<string>("--designs") { Description = "A table with a column for each variable; prints CSV", HelpName = "TABLE" };
        var folder = CommonOptions.Out("Also writes the design's trace and report to this folder");
        var (force, json) = (CommonOptions.Force(), CommonOptions.Json());
        command.Add(values);
        foreach (var option in (Option[])[table, folder, force, json]) command.Add(option);

        command.SetAction(parsed =>
        {
            var design = ParseDesign(parsed.GetValue(values) ?? []);
            if (parsed.GetValue(table) is not null && parsed.GetValue(folder) is not null)
                throw new BadInputException("--out is for one design; with --designs, send the output to a file with >");
            var study = studyArguments.Load(parsed);
            if (parsed.GetValue(table) is { } path) PrintAll(DesignTable.Evaluate(study, path, design), study, parsed.GetValue(json));
            else PrintOne(study, design, parsed.GetValue(folder), parsed.GetValue(force), parsed.GetValue(json));
        });
        return command;
    }

    private static void PrintOne(Study study, Dictionary<string, double> design, string? folder, bool force, bool asJson)
    {
        var result = folder is null && asJson ? null : study.Examine(design);
        if (result is not null && folder is not null) ResultFiles.Write(result, folder, force);
        if (result is null || asJson) Messages.Json(result?.Cases[0].Best ?? study.Evaluate(design));
        if (result is not null) Outcome.Show(result, folder, printsSummary: !asJson, study.Catalog);
        if (folder is not null) Messages.Line($"Results are in {folder}");
    }

    private static void PrintAll(IReadOnlyList<DesignResult> results, Study study, bool asJson)
    {
        if (asJson)
        {
            Messages.Json(results);
            return;
        }
        // The console would flush after every cell.
        using var output = new StringWriter();
        CsvFiles.Write(output, results
            .Select(result => (IEnumerable<object?>)[.. result.Design.Values, result.Feasible, .. result.Metrics.Values])
            .Prepend([.. study.Variables.Select(variable => variable.Name), "feasible", .. study.Metrics.Select(metric => metric.Name)]));
        Console.Out.Write(output.GetStringBuilder());
    }

    private static Dictionary<string, double> ParseDesign(string[] words)
    {
        var design = new Dictionary<string, double>();
        foreach (string word in words)
        {
            if (word.StartsWith('-')) throw new BadInputException($"there is no option '{word}'; see 'mizan evaluate --help'");
            if (word.Split('=', 2) is not [var name, var text])
                throw new BadInputException($"expected VARIABLE=VALUE, as in pv.rated_kw=120, not '{word}'");
            if (!Numbers.TryParse(text, out double value, out _))
                throw new BadInputException($"{name}: {Numbers.Explain(new Scalar(default, text))}");
            if (!design.TryAdd(name, value)) throw new BadInputException($"{name} is given twice");
        }
        return design;
    }
}
