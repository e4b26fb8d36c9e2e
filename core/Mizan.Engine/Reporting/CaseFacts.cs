namespace Mizan.Engine;

/// <summary>Looks up what several sections need of a case.</summary>
internal static class CaseFacts
{
    public static string UnitOf(this CaseResult studyCase, string name) =>
        studyCase.Metrics.FirstOrDefault(metric => metric.Name == name)?.Unit
        ?? studyCase.Variables.FirstOrDefault(variable => variable.Name == name)?.Unit ?? "";

    /// <summary>The objectives, then the highlighted metrics: first those of the first objective's kind, such as other costs.</summary>
    public static List<MetricInfo> MainFigures(this CaseResult studyCase) =>
    [
        .. studyCase.Objectives
            .Select(objective => studyCase.Metrics.FirstOrDefault(metric => metric.Name == objective.Name) ?? new(objective.Name, objective.Unit, "", true))
            .Concat(studyCase.Metrics.Where(metric => metric.Highlighted)
                .OrderBy(metric => studyCase.Objectives is not [var first, ..] || first.Unit.Split('/')[0] != metric.Unit.Split('/')[0]))
            .DistinctBy(metric => metric.Name),
    ];

    /// <summary>The objectives, the metrics that are limited and then the highlighted, as far as a table has room for them.</summary>
    public static List<MetricInfo> TableFigures(this CaseResult studyCase)
    {
        var main = studyCase.MainFigures();
        var limited = studyCase.Metrics.Where(metric => studyCase.Best?.Constraints.Any(limit => limit.Metric == metric.Name) == true);
        return [.. main.Take(studyCase.Objectives.Count).Concat(limited.Take(3)).Union(main).Take(Math.Max(studyCase.Objectives.Count, 4))];
    }

    /// <summary>A metric, a variable or an objective such as a weighted sum.</summary>
    public static double? ValueOf(this CaseResult studyCase, DesignResult? design, string name)
    {
        if (design is null) return null;
        if (design.Metrics.TryGetValue(name, out double? metric)) return metric;
        return design.Design.TryGetValue(name, out double value)
            ? value
            : studyCase.Objectives.Zip(design.Objectives).FirstOrDefault(each => each.First.Name == name).Second;
    }

    /// <summary>A figure's name for a heading or an axis: its description up to any colon, where that is short enough.</summary>
    public static string LabelOf(this CaseResult studyCase, string name) =>
        studyCase.Metrics.FirstOrDefault(metric => metric.Name == name)?.Description.Split(':')[0] is { Length: > 0 and <= 32 } label ? label
        : name.Length > 32 && name.Contains(' ', StringComparison.Ordinal) ? "Weighted sum"
        : name;

    public static Axis AxisOf(this CaseResult studyCase, string name) => new(studyCase.LabelOf(name), studyCase.UnitOf(name));

    /// <summary>A column headed by a figure's own name, as a manifest writes it.</summary>
    public static TableColumn ColumnOf(this CaseResult studyCase, string name) =>
        new(name.Contains(' ', StringComparison.Ordinal) ? studyCase.LabelOf(name) : name, studyCase.UnitOf(name));
}
