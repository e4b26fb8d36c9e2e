namespace Mizan.Optimizers;

/// <summary>
/// Tries every design if the budget allows, which proves the optimum; else lays ever finer grids around the best point. It is for
/// a few variables: with more, each grid spans only some of them, and a narrow valley between its lines goes unseen. It draws
/// no random numbers, so all its runs are the same.
/// </summary>
[Optimizer("grid-search", "Every design if the budget allows, else ever finer grids around the best")]
internal sealed class GridSearch : IOptimizer
{
    private const int LeastLevels = 3;
    private const double FinestWidth = 1e-12;

    [Description("Points in each iteration"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("The share of the budget that one grid may take, when not every design can be tried"), Fraction]
    public double GridShare { get; init; } = 0.1;

    [Description("The width of each grid as a share of the one before"), Fraction]
    [Range(0d, 1d, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public double Shrink { get; init; } = 0.5;

    public async Task RunAsync(ISearch search)
    {
        double budget = search.EvaluationBudget ?? ((double)search.IterationBudget.GetValueOrDefault() * Population);
        Side[] sides = [.. search.Variables.Select((variable, d) => new Side(d, variable))];
        double[] centre = search.Point(d => search.Lower[d] + (search.Range(d) / 2));
        if (Size(sides, long.MaxValue) <= budget)
        {
            await TryAsync(search, Grid(sides, long.MaxValue, centre));
            return;
        }

        double room = Math.Max(LeastLevels, GridShare * budget);
        for (double width = 1; ; width = width > FinestWidth ? width * Shrink : 1)
        {
            foreach (var group in Groups(sides, room))
            {
                var window = Array.ConvertAll(group, side => side.Around(centre[side.Index], width));
                if (!await TryAsync(search, Grid(window, MostLevels(window, room), centre))) return;
                centre = [.. search.Best.Point];
            }
        }
    }

    /// <summary>Returns false if the budget ran out first.</summary>
    private async Task<bool> TryAsync(ISearch search, IEnumerable<double[]> points)
    {
        foreach (double[][] batch in points.Chunk(Population))
        {
            if (!search.NextIteration()) return false;
            await search.EvaluateAsync(batch);
        }
        return true;
    }

    /// <summary>The sides in order, as many together as leave room for three levels of each.</summary>
    private static IEnumerable<Side[]> Groups(Side[] sides, double room)
    {
        for (int start = 0, end = 1; start < sides.Length; start = end++)
        {
            while (end < sides.Length && Size(sides[start..(end + 1)], LeastLevels) <= room) end++;
            yield return sides[start..end];
        }
    }

    private static long MostLevels(Side[] sides, double room)
    {
        var (fits, tooMany) = ((long)LeastLevels, (long)room + 1);
        while (tooMany - fits > 1)
        {
            long middle = (fits + tooMany) / 2;
            (fits, tooMany) = Size(sides, middle) <= room ? (middle, tooMany) : (fits, middle);
        }
        return fits;
    }

    private static double Size(Side[] sides, long levels) => sides.Aggregate(1.0, (size, side) => size * side.Count(levels));

    /// <summary>Every combination of the sides' levels; the other variables stay at the centre.</summary>
    private static IEnumerable<double[]> Grid(Side[] sides, long levels, double[] centre)
    {
        for (long number = 0, size = (long)Size(sides, levels); number < size; number++)
        {
            double[] point = [.. centre];
            long rest = number;
            foreach (var side in sides)
            {
                (rest, long level) = Math.DivRem(rest, side.Count(levels));
                point[side.Index] = side.Value(level, levels);
            }
            yield return point;
        }
    }
}
