namespace Mizan.Engine;

/// <summary>A model with what is asked of it.</summary>
internal sealed class Problem(Model model, Objective[] objectives, Constraint[] constraints)
{
    /// <summary>
    /// Stands for the objectives and the violation of a design with an undefined figure, such as the cost of energy when
    /// none is served: finite, so that optimizers can compute with it, and worse than any real design.
    /// </summary>
    public const double Undefined = 1e100;

    public Model Model => model;

    public Variable[] Variables { get; } = [.. model.Variables];

    public Objective[] Objectives => objectives;

    public Constraint[] Constraints => constraints;

    public bool IsPareto => objectives.Length > 1;

    /// <summary>The length of a score: each objective as optimizers minimise it, then the violation.</summary>
    public int ScoreLength => objectives.Length + 1;

    public void Score(Design design, Span<double> score)
    {
        double violation = 0;
        foreach (var constraint in constraints) violation += constraint.Violation(design[constraint.Quantity]);
        for (int i = 0; i < objectives.Length; i++)
        {
            double value = objectives[i].Sign * objectives[i].Of(design);
            if (!double.IsFinite(value)) violation += Undefined;
            score[i] = double.IsFinite(value) ? Math.Clamp(value, -Undefined, Undefined) : Undefined;
        }
        score[objectives.Length] = violation;
    }

    /// <summary>The design that a point stands for.</summary>
    public void Snap(ReadOnlySpan<double> point, Span<double> design)
    {
        for (int i = 0; i < Variables.Length; i++) design[i] = Variables[i].Snap(point[i]);
    }

    /// <summary>Every figure of each design.</summary>
    /// <exception cref="PluginException">A plugin failed.</exception>
    public IEnumerable<DesignResult> Evaluate(IEnumerable<double[]> designs)
    {
        var batch = Guard(model.CreateBatch);
        batch.WantAll();
        return designs.Chunk(Batch.Capacity).SelectMany(block => Guard(() =>
        {
            for (int i = 0; i < block.Length; i++) block[i].CopyTo(batch.Values(i));
            batch.Begin(block.Length);
            return Enumerable.Range(0, block.Length).Select(i => Result(batch[i])).ToList();
        }));
    }

    /// <exception cref="PluginException">A plugin failed.</exception>
    public DesignDetails Examine(double[] design) => DesignDetails.From(Guard(() => model.Examine(design)), model);

    /// <summary>Blames the assembly whose code threw, since the engine cannot tell which plugin a formula belongs to.</summary>
    public static PluginException Blame(Exception error)
    {
        string? culprit = new System.Diagnostics.StackTrace(error).GetFrames()
            .Select(frame => frame.GetMethod()?.DeclaringType)
            .FirstOrDefault(type => type is { Namespace: var space } && space?.StartsWith(nameof(System), StringComparison.Ordinal) != true
                && type.Assembly != typeof(Batch).Assembly && type.Assembly != typeof(Problem).Assembly)?.FullName?.Split('+')[0];
        return new($"{culprit ?? "the model"} failed while evaluating a design: {PluginException.Describe(error)}", error);
    }

    /// <summary>The names of the objectives and constraints that are undefined at a point.</summary>
    public string UndefinedIn(ReadOnlySpan<double> point)
    {
        var batch = model.CreateBatch();
        Snap(point, batch.Values(0));
        batch.Begin(1);
        return string.Join(" and ", objectives.SelectMany(objective => objective.Terms.Select(term => term.Quantity))
            .Concat(constraints.Select(constraint => constraint.Quantity))
            .Where(quantity => !double.IsFinite(batch[0][quantity]))
            .Select(quantity => quantity.Name).Distinct().DefaultIfEmpty("the objective"));
    }

    public OrderedDictionary<string, double> Name(IReadOnlyList<double> design) =>
        new(Variables.Select((variable, i) => KeyValuePair.Create(variable.Name, design[i])));

    private static T Guard<T>(Func<T> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (Exception error) when (error is not PluginException)
        {
            throw Blame(error);
        }
    }

    private DesignResult Result(Design design)
    {
        double[] score = new double[ScoreLength], values = design.Values.ToArray();
        Score(design, score);
        return new()
        {
            Feasible = score[^1] == 0,
            Design = Name(values),
            Objectives = [.. objectives.Select(objective => Defined(objective.Of(design)))],
            Metrics = new OrderedDictionary<string, double?>(
                model.Metrics.Select(metric => KeyValuePair.Create(metric.Name, Defined(design[metric])))),
            Constraints = [.. constraints.Select(each => Check(each, design[each.Quantity]))],
            OnBounds = [.. Variables.Where((variable, i) => IsOnBound(variable, values[i])).Select(variable => variable.Name)],
        };
    }

    private static ConstraintResult Check(Constraint constraint, double value) => new(
        constraint.Quantity.Name, constraint.Relation, constraint.Limit,
        Defined(value), Defined(constraint.Excess(value)), constraint.Violation(value) == 0);

    /// <summary>Real variables count as on a bound within a ten-thousandth of their range, since searches only approach one.</summary>
    private static bool IsOnBound(Variable variable, double value)
    {
        double slack = variable.Step > 0 ? 0 : 1e-4 * (variable.Max - variable.Min), top = variable.Snap(variable.Max);
        return variable.Min < top && (value <= variable.Min + slack || value >= top - slack);
    }

    public static double? Defined(double value) => double.IsFinite(value) ? value + 0.0 : null;
}
