namespace Mizan.Engine;

/// <summary>The tables of one design.</summary>
internal static class DesignTables
{
    public const string LowerBound = "lower bound";

    /// <summary>A design of more variables than this shows only those that are not zero at its head, and all of them further on.</summary>
    private const int MostVariables = 20;

    public static Table Design(CaseResult studyCase, DesignResult design)
    {
        var all = studyCase.Variables;
        if (all.Count <= MostVariables) return Variables("design", "Design", all, design) with { IsHeadline = true };
        var used = all.Where(variable => design.Design[variable.Name] != 0).ToList();
        return Variables("design", "Design", [.. used.Take(MostVariables)], design) with
        {
            IsHeadline = true,
            Caption = used.Count <= MostVariables
                ? FormattableString.Invariant($"The other {all.Count - used.Count:N0} variables are 0.")
                : FormattableString.Invariant($"The first {MostVariables} of {used.Count:N0} variables that are not 0."),
        };
    }

    /// <summary>Every variable, where <see cref="Design"/> does not show them all.</summary>
    public static Table AllVariables(CaseResult studyCase, DesignResult design) =>
        Variables("variables", "All variables", studyCase.Variables.Count > MostVariables ? studyCase.Variables : [], design);

    public static Table MainFigures(CaseResult studyCase, DesignResult design)
    {
        var baseline = studyCase.Baseline;
        double? Before(MetricInfo figure) => baseline?.Metrics.GetValueOrDefault(figure.Name);
        // The lead has given a lone objective already.
        var figures = studyCase.MainFigures() is var main && (main.Count > 1 || baseline is not null || studyCase.Budget is null)
            ? main
            : [];
        return figures.Tabulate(
            "main-figures",
            "Main figures",
            new("Figure", figure => studyCase.LabelOf(figure.Name)),
            new("Value", figure => Cells.InUnit(studyCase.ValueOf(design, figure.Name), figure.Unit)),
            baseline is null ? null : new(
                baseline.Name, figure => baseline.Metrics.ContainsKey(figure.Name) ? Cells.InUnit(Before(figure), figure.Unit) : ""),
            new("Unit", figure => Cells.Unit(figure.Unit)),
            baseline is null ? null : new(
                new TableColumn("Change", Units.Fraction) { Decimals = 1 },
                figure => figure.Unit == Units.Fraction || Before(figure) is null
                    ? ""
                    : Cells.Number(Cells.Change(Before(figure), studyCase.ValueOf(design, figure.Name))))) with
        {
            IsHeadline = true,
        };
    }

    public static Table Limits(CaseResult studyCase, DesignResult design)
    {
        string Unit(ConstraintResult limit) => studyCase.UnitOf(limit.Metric);
        return design.Constraints.Tabulate(
            "limits",
            "Limits",
            new("Limit", limit => $"{limit.Metric} {Symbol(limit.Relation)} {NumberText.Of(limit.Limit, Unit(limit), 8)}"),
            new("Value", limit => Cells.InUnit(limit.Value, Unit(limit))),
            new("Unit", limit => Cells.Unit(Unit(limit))),
            new("Status",
                limit => new() { Text = Status(limit, Unit(limit)), Tone = limit.Met ? Tone.Good : Tone.Bad, IsBold = !limit.Met })) with
        {
            IsHeadline = true,
        };
    }

    public static Table AllMetrics(CaseResult studyCase, DesignResult design) => studyCase.Metrics.Tabulate(
        "metrics",
        "All metrics",
        new("Metric", metric => metric.Name),
        new(new TableColumn("Value") { Digits = 6 }, metric => Cells.InUnit(design.Metrics.GetValueOrDefault(metric.Name), metric.Unit)),
        new("Unit", metric => Cells.Unit(metric.Unit)),
        new("Meaning", metric => metric.Description)) with
    {
        IsHeadline = studyCase.Budget is null,
    };

    /// <summary>The bound that a variable sits on; empty if on none, and for a yes or no and a choice from a list.</summary>
    public static string BoundOf(Variable variable, DesignResult design)
    {
        bool isChoice = variable.Choices is not null || variable.Max - variable.Min < 2 * variable.Step;
        if (isChoice || !design.OnBounds.Contains(variable.Name)) return "";
        double value = design.Design[variable.Name];
        return value - variable.Min <= variable.Snap(variable.Max) - value ? LowerBound : "upper bound";
    }

    public static string Symbol(Relation relation) => relation switch { Relation.AtMost => "≤", Relation.AtLeast => "≥", _ => "=" };

    private static Table Variables(string id, string title, IReadOnlyList<Variable> variables, DesignResult design) => variables.Tabulate(
        id,
        title,
        new("Variable", variable => variable.Name),
        new(new TableColumn("Value") { Digits = 5 },
            variable => Cells.InUnit(design.Design[variable.Name], variable.Unit) with { IsBold = true }),
        new("Unit", variable => Cells.Unit(variable.Unit)),
        new("Range", variable => $"{Bare(variable.Min, variable.Unit)} to {Bare(variable.Max, variable.Unit)}"),
        new("Sits on", variable => BoundOf(variable, design)));

    private static string Bare(double number, string unit) => NumberText.Of(Cells.InUnit(number, unit).Number);

    private static string Status(ConstraintResult limit, string unit) => limit switch
    {
        { Value: null } => "undefined, so broken",
        { Met: false } => $"broken by {NumberText.Of(limit.Excess, unit, 3)}",
        { Value: double value } when Math.Abs(value - limit.Limit) > 1e-9 * Math.Abs(limit.Limit) =>
            $"met, margin {NumberText.Of(Math.Abs(value - limit.Limit), unit, 2)}",
        _ => "met exactly",
    };
}
