using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>The answer of a sweep: its cases side by side.</summary>
internal sealed class SweepSection
{
    private const int MostVariables = 8;
    private const int MostLines = 8;
    private const int MostBars = 30;
    private const int MostPoints = 2000;
    private readonly List<string> paths;

    public SweepSection(IReadOnlyList<CaseResult> cases)
    {
        paths = [.. cases[0].Settings.Select(setting => setting.Key)];
        var writers = paths.ConvertAll(path => Settings.Writer([.. cases.Select(each => each.Settings[path])]));
        Cases = [.. cases.Select(
            (each, i) => new SweptCase(i + 1, each, [.. paths.Zip(writers, (path, write) => write(each.Settings[path]))]))];
    }

    public List<SweptCase> Cases { get; }

    public string Describe(SweptCase each) => Invariant($"Case {each.Number}: {Name(each, paths)}");

    public ReportSection Compose()
    {
        var variables = Names(each => each.Variables.Select(variable => variable.Name));
        if (variables.Count > MostVariables) variables.Clear();
        var objectives = Names(each => each.Objectives.Select(objective => objective.Name));
        var figures = objectives.Union(Names(each => each.TableFigures().Select(figure => figure.Name))).Take(MostVariables).ToList();
        int infeasible = Cases.Count(each => each.Result.Best is not { Feasible: true });
        return new("sweep", "The sweep")
        {
            Lead = $"{Prose.Count(Cases.Count, "case")} over {Prose.List(paths.ConvertAll(Settings.Label))}, each optimized on its own. "
                + (infeasible == 0
                    ? "Every case has a feasible design."
                    : Invariant($"No feasible design was found in {infeasible:N0} of them.")),
            Tone = infeasible == 0 ? Tone.Good : Tone.Bad,
            Warnings = [.. Warnings()],
            Tables =
            [
                Cases.Tabulate("sweep", "The best design of each case",
                [
                    new("Case", each => each.Number),
                    .. paths.Select((path, i) => new Field<SweptCase>(Settings.Label(path), each => each.Values[i])),
                    .. variables.Union(figures).Select(name =>
                        new Field<SweptCase>(Owner(name).ColumnOf(name), each => Cells.Number(each.ValueOf(name)))),
                    infeasible == 0 ? null : new("Limits", each => Cells.Limits(each.Result.Best)),
                ]) with { IsHeadline = true },
            ],
            Charts = [.. objectives.Take(4).Union(variables).Select(Trend), .. Fronts()],
        };
    }

    private List<string> Names(Func<CaseResult, IEnumerable<string>> of) => [.. Cases.SelectMany(each => of(each.Result)).Distinct()];

    /// <summary>A case that knows a figure; a sweep may change the system, and with it what there is to know.</summary>
    private CaseResult Owner(string name) => (Cases.Find(each => each.ValueOf(name) is not null) ?? Cases[0]).Result;

    private string Name(SweptCase each, IEnumerable<string> of) =>
        string.Join(", ", of.Select(path => $"{Settings.Label(path)} = {each.Values[paths.IndexOf(path)]}"));

    private static List<string> OnBounds(CaseResult result) => result.Best is { } design
        ? [.. result.Variables.Where(variable => DesignTables.BoundOf(variable, design) != "").Select(variable => variable.Name)]
        : [];

    private IEnumerable<string> Warnings()
    {
        var bounded = Cases.ConvertAll(each => OnBounds(each.Result)).FindAll(names => names.Count > 0);
        string variables = Prose.Some([.. bounded.SelectMany(names => names).Distinct()]);
        if (bounded.Count > 0) yield return $"On a bound in {Prose.Count(bounded.Count, "case")}: {variables}.";
        var raised = Cases.SelectMany(each =>
            (each.Result.Details?.Warnings ?? []).Concat(each.Result.Comparison?.Warnings ?? []).Select(text => (each.Number, text)))
            .GroupBy(each => each.text, each => Invariant($"{each.Number}")).ToList();
        foreach (var same in raised.Take(MostLines))
            yield return same.Count() == Cases.Count
                ? same.Key
                : $"{(same.Count() == 1 ? "Case" : "Cases")} {Prose.Some([.. same])}: {same.Key}";
        if (raised.Count > MostLines) yield return $"The cases have {Prose.Count(raised.Count - MostLines, "further warning")}.";
    }

    /// <summary>A figure along the swept number that has the most values; where there is none, case by case.</summary>
    private Chart Trend(string name)
    {
        double Value(SweptCase each) => each.Result.Best is { Feasible: true } ? each.ValueOf(name) ?? double.NaN : double.NaN;
        var chart = new Chart($"sweep-{name}", $"{Owner(name).LabelOf(name)} over the sweep", new("Case"), Owner(name).AxisOf(name), [])
        {
            Caption = Cases.Exists(each => each.Result.Best is not { Feasible: true })
                ? "Cases without a feasible design are left blank."
                : null,
        };
        string? along = paths.Where(path => Cases.TrueForAll(each => Settings.Number(each.Result.Settings[path]) is not null))
            .MaxBy(path => Cases.DistinctBy(each => Settings.Number(each.Result.Settings[path])).Count());
        var lines = Cases.GroupBy(each => Name(each, paths.Where(path => path != along))).ToList();
        if (along is not null && lines.Count <= MostLines && lines.Count < Cases.Count && Cases.Count <= MostPoints)
        {
            double At(SweptCase each) => Settings.Number(each.Result.Settings[along]) ?? double.NaN;
            ChartSeries Line(string label, List<SweptCase> rising) =>
                new(label == "" ? "Best design" : label, Mark.Line, rising.ConvertAll(Value)) { X = rising.ConvertAll(At) };
            return chart with { X = new(Settings.Label(along)), Series = lines.ConvertAll(line => Line(line.Key, [.. line.OrderBy(At)])) };
        }
        var shown = Cases.Take(MostPoints).ToList();
        var bars = new ChartSeries("Best design", Mark.Bars, shown.ConvertAll(Value));
        return Cases.Count <= MostBars
            ? chart with { X = new("") { Categories = Cases.ConvertAll(each => each.Label) }, Series = [bars] }
            : chart with { Series = [bars with { Mark = Mark.Points, X = shown.ConvertAll(each => (double)each.Number) }] };
    }

    private IEnumerable<Chart> Fronts()
    {
        var first = Cases[0].Result;
        if (first.Objectives is not [var x, var y, ..] || Cases.Count > MostLines
            || Cases.Exists(each => !each.Result.Objectives.SequenceEqual(first.Objectives))) yield break;
        yield return new("sweep-fronts", "The front of each case", first.AxisOf(x.Name), first.AxisOf(y.Name),
            Cases.ConvertAll(each => FrontSection.Series(each.Label, Mark.Points, each.Result.Front ?? [], 0, 1)))
        {
            Caption = $"By {Prose.List(paths.ConvertAll(Settings.Label))}.",
        };
    }
}

/// <summary>A case of a sweep.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Result">What was found.</param>
/// <param name="Values">The value of each swept path, written out.</param>
internal sealed record SweptCase(int Number, CaseResult Result, IReadOnlyList<string> Values)
{
    public string Label => string.Join(", ", Values);

    public double? ValueOf(string name) => Result.ValueOf(Result.Best, name);
}
