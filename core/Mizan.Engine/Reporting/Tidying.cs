using System.Text.RegularExpressions;

namespace Mizan.Engine;

/// <summary>Keeps the promises of <see cref="ReportDocument"/>, whatever a topology described, so that no report need check them.</summary>
internal sealed partial class Tidying
{
    /// <summary>The letters that the categories under a narrow chart may have, were all as long as the longest.</summary>
    private const int LettersAcross = 48;
    private const int LongestCategory = 30;
    private readonly HashSet<string> chartIds = [];
    private readonly HashSet<string> tableIds = [];

    public List<ReportSection> Apply(List<ReportSection> sections) => sections.ConvertAll(section => section with
    {
        Tables = [.. section.Tables.Where(table => table is { Rows.Count: > 0, Columns.Count: > 0 }).Select(Tidy)],
        Charts = [.. section.Charts.Select(Tidy).OfType<Chart>()],
    });

    private static string Unique(string id, HashSet<string> taken)
    {
        string words = NotAWord().Replace(id.ToLowerInvariant(), "-").Trim('-');
        string stem = words == "" ? "untitled" : words[..Math.Min(words.Length, 60)], unique = stem;
        for (int copy = 2; IsDevice().IsMatch(unique) || !taken.Add(unique); copy++) unique = FormattableString.Invariant($"{stem}-{copy}");
        return unique;
    }

    private Table Tidy(Table table) => table with
    {
        Id = Unique(table.Id, tableIds),
        Caption = table.Caption is "" ? null : table.Caption,
        Rows = [.. table.Rows.Select(row => table.Columns.Select((_, i) => row.ElementAtOrDefault(i) ?? "").ToList())],
    };

    /// <summary>Null for a chart with nothing to draw.</summary>
    private Chart? Tidy(Chart chart)
    {
        var series = chart.Series.Select(each => Tidy(each, chart))
            .Where(each => each.Mark == Mark.HeatMap
                ? each.Z?.Any(double.IsFinite) == true
                : each.Y.Any(double.IsFinite) && each.X?.Any(double.IsFinite) == true).ToList();
        if (series.Count == 0) return null;
        var depth = chart.Z is null ? null : Tidy(chart.Z);
        chart = chart with { Id = Unique(chart.Id, chartIds), X = Tidy(chart.X), Y = Tidy(chart.Y), Z = depth, Series = series };

        bool isCrowded = chart is { X.Categories: { Count: > 0 and <= 30 } names, Y.Categories: null }
            && names.Count * names.Max(name => name.Length) > LettersAcross;
        return isCrowded && series.TrueForAll(each => each.Mark is Mark.Bars or Mark.StackedBars)
            ? chart with { X = chart.Y, Y = chart.X, Series = series.ConvertAll(each => each with { X = each.Y, Y = each.X ?? [] }) }
            : chart;
    }

    private static Axis Tidy(Axis axis)
    {
        var (factor, symbol) = NumberText.Shown(axis.Unit);
        return axis with
        {
            Unit = symbol,
            Min = axis.Min * factor,
            Max = axis.Max * factor,
            Categories = axis.Categories?.Select(name => Prose.Shorten(name, LongestCategory)).ToList(),
        };
    }

    private static ChartSeries Tidy(ChartSeries series, Chart chart)
    {
        int across = series.X?.Count
            ?? (series.Mark == Mark.HeatMap ? (series.Z?.Count ?? 0) / Math.Max(1, series.Y.Count) : series.Y.Count);
        var (columns, rows, cells) = series.Mark switch
        {
            Mark.HeatMap => (across, series.Y.Count, across * series.Y.Count),
            Mark.Box => (5, 1, 0),
            _ => (across, across, across),
        };
        return series with
        {
            X = Fit(series.X ?? [.. Enumerable.Range(0, columns).Select(i => (double)i)], columns, chart.X),
            Y = Fit(series.Y, rows, chart.Y),
            Z = series.Z is null ? null : Fit(series.Z, cells, chart.Z ?? new("")),
            Lower = series.Lower is null ? null : Fit(series.Lower, rows, chart.Y),
            Upper = series.Upper is null ? null : Fit(series.Upper, rows, chart.Y),
            Labels = series.Labels?.Concat(Enumerable.Repeat("", cells)).Take(cells).ToList(),
        };
    }

    /// <summary>So many values as an axis shows them, with NaN for those that are lacking or that it cannot show.</summary>
    private static double[] Fit(IReadOnlyList<double> values, int count, Axis axis)
    {
        double factor = NumberText.Shown(axis.Unit).Factor, least = axis.Scale == AxisScale.Logarithmic ? 0 : double.NegativeInfinity;
        double[] shown = new double[count];
        for (int i = 0; i < count; i++)
            shown[i] = i < values.Count && values[i] > least && double.IsFinite(values[i]) ? values[i] * factor : double.NaN;
        return shown;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotAWord();

    /// <summary>Names that Windows allows no file.</summary>
    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$")]
    private static partial Regex IsDevice();
}
