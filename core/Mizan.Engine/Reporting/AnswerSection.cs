namespace Mizan.Engine;

/// <summary>The head of a report: the design, what it comes to, and whether it can be trusted.</summary>
internal static class AnswerSection
{
    private const int MostKeyFigures = 6;

    public static ReportSection Of(CaseResult studyCase)
    {
        bool searched = studyCase.Budget is not null;
        var section = new ReportSection("answer", searched ? "The answer" : "The design");
        if (studyCase.Best is not { } design) return section with { Lead = "No run has given a design.", Tone = Tone.Bad };
        return section with
        {
            Lead = string.Join(
                ' ', ((string?[])[Standing(studyCase, design), Saving(studyCase, design), Bound(studyCase, design)]).OfType<string>()),
            Tone = design.Feasible ? Tone.Good : Tone.Bad,
            KeyFigures = [.. studyCase.MainFigures().Take(MostKeyFigures).Select(figure => KeyFigure(studyCase, design, figure))],
            Warnings = [.. searched ? OnBounds(studyCase, design) : [], .. studyCase.Details?.Warnings ?? []],
            Tables =
            [
                DesignTables.Design(studyCase, design), DesignTables.Limits(studyCase, design), DesignTables.MainFigures(studyCase, design),
                .. studyCase.Details?.Tables.Where(table => table.IsHeadline) ?? [],
            ],
        };
    }

    private static string Standing(CaseResult studyCase, DesignResult design)
    {
        string limits =
            design.Constraints.Count switch { 0 => "", 1 => "keeps its limit", 2 => "keeps both limits", _ => "keeps every limit" };
        if (studyCase.Budget is null)
            return !design.Feasible
                ? $"This design is infeasible: it breaks {Cells.Broken(design)}."
                : $"This design {(limits == "" ? "has no limits to keep" : limits)}.";
        if (!design.Feasible) return $"No feasible design was found. This is the nearest, and it breaks {Cells.Broken(design)}.";
        string keeps = limits == "" ? "" : $", and it {limits}";
        if (studyCase.Front is [_]) return $"This design is the best found in every objective{keeps}.";
        if (studyCase.Front is { Count: > 0 } front)
            return $"This is the compromise chosen from a front of {Prose.Count(front.Count, "design")}{keeps}.";
        var objective = studyCase.Objectives[0];
        string name = objective.Name.Contains(' ', StringComparison.Ordinal) ? "a weighted sum" : objective.Name;
        return $"The best design, found by {design.Optimizer}, has {name} {(name == objective.Name ? "=" : "of")} "
            + $"{NumberText.Of(design.Objectives[0], objective.Unit, 6)}{(limits == "" ? "" : $" and {limits}")}.";
    }

    private static string? Saving(CaseResult studyCase, DesignResult design) => studyCase.MainFigures().Select(figure =>
    {
        if (studyCase.Baseline is not { } baseline || baseline.Metrics.GetValueOrDefault(figure.Name) is not double before
            || studyCase.ValueOf(design, figure.Name) is not double after) return null;
        if (after == before) return $"Its {figure.Name} is that of the baseline ({baseline.Name}).";
        string share = Cells.Change(before, after) is double change && figure.Unit != Units.Fraction
            ? $" ({NumberText.Of(Math.Abs(change), Units.Fraction, 3)})"
            : "";
        return $"Against the baseline ({baseline.Name}), {figure.Name} is {NumberText.Of(Math.Abs(after - before), figure.Unit)}{share} "
            + $"{(after < before ? "lower" : "higher")}.";
    }).FirstOrDefault(sentence => sentence is not null);

    private static string? Bound(CaseResult studyCase, DesignResult design)
    {
        if (!design.Feasible || studyCase.Objectives is not [{ LowerBound: double bound } objective]
            || design.Objectives[0] is not double value) return null;
        string distance = studyCase.Comparison?.GapToBound is double share
            ? NumberText.Of(share, Units.Fraction, 3)
            : NumberText.Of(value - bound, objective.Unit, 3);
        string gap = value <= bound ? "this design reaches it" : $"this design is {distance} above it";
        return $"The lower bound ({objective.LowerBoundBasis}) is {NumberText.Of(bound, objective.Unit, 6)}: {gap}.";
    }

    private static KeyFigure KeyFigure(CaseResult studyCase, DesignResult design, MetricInfo figure)
    {
        var (factor, unit) = NumberText.Shown(figure.Unit);
        string remark = studyCase.Baseline is { } baseline && baseline.Metrics.GetValueOrDefault(figure.Name) is double before
            ? $"Baseline {NumberText.Of(before, figure.Unit).Replace(' ', '\u00A0')}"
            : "";
        return new(studyCase.LabelOf(figure.Name), NumberText.Of(studyCase.ValueOf(design, figure.Name) * factor), unit, remark);
    }

    private static IEnumerable<string> OnBounds(CaseResult studyCase, DesignResult design) =>
        from variable in studyCase.Variables
        let side = DesignTables.BoundOf(variable, design)
        where side != ""
        group variable.Name by (side, End: NaturalEnd(variable, side)) into same
        select $"On {(same.Count() == 1 ? "its" : "their")} {same.Key.side}{same.Key.End}: {Prose.Some([.. same])}."
            + (same.Key.End == "" ? " A wider range may hold a better design." : "");

    /// <summary>Names a bound past which no range can go: a size of 0, or a share or factor of 1. Empty for any other.</summary>
    private static string NaturalEnd(Variable variable, string side) => (variable, side == DesignTables.LowerBound) switch
    {
        ({ Min: 0 }, true) => " of 0",
        ({ Max: 1, Unit: "" or Units.Fraction }, false) => $" of {NumberText.Of(1, variable.Unit)}",
        _ => "",
    };
}
