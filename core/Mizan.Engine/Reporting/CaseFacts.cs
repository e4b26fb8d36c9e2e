namespace Mizan.Engine;

/// <summary>Looks up what several sections need of a case.</summary>
internal static class CaseFacts
{
    private const int LongestLabel = 32;

    public static string UnitOf(this CaseResult studyCase, string name) =>
        studyCase.Metrics.FirstOrDefault(metric => metric.Name == name)?.Unit
        ?? studyCase.Variables.FirstOrDefault(variable => variable.Name == name)?.Unit ?? "";

    /// <summary>
    /// The objectives, the terms of a weighted sum, and then the highlighted metrics: first those of the leading figure's kind, such as
    /// other costs. A figure that goes by two names is shown once.
    /// </summary>
    public static List<MetricInfo> MainFigures(this CaseResult studyCase)
    {
        MetricInfo? Find(string name) => studyCase.Metrics.FirstOrDefault(metric => metric.Name == name);
        var objectives = studyCase.Objectives.Select(each => Find(each.Name) ?? new(each.Name, each.Unit, "", true)).ToList();
        var terms = objectives.SelectMany(objective => objective.Name.Split(' ')).Select(Find).OfType<MetricInfo>().ToList();
        string? kind = terms.FirstOrDefault()?.Unit.Split('/')[0];
        var others = studyCase.Metrics.Where(metric => metric.Highlighted).OrderBy(metric => metric.Unit.Split('/')[0] != kind);
        return
        [
            .. objectives.Concat(terms).Concat(others).DistinctBy(metric =>
                (IsSum(metric.Name) ? metric.Name : studyCase.LabelOf(metric.Name), studyCase.ValueOf(studyCase.Best, metric.Name))),
        ];
    }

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
        studyCase.Metrics.FirstOrDefault(metric => metric.Name == name)?.Description.Split(':')[0] switch
        {
            { Length: > 0 and <= LongestLabel } label => label,
            null when IsSum(name) && (studyCase.Objectives.Count == 1 || name.Length > LongestLabel) => "Weighted sum",
            _ => name,
        };

    public static Axis AxisOf(this CaseResult studyCase, string name) => new(studyCase.LabelOf(name), studyCase.UnitOf(name));

    /// <summary>A column headed by a figure's own name, as a manifest writes it.</summary>
    public static TableColumn ColumnOf(this CaseResult studyCase, string name) =>
        new(IsSum(name) && name.Length > LongestLabel ? studyCase.LabelOf(name) : name, studyCase.UnitOf(name));

    private static bool IsSum(string name) => name.Contains(' ', StringComparison.Ordinal);
}
