namespace Mizan.Topologies;

internal enum FunctionName
{
    Sphere,
    Rastrigin,
    Rosenbrock,
    Ackley,
    Griewank,
    Schwefel,
    Zdt1,
    Zdt2,
    Zdt3,
    Dtlz2,
    G06,
    PressureVessel,
}

/// <summary>Problems with known answers, on which to try optimizers. The variables are x1, x2 and so on.</summary>
[Topology("test-function", "Benchmark problems with known optima: minimize value, or [f1, f2] for a front")]
internal sealed class TestFunction : ITopology, IValidatableObject
{
    private const int DefaultDimension = 10;
    private const int DefaultObjectives = 3;

    [Description("The problem: zdt1 to dtlz2 have fronts, and g06 and pressure-vessel have constraints")]
    public required FunctionName Function { get; init; }

    [Description("The number of variables; 10 if left out, and fixed for g06 and pressure-vessel"), Range(1, 2000)]
    public int? Dimension { get; init; }

    [Description("Moves the optimum by this share of half the range, up in x1, down in x2, and so on"), Fraction, Range(-0.9, 0.9)]
    public double Shift { get; init; }

    [Description("Turns the function about its optimum, so that its variables no longer act apart")]
    public bool Rotate { get; init; }

    [Description("Picks one of many rotations; 1 if left out")]
    public long? RotationSeed { get; init; }

    [Description("The number of objectives of dtlz2; 3 if left out"), Range(2, 15)]
    public int? Objectives { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        int least = Function switch
        {
            FunctionName.Rosenbrock or FunctionName.Zdt1 or FunctionName.Zdt2 or FunctionName.Zdt3 => 2,
            FunctionName.Dtlz2 => Objectives ?? DefaultObjectives,
            _ => 1,
        };
        if ((Dimension ?? DefaultDimension) < least)
            yield return new(FormattableString.Invariant($"this function needs a dimension of at least {least}"), [nameof(Dimension)]);
    }

    public void Define(IModelBuilder model)
    {
        int dimension = Dimension ?? DefaultDimension;
        var landscape = Landscape.Of(Function);
        if (landscape is not null) landscape.Define(model, dimension, Shift, Rotate ? new Rotation(dimension, RotationSeed ?? 1) : null);
        else if (Function == FunctionName.Dtlz2) Fronts.DefineDtlz2(model, dimension, Objectives ?? DefaultObjectives);
        else if (Function == FunctionName.G06) Constrained.DefineG06(model);
        else if (Function == FunctionName.PressureVessel) Constrained.DefinePressureVessel(model);
        else Fronts.DefineZdt(model, dimension, Function);

        // These are not refused, since a sweep over the function gives every case the same options.
        if (landscape is null && (Shift != 0 || Rotate))
            model.Warn("Test functions with fronts or constraints are neither shifted nor rotated.");
        if (Dimension is not null && Function is FunctionName.G06 or FunctionName.PressureVessel)
            model.Warn("g06 has 2 variables and pressure-vessel 4, whatever the dimension.");
        if (RotationSeed is not null && !Rotate) model.Warn("rotation_seed has no effect without rotate: true.");
        if (Objectives is not null && Function != FunctionName.Dtlz2) model.Warn("Only dtlz2 takes a number of objectives.");
    }

    /// <summary>Adds the variables x1, x2 and so on, all with one range.</summary>
    public static void AddVariables(IModelBuilder model, int count, double min, double max)
    {
        for (int d = 1; d <= count; d++) model.AddVariable(new(FormattableString.Invariant($"x{d}"), min, max));
    }

    /// <summary>Declares the one objective, with its least feasible value.</summary>
    public static void AddValue(IModelBuilder model, double optimum, Formula formula)
    {
        var value = model.Derive("value", "", "The function's value", formula);
        model.Highlight(value);
        model.SetLowerBound(value, optimum, "known optimum");
    }
}
