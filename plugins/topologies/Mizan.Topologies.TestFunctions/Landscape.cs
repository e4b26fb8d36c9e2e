namespace Mizan.Topologies;

/// <summary>A function of any number of variables, whose least value is 0.</summary>
/// <param name="Function">Its value at z.</param>
/// <param name="Bound">The box is ± this in every coordinate.</param>
/// <param name="Optimum">Every coordinate of the point where it is 0.</param>
internal sealed record Landscape(Func<ReadOnlySpan<double>, double> Function, double Bound, double Optimum = 0)
{
    /// <summary>Whether it has lower values outside its box. What is moved out on one side then comes in on the other.</summary>
    private bool Wraps { get; init; }

    public static Landscape? Of(FunctionName name) => name switch
    {
        FunctionName.Sphere => new(Sphere, 100),
        FunctionName.Rastrigin => new(Rastrigin, 5.12),
        FunctionName.Rosenbrock => new(Rosenbrock, 30, Optimum: 1),
        FunctionName.Ackley => new(Ackley, 32.768),
        FunctionName.Griewank => new(Griewank, 600),
        FunctionName.Schwefel => new(Schwefel, 500, Optimum: 420.968746359982) { Wraps = true },
        _ => null,
    };

    /// <summary>Defines f(z), with z = optimum + rotation (x − moved optimum).</summary>
    public void Define(IModelBuilder model, int dimension, double shift, Rotation? rotation)
    {
        double[] moved = [.. Enumerable.Range(0, dimension).Select(d => Wrap(Optimum + ((d % 2 == 0 ? shift : -shift) * Bound)))];
        TestFunction.AddVariables(model, dimension, -Bound, Bound);
        TestFunction.AddValue(model, 0, design =>
        {
            var x = design.Values;
            Span<double> z = stackalloc double[dimension];
            for (int d = 0; d < z.Length; d++) z[d] = x[d] - moved[d];
            rotation?.Apply(z);
            for (int d = 0; d < z.Length; d++) z[d] = Wrap(z[d] + Optimum);
            return Function(z);
        });
    }

    // The slack keeps a point on the bound from crossing it by rounding.
    private double Wrap(double z) => Wraps && Math.Abs(z) > Bound + 1e-9 ? Math.IEEERemainder(z, 2 * Bound) : z;

    private static double Sphere(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double x in z) sum += x * x;
        return sum;
    }

    private static double Rastrigin(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double x in z) sum += (x * x) - (10 * Math.Cos(2 * Math.PI * x)) + 10;
        return sum;
    }

    private static double Rosenbrock(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int d = 0; d + 1 < z.Length; d++)
        {
            double across = z[d + 1] - (z[d] * z[d]), along = z[d] - 1;
            sum += (100 * across * across) + (along * along);
        }
        return sum;
    }

    private static double Ackley(ReadOnlySpan<double> z)
    {
        double ripples = 0;
        foreach (double x in z) ripples += Math.Cos(2 * Math.PI * x);
        return (20 * (1 - Math.Exp(-0.2 * Math.Sqrt(Sphere(z) / z.Length)))) + (Math.E - Math.Exp(ripples / z.Length));
    }

    private static double Griewank(ReadOnlySpan<double> z)
    {
        double product = 1;
        for (int d = 0; d < z.Length; d++) product *= Math.Cos(z[d] / Math.Sqrt(d + 1));
        return (Sphere(z) / 4000) + (1 - product);
    }

    private static double Schwefel(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double x in z) sum += 418.9828872724338 - (x * Math.Sin(Math.Sqrt(Math.Abs(x))));
        return sum;
    }
}
