namespace Mizan.Topologies;

/// <summary>
/// Minimises c·x, for costs of 0 or more, within bounds on each x and on a few sums of them, by the dual simplex method on a
/// dense tableau. Each sum is one more variable, basic at first, so the start with every x at its least is dual feasible.
/// The objective only rises from there: wherever the method stops, it is a lower bound.
/// </summary>
internal sealed class LinearProgram(double[] costs, IReadOnlyList<(double Min, double Max)> ranges)
{
    private const double Tolerance = 1e-9;
    private readonly List<(double Min, double Max)> bounds = [.. ranges];

    /// <summary>Row i says how basic variable i changes with each nonbasic one.</summary>
    private readonly List<double[]> tableau = [];
    private readonly List<int> basic = [];
    private readonly int[] nonbasic = [.. Enumerable.Range(0, costs.Length)];

    /// <summary>The bound at which each nonbasic variable stands.</summary>
    private readonly double[] values = [.. ranges.Select(range => range.Min)];
    private readonly double[] reducedCosts = [.. costs];

    public void Require(double[] coefficients, double min, double max)
    {
        // Rows are scaled alike, so that one tolerance serves kWh a year and counts.
        double scale = coefficients.Max(Math.Abs) is > 0 and var largest ? largest : 1;
        tableau.Add(Array.ConvertAll(coefficients, each => each / scale));
        basic.Add(bounds.Count);
        bounds.Add((min / scale, max / scale));
    }

    /// <summary>The least cost, or null if the bounds cannot all be kept.</summary>
    public double? Minimize()
    {
        // Choosing by the least index (Bland's rule) rules out cycles; the limit is for rounding alone.
        for (int pivots = 0; pivots < 1000 * bounds.Count && Leaving() is var (row, target, direction); pivots++)
        {
            if (Entering(tableau[row], direction) is not { } column) return null;
            Pivot(row, column);
            (basic[row], nonbasic[column], values[column]) = (nonbasic[column], basic[row], target);
        }
        return Evaluate(reducedCosts);
    }

    private double Evaluate(double[] row)
    {
        double sum = 0;
        for (int column = 0; column < row.Length; column++) sum += row[column] * values[column];
        return sum;
    }

    /// <summary>A basic variable outside its bounds, the bound that it breaks, and whether it must rise (1) or fall (−1).</summary>
    private (int Row, double Target, int Direction)? Leaving()
    {
        foreach (int row in Enumerable.Range(0, basic.Count).OrderBy(row => basic[row]))
        {
            double value = Evaluate(tableau[row]), slack = Tolerance * (1 + Math.Abs(value));
            var (min, max) = bounds[basic[row]];
            if (value < min - slack) return (row, min, 1);
            if (value > max + slack) return (row, max, -1);
        }
        return null;
    }

    /// <summary>Of the nonbasic variables that can move the row that way, the one that does so most cheaply.</summary>
    private int? Entering(double[] row, int direction)
    {
        (double Ratio, int Variable, int Column)? best = null;
        for (int column = 0; column < row.Length; column++)
        {
            var (min, max) = bounds[nonbasic[column]];
            int freedom = min == max ? 0 : values[column] == min ? 1 : -1;
            if (row[column] * freedom * direction < 1e-12) continue;
            var candidate = (Math.Abs(reducedCosts[column] / row[column]), nonbasic[column], column);
            if (best is not { } known || candidate.CompareTo(known) < 0) best = candidate;
        }
        return best?.Column;
    }

    /// <summary>Solves a row for a nonbasic variable, and puts that into every other row and the costs.</summary>
    private void Pivot(int row, int column)
    {
        double[] solved = tableau[row];
        double pivot = solved[column];
        for (int i = 0; i < solved.Length; i++) solved[i] = i == column ? 1 / pivot : -solved[i] / pivot;
        foreach (double[] other in tableau.Append(reducedCosts).Where(other => other != solved && other[column] != 0))
        {
            double factor = other[column];
            other[column] = 0;
            for (int i = 0; i < other.Length; i++) other[i] += factor * solved[i];
        }
    }
}
