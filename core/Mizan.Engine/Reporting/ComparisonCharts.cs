using static System.FormattableString;

namespace Mizan.Engine;

/// <summary>The charts of how the optimizers did on one case.</summary>
internal static class ComparisonCharts
{
    /// <summary>A logarithmic axis cannot show a gap of zero.</summary>
    private const double LeastGap = 1e-8;
    private static readonly Axis Evaluations = new("Evaluations") { Scale = AxisScale.Logarithmic };

    public static IEnumerable<Chart> Of(CaseResult studyCase, Comparison comparison)
    {
        if (comparison.BestFound is double best)
        {
            var measure = comparison.FrontScale is null ? studyCase.AxisOf(comparison.Measure.Name) : new("Hypervolume");
            var curves = Curves(comparison, value => value);
            // A lone line gets no legend, so its axis says whose it is.
            string whose = curves.Where(curve => curve.Y.Any(double.IsFinite)).ToList() is [var lone] && comparison.Optimizers.Count > 1
                ? $", {lone.Name}"
                : "";
            var progress = Scaled(measure with { Label = measure.Label + whose }, curves.SelectMany(curve => curve.Y));
            yield return new("convergence", "Convergence", Evaluations, progress, curves)
            {
                Caption = "The best feasible value so far: the median of all runs, and their quartiles as a band. "
                    + "A line begins once most runs are feasible.",
            };

            var yardstick = new Yardstick(comparison.Measure, comparison.Measure.Sign * best);
            string gapUnit = ComparisonSection.GapUnit(comparison);
            yield return new(
                "convergence-gap",
                "Gap to the best found",
                Evaluations,
                new($"Gap{whose}", gapUnit) { Scale = AxisScale.Logarithmic },
                Curves(comparison, value => Math.Max(LeastGap, yardstick.Gap(comparison.Measure.Sign * value) ?? double.NaN)))
            {
                Caption = $"The same runs, close up. Gaps below {NumberText.Of(LeastGap, gapUnit)} are drawn there.",
            };
            yield return Boxes(studyCase, comparison, measure);
            yield return Successes(comparison);
        }
        if (comparison.Pairs.Count > 0) yield return Pairs(comparison);
    }

    /// <summary>Logarithmic where positive values span more than two decades.</summary>
    public static Axis Scaled(Axis axis, IEnumerable<double> values) =>
        values.Where(double.IsFinite).ToList() is { Count: > 0 } known && known.Min() > 0 && known.Max() > 100 * known.Min()
            ? axis with { Scale = AxisScale.Logarithmic }
            : axis;

    private static List<ChartSeries> Curves(Comparison comparison, Func<double, double> show)
    {
        List<double> Show(IReadOnlyList<double?> values) => [.. values.Select(value => value is double known ? show(known) : double.NaN)];
        return
        [
            .. from each in comparison.Optimizers
               let curve = each.Convergence
               where curve is not null
               select new ChartSeries(each.Label, Mark.Line, Show(curve.Median))
               {
                   X = [.. curve.Evaluations.Select(count => (double)count)],
                   Lower = Show(curve.LowerQuartile),
                   Upper = Show(curve.UpperQuartile),
               },
        ];
    }

    private static Chart Boxes(CaseResult studyCase, Comparison comparison, Axis measure)
    {
        List<string> rows = [];
        List<ChartSeries> boxes = [];
        foreach (var each in comparison.Optimizers)
        {
            double[] values =
            [
                .. studyCase.Optimizers.First(optimizer => optimizer.Label == each.Label).Runs
                    .Where(run => run.Feasible).Select(run => run.Hypervolume ?? run.Objective).OfType<double>().Order(),
            ];
            var quartiles = Enumerable.Range(0, 5).Select(quarter => Descriptive.Quantile(values, quarter / 4.0));
            if (values.Length > 0) boxes.Add(new(each.Label, Mark.Box, [rows.Count]) { X = [.. quartiles] });
            rows.Add(
                values.Length == each.Runs ? each.Label : Invariant($"{Prose.Shorten(each.Label, 16)} ({values.Length} of {each.Runs})"));
        }
        return new(
            "final-results", "Final results", Scaled(measure, boxes.SelectMany(box => box.X ?? [])), new("") { Categories = rows }, boxes)
        {
            Caption = "Boxes span the quartiles, with a line at the median; whiskers reach the best and the worst run."
                + (comparison.Optimizers.Any(each => each.FeasibleShare < 1)
                    ? " Only feasible runs can be drawn; the labels count them."
                    : ""),
        };
    }

    private static Chart Successes(Comparison comparison)
    {
        var all = comparison.Optimizers;
        ChartSeries Bars(string name, Func<OptimizerStatistics, double> share) =>
            new(name, Mark.Bars, [.. all.Select((_, row) => (double)row)]) { X = [.. all.Select(share)] };
        return new(
            "success",
            "Runs that reach each target",
            new("Share of runs", Units.Fraction) { Min = 0, Max = 1 },
            new("") { Categories = [.. all.Select(each => each.Label)] },
            [
                .. all.Any(each => each.FeasibleShare < 1) ? [Bars("Feasible", each => each.FeasibleShare)] : (ChartSeries[])[],
                .. all[0].Targets.Select((target, i) =>
                    Bars($"Within {ComparisonSection.GapText(comparison, target.Gap)}", each => each.Targets[i].SuccessRate)),
            ])
        {
            Caption = "Targets are gaps to the best that any run found.",
        };
    }

    private static Chart Pairs(Comparison comparison)
    {
        var labels = comparison.Optimizers.Select(each => each.Label).ToList();
        int count = labels.Count;
        double[] places = [.. Enumerable.Range(0, count).Select(place => (double)place)];
        double[] chances = [.. Enumerable.Repeat(double.NaN, count * count)];
        string[] marks = [.. Enumerable.Repeat("", count * count)];
        foreach (var pair in comparison.Pairs)
        {
            int first = labels.IndexOf(pair.First), second = labels.IndexOf(pair.Second);
            (int, double)[] mirrored = [((second * count) + first, pair.A12), ((first * count) + second, 1 - pair.A12)];
            foreach (var (cell, chance) in mirrored)
                (chances[cell], marks[cell]) = (chance, (count <= 6 ? NumberText.Fixed(chance, 2) : "") + (pair.Winner is null ? "" : "*"));
        }
        var axis = new Axis("") { Categories = labels };
        return new("pairs", "Who beats whom", axis, axis, [new("A12", Mark.HeatMap, places) { X = places, Z = chances, Labels = marks }])
        {
            Z = new("A12") { Min = 0, Max = 1 },
            Caption =
                "The chance that a run of the row's optimizer beats a run of the column's. * is significant at 5% after Holm's correction.",
        };
    }
}
