namespace Mizan.Engine;

/// <summary>Cuts a chart's long series down to what an eye can use, so that stored details and reports stay small at any step.</summary>
internal static class ChartThinning
{
    /// <summary>The hours of a leap year.</summary>
    private const int MostPoints = 8784;
    private const int MostAtFullPrecision = 500;

    public static ChartSeries Thin(ChartSeries series)
    {
        int size = (series.Y.Count + MostPoints - 1) / MostPoints;
        if (size <= 1 || series.Mark == Mark.HeatMap)
            return series with { Y = Round(series.Y), Z = series.Z is null ? null : Round(series.Z) };

        // A curve is averaged, which keeps its area; separate points are sampled, since their mean is not one of them.
        Func<double[], double> merge = series.Mark is Mark.Points or Mark.Highlight ? block => block[0] : block => block.Average();
        IReadOnlyList<double>? Merge(IReadOnlyList<double>? values) => values is null ? null : Round([.. values.Chunk(size).Select(merge)]);
        return series with
        {
            X = [.. (series.X ?? series.Y.Select((_, i) => (double)i)).Chunk(size).Select(block => block[0])],
            Y = Merge(series.Y) ?? [],
            Z = Merge(series.Z),
            Lower = Merge(series.Lower),
            Upper = Merge(series.Upper),
            Labels = null,
        };
    }

    /// <summary>To five significant digits of the range that the values span.</summary>
    private static IReadOnlyList<double> Round(IReadOnlyList<double> values)
    {
        if (values.Count <= MostAtFullPrecision) return values;
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double least = known.Min(), range = known.Max() - least;
        // Values over many decades may be meant for a logarithmic axis.
        if (least > 0 && range > 1e4 * least) return values;
        int decimals = NumberText.DecimalsFor(range > 0 ? range : least, 5);
        return decimals == 15 ? values : [.. values.Select(value => Math.Round(value, decimals) + 0.0)];
    }
}
