namespace Mizan.Optimizers;

/// <summary>The stretch of one variable that a grid spans, with evenly spaced levels from end to end.</summary>
internal sealed class Side(int index, Variable variable, double from, double to)
{
    private readonly double[]? choices = variable.Choices?.Where(choice => choice >= from && choice <= to).ToArray();

    public Side(int index, Variable variable)
        : this(index, variable, variable.Min, variable.Snap(variable.Max))
    {
    }

    public int Index => index;

    /// <summary>A share of this side about a value, moved to fit inside; never so narrow as to miss the next steps.</summary>
    public Side Around(double centre, double width)
    {
        double span = Math.Max(width * (to - from), 2 * variable.Step);
        double start = Math.Max(from, Math.Min(variable.Snap(centre) - (span / 2), to - span));
        return new(index, variable, variable.Snap(start), variable.Snap(start + span));
    }

    /// <summary>The number of levels: as many as are wanted, unless the stretch holds fewer values.</summary>
    public long Count(long wanted) =>
        choices is not null ? Math.Min(wanted, choices.Length)
        : from == to ? 1
        : variable.Step == 0 ? wanted
        : (long)Math.Min(wanted, Math.Round((to - from) / variable.Step) + 1);

    public double Value(long level, long wanted)
    {
        double share = level == 0 ? 0 : (double)level / (Count(wanted) - 1);
        return choices?[Notation.Round(share * (choices.Length - 1))] ?? variable.Snap(from + (share * (to - from)));
    }
}
