namespace Mizan.Testing;

/// <summary>A small problem on which an optimizer is tried.</summary>
/// <param name="Title">How messages name it.</param>
/// <param name="Variables">The box.</param>
/// <param name="Error">The objective; 0 at the optimum, where that matters.</param>
internal sealed record Landscape(string Title, Variable[] Variables, Func<ReadOnlySpan<double>, double> Error)
{
    private const int Dimension = 10;
    private const double Bound = 100;

    /// <summary>What must not exceed 0, if anything.</summary>
    public Func<ReadOnlySpan<double>, double>? Excess { get; init; }

    /// <summary>Variables of unlike sizes, in a box that does not hold the origin, as a real system's are.</summary>
    public static Landscape Plain { get; } =
        Bowl("a plain problem", new("a", 100, 5000), new("b", 2, 3), new("c", -40, -10), new("d", 0, 0.01));

    /// <summary>Three single valleys, smooth, pointed and slanting, whose optimum is moved by a share of half the range.</summary>
    public static Landscape[] Valleys(double shift) =>
    [
        Shifted("the sphere", shift, (z, _) => z * z),
        Shifted("a cone", shift, (z, _) => Math.Abs(z)),
        Shifted("a ridge", shift, (_, sumSoFar) => sumSoFar * sumSoFar),
    ];

    /// <summary>The squared distance, in shares of each range, from the point that lies 30% along every side.</summary>
    public static Landscape Bowl(string title, params Variable[] variables) => new(title, variables, x =>
    {
        double sum = 0;
        for (int d = 0; d < x.Length; d++) sum += Math.Pow(Share(variables[d], x[d]) - 0.3, 2);
        return sum;
    });

    /// <summary>Declares the error, and two objectives that trade the first variable; the optimum is on their front.</summary>
    public void Define(IModelBuilder model)
    {
        foreach (var variable in Variables) model.AddVariable(variable);
        var error = model.Derive("error", "", "", design => Error(design.Values));
        model.Derive("f1", "", "", design => design[error] + Share(Variables[0], design.Values[0]));
        model.Derive("f2", "", "", design => design[error] - Share(Variables[0], design.Values[0]));
        if (Excess is { } excess) model.RequireAtMost(model.Derive("excess", "", "", design => excess(design.Values)), 0);
    }

    private static double Share(Variable variable, double x) => x == variable.Min ? 0 : (x - variable.Min) / (variable.Max - variable.Min);

    private static Landscape Shifted(string title, double shift, Func<double, double, double> term) =>
        new(title, [.. Enumerable.Range(1, Dimension).Select(d => new Variable(FormattableString.Invariant($"x{d}"), -Bound, Bound))], x =>
        {
            double error = 0, sumSoFar = 0;
            for (int d = 0; d < x.Length; d++)
            {
                double z = x[d] - ((d % 2 == 0 ? shift : -shift) * Bound);
                error += term(z, sumSoFar += z);
            }
            return error;
        });
}
