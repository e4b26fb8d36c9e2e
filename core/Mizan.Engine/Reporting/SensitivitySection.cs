namespace Mizan.Engine;

/// <summary>What becomes of a design, unchanged, when its inputs turn out otherwise.</summary>
internal static class SensitivitySection
{
    public static ReportSection? Of(CaseResult studyCase)
    {
        if (studyCase is not { Sensitivity.Count: > 0, Best: { } design }) return null;
        List<Variation> variations = [.. studyCase.Sensitivity.GroupBy(each => each.Path).SelectMany(same =>
        {
            var write = Settings.Writer([.. same.Select(each => each.Value)]);
            return same.Select(each => new Variation(Settings.Label(each.Path), write(each.Value), each.Result));
        })];
        var figures = (studyCase.TableFigures() is { Count: > 0 } main ? main : studyCase.Metrics.Take(5))
            .Select(figure => figure.Name).ToList();
        int broken = variations.Count(each => !each.Result.Feasible);
        List<Variation> rows = [new("As designed", "", design), .. variations];
        return new("sensitivity", "Sensitivity")
        {
            Lead = $"The same design under {Prose.Count(variations.Count, "changed input")}, one at a time."
                + (design.Constraints.Count == 0 ? ""
                : broken == 0 ? " It keeps its limits throughout."
                : FormattableString.Invariant($" It breaks a limit under {broken:N0} of them.")),
            Tables =
            [
                rows.Tabulate("sensitivity", "Sensitivity",
                [
                    new("Input", row => row.Value == "" ? row.Input : $"{row.Input} = {row.Value}"),
                    .. figures.Take(1).Select(Figure),
                    .. figures.Take(1).Select(name => new Field<Variation>(
                        new TableColumn("Change", Units.Fraction) { Decimals = 2 },
                        row => Cells.Number(Cells.Change(studyCase.ValueOf(design, name), studyCase.ValueOf(row.Result, name))))),
                    design.Constraints.Count == 0 ? null : new("Limits", row => Cells.Limits(row.Result)),
                    .. figures.Skip(1).Select(Figure),
                ]) with { IsHeadline = true },
            ],
            Charts =
                [.. figures.Take(Math.Max(1, studyCase.Objectives.Count)).Select((name, i) => Tornado(studyCase, variations, name, i))],
        };

        Field<Variation> Figure(string name) => new(studyCase.ColumnOf(name), row => Cells.Number(studyCase.ValueOf(row.Result, name)));
    }

    private static Chart Tornado(CaseResult studyCase, List<Variation> variations, string name, int index)
    {
        double? start = studyCase.ValueOf(studyCase.Best, name);
        var swings = variations.GroupBy(each => each.Input, each => new End(each.Value, studyCase.ValueOf(each.Result, name) - start ?? 0))
            .Select(same => (Input: same.Key, Ends: same.Prepend(new("", 0)).ToList()))
            .Select(each => (each.Input, Down: each.Ends.MinBy(end => end.Change), Up: each.Ends.MaxBy(end => end.Change)))
            .OrderByDescending(swing => swing.Up.Change - swing.Down.Change).ToList();
        ChartSeries[] sides =
            [Side("Greatest fall", swings.ConvertAll(swing => swing.Down)), Side("Greatest rise", swings.ConvertAll(swing => swing.Up))];
        return new(
            index == 0 ? "tornado" : $"tornado-{name}",
            $"What moves {studyCase.ColumnOf(name).Label} most",
            new($"Change in {studyCase.ColumnOf(name).Label}", studyCase.UnitOf(name)),
            new("") { Categories = swings.ConvertAll(swing => swing.Input) },
            [.. sides.Where(side => side.X?.Any(change => change != 0) == true)])
        {
            Caption = $"From {NumberText.Of(start, studyCase.UnitOf(name))} as designed. "
                + "Each bar is labelled with the input's value that gives it.",
        };

        static ChartSeries Side(string side, List<End> ends) => new(side, Mark.StackedBars, [.. ends.Select((_, row) => (double)row)])
        {
            X = ends.ConvertAll(end => end.Change),
            Labels = ends.ConvertAll(end => Prose.Shorten(end.Value, 12)),
        };
    }

    private readonly record struct End(string Value, double Change);

    private sealed record Variation(string Input, string Value, DesignResult Result);
}
