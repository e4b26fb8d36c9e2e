using System.Text.Json;
using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>Arranges a result as the document that the terminal and every report draw from.</summary>
internal static class Composer
{
    public static ReportDocument Compose(StudyResult result)
    {
        var sections = (result.Cases is [{ Settings.Count: 0 } only] ? OfCase(only) : OfSweep(result)).OfType<ReportSection>().ToList();
        sections[0] = sections[0] with { Warnings = [.. Troubles(result), .. sections[0].Warnings, .. result.Warnings] };
        return new(result.Name)
        {
            Subtitle = Question(result),
            Optimizers = [.. result.Cases.SelectMany(each => each.Optimizers).Select(optimizer => optimizer.Label).Distinct()],
            Sections = new Tidying().Apply([.. sections, Repetition(result)]),
        };
    }

    private static ReportSection?[] OfCase(CaseResult each) =>
        [AnswerSection.Of(each), FrontSection.Of(each), Detail(each), SensitivitySection.Of(each), ComparisonSection.Of(each)];

    private static IEnumerable<ReportSection?> OfSweep(StudyResult result)
    {
        var sweep = new SweepSection(result.Cases);
        yield return sweep.Compose() with
        {
            Notes = result.Cases.Count > DesignDetails.CasesWithCharts
                ? [Invariant($"The first {DesignDetails.CasesWithCharts} cases are shown in detail. ")
                    + "For another, run it alone, with its values given by --set."]
                : [],
        };
        foreach (var each in sweep.Cases.Take(DesignDetails.CasesWithCharts))
        {
            string prefix = Invariant($"case-{each.Number}-");
            foreach (var section in OfCase(each.Result).OfType<ReportSection>())
            {
                yield return section with
                {
                    Id = prefix + section.Id,
                    Case = sweep.Describe(each),
                    Tables = [.. section.Tables.Select(table => table with { Id = prefix + table.Id })],
                    Charts = [.. section.Charts.Select(chart => chart with { Id = prefix + chart.Id })],
                };
            }
        }
        yield return RanksSection.Of(result.Comparison, sweep.Cases);
    }

    private static ReportSection? Detail(CaseResult studyCase) =>
        studyCase.Best is not { } design ? null : new("detail", "The design in detail")
        {
            Charts = studyCase.Details?.Charts ?? [],
            Tables =
        [
            .. studyCase.Details?.Tables.Where(table => !table.IsHeadline) ?? [],
            DesignTables.AllVariables(studyCase, design), DesignTables.AllMetrics(studyCase, design),
        ],
        };

    private static IEnumerable<string> Troubles(StudyResult result)
    {
        if (!result.Complete) yield return "Not all runs are done: these are the results so far.";
        var failures = result.Cases.SelectMany(each => each.Optimizers)
            .SelectMany(optimizer => optimizer.Runs.Where(run => run.Error is not null).Select(run => (optimizer.Label, run.Error)));
        foreach (var same in failures.GroupBy(failure => failure.Label, failure => failure.Error))
            yield return $"{Prose.Count(same.Count(), "run")} of {same.Key} failed: {same.First()}";
    }

    /// <summary>Says only what holds for every case, since a sweep may change any of it.</summary>
    private static string Question(StudyResult result)
    {
        string Shared(Func<CaseResult, string> say) => result.Cases.Select(say).Distinct().Take(2).ToList() is [var same] ? same : "";
        string[] parts =
        [
            Shared(each => each.Budget is null ? "One design, evaluated" : Goal(each)),
            Shared(each => each.Variables.Count == 0 ? "" : Prose.Count(each.Variables.Count, "variable")),
            result.Cases.Count > 1 ? Prose.Count(result.Cases.Count, "case") : "",
            Shared(each => each.Optimizers.Count > 1
                ? Prose.Count(each.Optimizers.Count, "optimizer")
                : string.Concat(each.Optimizers.Select(only => only.Label))),
            Shared(each => each.Budget is { } budget
                ? $"{Prose.Count(each.Optimizers.Max(optimizer => optimizer.Runs.Count), "run")} of {Prose.Of(budget)}"
                : ""),
        ];
        return string.Join(" · ", parts.Where(part => part != ""));

        static string Goal(CaseResult each) => string.Join("; ", each.Objectives
            .GroupBy(objective => objective.Maximized, objective => objective.Name)
            .Select(same => $"{(same.Key ? "Maximize" : "Minimize")} {Prose.List([.. same])}"));
    }

    private static ReportSection Repetition(StudyResult result)
    {
        var made = result.Provenance;
        string versions = string.Join(", ", made.Versions.Select(version => $"{version.Key} {version.Value}"));
        return new("repeat", "To repeat this study")
        {
            Notes =
            [
                .. result.Notes,
                $"Versions: {versions}. Seed: {made.Manifest["seed"]}.",
                $"Study: {made.Study}",
                .. made.Inputs.Select(input => $"{input.Key}: SHA-256 {input.Value}"),
                "Plugins, with the start of their hashes: "
                    + string.Join(", ", made.Plugins.Select(plugin => $"{plugin.Key} {string.Concat(plugin.Value.Take(8))}")),
            ],
            Manifest = JsonSerializer.Serialize(made.Manifest, ResultJson.Readable),
        };
    }
}
