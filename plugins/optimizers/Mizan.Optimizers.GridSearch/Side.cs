namespace Mizan.Optimizers;

/// <summary>The stretch of one variable that a grid spans, with evenly spaced levels from end to end.</summary>
internal sealed record Side(int Index, Variable Variable, double From, double To)
{
    public Side(int index, Variable variable)
        : this(index, variable, variable.Min, variable.Snap(variable.Max))
    {
    }

    /// <summary>A share of the variable's range about a value, moved to fit inside; never so narrow as to miss the next steps.</summary>
    public Side Around(double centre, double width)
    {
        double span = Math.Max(width * (Variable.Max - Variable.Min), 2 * Variable.Step);
        double from = Math.Max(Variable.Min, Math.Min(centre - (span / 2), To - span));
        return this with { From = Variable.Snap(from), To = Variable.Snap(from + span) };
    }

    /// <summary>The number of levels: as many as are wanted, unless the stretch holds fewer values.</summary>
    public long Count(long wanted) =>
        From == To ? 1 : Variable.Step == 0 ? wanted : (long)Math.Min(wanted, Math.Round((To - From) / Variable.Step) + 1);

    public double Value(long level, long wanted) => level == 0 ? From : Variable.Snap(From + ((To - From) * level / (Count(wanted) - 1)));
}
