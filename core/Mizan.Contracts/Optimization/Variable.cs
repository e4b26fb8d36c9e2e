using System.Text.Json.Serialization;

namespace Mizan;

/// <summary>One side of the box that an optimizer searches.</summary>
public sealed class Variable
{
    private readonly double lastStep;
    private readonly double[]? choices;

    /// <summary>Makes a variable.</summary>
    /// <param name="name">Such as <c>pv.rated_kw</c>.</param>
    /// <param name="min">The lower bound.</param>
    /// <param name="max">The upper bound, not below <paramref name="min"/>.</param>
    /// <param name="step">The spacing of its values from <paramref name="min"/>, or 0 for any real number.</param>
    /// <param name="unit">The unit in which it is shown.</param>
    /// <exception cref="ArgumentException">The bounds are not finite and in order, or the step is negative.</exception>
    public Variable(string name, double min, double max, double step = 0, string unit = "")
    {
        if (!(double.IsFinite(max - min) && min <= max && double.IsFinite(step) && step >= 0))
            throw new ArgumentException($"Variable '{name}' needs finite bounds in order and a step of 0 or more.");
        (Name, Min, Max, Step, Unit) = (name, min, max, step, unit);
        // The slack keeps 0.3 in { min: 0, max: 0.3, step: 0.1 }, where the quotient is 2.9999999999999996.
        lastStep = step > 0 ? Math.Floor(((max - min) / step) + 1e-9) : 0;
    }

    /// <summary>Such as <c>pv.rated_kw</c>.</summary>
    public string Name { get; }

    /// <summary>The lower bound.</summary>
    public double Min { get; }

    /// <summary>The upper bound; it may equal <see cref="Min"/>.</summary>
    public double Max { get; }

    /// <summary>The spacing of its values from <see cref="Min"/>: 1 for a count, 0 for any real number.</summary>
    public double Step { get; }

    /// <summary>The unit in which it is shown; empty for a plain number.</summary>
    public string Unit { get; }

    /// <summary>
    /// The only steps that it takes, rising from <see cref="Min"/> to <see cref="Max"/>, as with buses numbered 2, 3 and 7;
    /// null if it takes them all.
    /// </summary>
    /// <exception cref="ArgumentException">They do not rise from one bound to the other.</exception>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double>? Choices
    {
        get => choices?.AsReadOnly();
        init => choices = value is null ? null
            : value is [var first, ..] && first == Min && value[^1] == Max && value.Zip(value.Skip(1)).All(pair => pair.First < pair.Second)
                ? [.. value]
                : throw new ArgumentException($"The choices of variable '{Name}' must rise from its lower bound to its upper.");
    }

    /// <summary>The allowed value nearest to <paramref name="value"/>; halves go up.</summary>
    public double Snap(double value)
    {
        if (choices is not null) return Nearest(choices, Math.Clamp(value, Min, Max));
        if (Step == 0) return Math.Clamp(value, Min, Max);
        double steps = Math.Clamp(Math.Floor(((value - Min) / Step) + 0.5), 0, lastStep);
        return Math.Min(Min + (steps * Step), Max);
    }

    private static double Nearest(double[] rising, double value)
    {
        if (rising.Length == 1) return rising[0];
        // Choices are mostly evenly spaced, and then the first guess is right.
        int last = rising.Length - 1, above = Math.Clamp(1 + (int)(last * (value - rising[0]) / (rising[last] - rising[0])), 1, last);
        if (value < rising[above - 1] || value > rising[above])
        {
            int found = Array.BinarySearch(rising, value);
            if (found >= 0) return value;
            above = ~found;
        }
        return value - rising[above - 1] < rising[above] - value ? rising[above - 1] : rising[above];
    }
}
