namespace Mizan.Engine;

/// <summary>A Pareto front, with the point that was chosen.</summary>
internal static class FrontSection
{
    private const int MostInBrief = 10;
    private const int MostPoints = 1000;
    private const int MostViews = 6;

    public static ReportSection? Of(CaseResult studyCase)
    {
        if (studyCase is not { Front: { Count: > 0 } front, Best: { } best }) return null;
        var points = front.Select((design, i) => new Point(i + 1, design, design.Objectives.SequenceEqual(best.Objectives))).ToList();
        var brief = Spread(points, MostInBrief - 1).Union(points.Where(point => point.IsChosen)).OrderBy(point => point.Number).ToList();
        var axes = Enumerable.Range(0, studyCase.Objectives.Count).ToList();
        var views = axes.SelectMany(x => axes.Skip(x + 1).Select(y => (x, y))).Take(MostViews);
        var charts = views.Select(view => Draw(studyCase, best, view.x, view.y, null));
        if (axes.Count > 2) charts = charts.Append(Draw(studyCase, best, 0, 1, 2));
        return new("front", "Pareto front")
        {
            Lead = front.Count == 1
                ? "One design is best in every objective, so there is nothing to trade."
                : $"None of these {Prose.Count(front.Count, "design")} can be bettered in one objective without losing in another.",
            Tables = points.Count <= MostInBrief
                ? [Tabulate(studyCase, points, "front", "Pareto front") with { IsHeadline = true }]
                :
                [
                    Tabulate(studyCase, brief, "front-in-brief", "Along the front") with { IsHeadline = true },
                    Tabulate(studyCase, points, "front", "The whole front"),
                ],
            Charts = front.Count == 1 ? [] : [.. charts],
        };
    }

    public static ChartSeries Series(string name, Mark mark, IReadOnlyList<DesignResult> designs, int x, int y, int? z = null)
    {
        var shown = Spread(designs, MostPoints).ToList();
        List<double> Values(int k) => shown.ConvertAll(design => design.Objectives[k] ?? double.NaN);
        return new(name, mark, Values(y)) { X = Values(x), Z = z is int depth ? Values(depth) : null };
    }

    /// <summary>So many items at even steps, the first and the last among them.</summary>
    private static IEnumerable<T> Spread<T>(IReadOnlyList<T> items, int count) =>
        items.Count <= count ? items : Enumerable.Range(0, count).Select(i => items[i * (items.Count - 1) / (count - 1)]);

    private static Table Tabulate(CaseResult studyCase, List<Point> points, string id, string title)
    {
        var names = studyCase.Objectives.Select(objective => objective.Name)
            .Union(studyCase.Variables.Count <= 6 ? studyCase.Variables.Select(variable => variable.Name) : []);
        return points.Tabulate(id, title,
        [
            new("Point", point => new() { Number = point.Number, IsBold = point.IsChosen, Superscript = point.IsChosen ? "*" : null }),
            .. names.Select(name =>
                new Field<Point>(studyCase.ColumnOf(name),
                    point => Cells.Number(studyCase.ValueOf(point.Design, name)) with { IsBold = point.IsChosen })),
        ]) with
        {
            Caption = "* marks the chosen compromise.",
        };
    }

    private static Chart Draw(CaseResult studyCase, DesignResult best, int x, int y, int? z)
    {
        Axis AxisOf(int k) => studyCase.AxisOf(studyCase.Objectives[k].Name);
        var (id, title) = z is not null ? ("front-3d", "The front in three objectives")
            : studyCase.Objectives.Count == 2 ? ("front", "Pareto front")
            : (FormattableString.Invariant($"front-{x + 1}-{y + 1}"),
                $"The front: {studyCase.Objectives[y].Name} against {studyCase.Objectives[x].Name}");
        return new(id, title, AxisOf(x), AxisOf(y),
            [Series("Front", Mark.Points, studyCase.Front ?? [], x, y, z), Series("Chosen", Mark.Highlight, [best], x, y, z)])
        {
            Z = z is int depth ? AxisOf(depth) : null,
        };
    }

    private sealed record Point(int Number, DesignResult Design, bool IsChosen);
}
