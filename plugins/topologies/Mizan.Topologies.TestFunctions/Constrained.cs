namespace Mizan.Topologies;

/// <summary>Two classic problems that bring their own constraints, g1 ≤ 0 and so on.</summary>
internal static class Constrained
{
    /// <summary>A cubic on a thin crescent between two circles. The optimum is at their lower crossing, where x1 = 14.095.</summary>
    public static void DefineG06(IModelBuilder model)
    {
        var x1 = model.AddVariable(new("x1", 13, 100));
        var x2 = model.AddVariable(new("x2", 0, 100));
        TestFunction.AddValue(model, -6961.81387558015, x => Cube(x[x1] - 10) + Cube(x[x2] - 20));
        Require(model, "g1", "How far inside the first circle", x => 100 - Square(x[x1] - 5) - Square(x[x2] - 5));
        Require(model, "g2", "How far outside the second circle", x => Square(x[x1] - 6) + Square(x[x2] - 5) - 82.81);
    }

    /// <summary>
    /// The cost of a cylinder with domed ends, whose plates come in sixteenths of an inch. At the optimum the shell has 13 of
    /// them and the heads 7, and both the shell's strength and the volume are just enough.
    /// </summary>
    public static void DefinePressureVessel(IModelBuilder model)
    {
        const double Sixteenth = 0.0625;
        var shell = model.AddVariable(new("x1", Sixteenth, 99 * Sixteenth, Sixteenth, "in"));
        var head = model.AddVariable(new("x2", Sixteenth, 99 * Sixteenth, Sixteenth, "in"));
        var radius = model.AddVariable(new("x3", 10, 200, unit: "in"));
        var length = model.AddVariable(new("x4", 10, 200, unit: "in"));
        TestFunction.AddValue(model, 6059.7143350484, x =>
            (0.6224 * x[shell] * x[radius] * x[length]) + (1.7781 * x[head] * Square(x[radius]))
            + (3.1661 * Square(x[shell]) * x[length]) + (19.84 * Square(x[shell]) * x[radius]));
        Require(model, "g1", "Thickness that the shell lacks", x => (0.0193 * x[radius]) - x[shell]);
        Require(model, "g2", "Thickness that the heads lack", x => (0.00954 * x[radius]) - x[head]);
        Require(model, "g3", "Share of 1,296,000 cubic inches that the volume lacks",
            x => 1 - (Math.PI * Square(x[radius]) * (x[length] + (4 * x[radius] / 3)) / 1_296_000));
    }

    private static void Require(IModelBuilder model, string name, string description, Formula formula) =>
        model.RequireAtMost(model.Derive(name, "", description, formula), 0);

    private static double Square(double x) => x * x;

    private static double Cube(double x) => x * x * x;
}
