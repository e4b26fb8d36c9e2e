namespace Mizan;

/// <summary>
/// An option that is either a number or, written <c>{ min, max, step }</c>, a variable for the optimizer to choose.
/// <see cref="Design"/> and <see cref="Batch"/> give its value.
/// </summary>
public sealed class Tunable
{
    /// <summary>A fixed value.</summary>
    public Tunable(double value) => Min = Max = value;

    internal Tunable(Variable variable, int index)
    {
        Min = variable.Min;
        Max = variable.Max;
        Index = index;
    }

    /// <summary>The least value that it can take; the value itself where it is fixed.</summary>
    public double Min { get; }

    /// <summary>The greatest value that it can take.</summary>
    public double Max { get; }

    /// <summary>Whether designs can differ in it.</summary>
    public bool IsVariable => Index >= 0;

    internal int Index { get; } = -1;

    /// <summary>A fixed value.</summary>
    public static implicit operator Tunable(double value) => new(value);
}
