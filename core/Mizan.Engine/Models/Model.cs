namespace Mizan.Engine;

/// <summary>What a topology and its metrics define. It does not change once they are done, so threads share it.</summary>
internal sealed class Model : IModelBuilder
{
    private readonly Remarks remarks;
    private readonly List<Asset> assets = [];
    private readonly List<Func<ISimulator>> simulators = [];
    private readonly List<Action<Design, Details>> describers = [];
    private readonly Dictionary<string, Quantity> byName = new(StringComparer.OrdinalIgnoreCase);

    public Model(ISite site, IEnumerable<Variable> ranges, Remarks remarks)
    {
        (Site, this.remarks) = (site, remarks);
        foreach (var variable in ranges) AddVariable(variable);
    }

    public ISite Site { get; }

    public Baseline? Baseline { get; set; }

    public string Currency { get; set; } = "$";

    public IReadOnlyList<Asset> Assets => assets;

    public List<Variable> Variables { get; } = [];

    /// <summary>Every quantity, by index; variables are among them.</summary>
    public List<Quantity> Quantities { get; } = [];

    /// <summary>The quantities that are not variables.</summary>
    public List<Quantity> Metrics { get; } = [];

    public List<Quantity> Highlights { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    public Dictionary<Quantity, (double Value, string Basis)> LowerBounds { get; } = [];

    /// <summary>Whether evaluation is dear enough to be worth caching and sharing between threads.</summary>
    public bool IsSimulated => simulators.Count > 0;

    public Tunable AddVariable(Variable variable)
    {
        if (Variables.Count == Limits.Variables) throw new InputException("a study may have at most 2,000 variables");
        var option = new Tunable(variable, Variables.Count);
        Add(variable.Name, variable.Unit, "", design => design[option]);
        Variables.Add(variable);
        return option;
    }

    public Quantity Declare(string name, string unit, string description) => AddMetric(name, unit, description, null);

    public Quantity Derive(string name, string unit, string description, Formula formula) => AddMetric(name, unit, description, formula);

    public void Simulate(Func<ISimulator> create) => simulators.Add(create);

    public Quantity? Find(string name) => byName.GetValueOrDefault(name);

    public Quantity Get(string name) => Find(name) ?? throw new InputException(
        $"there is no metric '{name}'; {Names.Suggest(name, Metrics.Concat(Quantities).Select(each => each.Name))}");

    public void Highlight(params ReadOnlySpan<Quantity> quantities) => Highlights.AddRange(quantities);

    public void AddAsset(Asset asset) => assets.Add(asset);

    public void RequireAtMost(Quantity quantity, double limit) => Constraints.Add(new(quantity, Relation.AtMost, limit));

    public void RequireAtLeast(Quantity quantity, double limit) => Constraints.Add(new(quantity, Relation.AtLeast, limit));

    public void SetLowerBound(Quantity quantity, double value, string basis) => LowerBounds[quantity] = (value, basis);

    public void Describe(Action<Design, Details> describe) => describers.Add(describe);

    public void Note(string message) => remarks.Note(message);

    public void Warn(string message) => remarks.Warn(message);

    /// <summary>A batch with simulators of its own, for one thread.</summary>
    public Batch CreateBatch() => new(Variables.Count, Quantities.Count, [.. simulators.Select(create => create())]);

    /// <summary>Simulates one design with a recorder, and gathers what the plugins say of it.</summary>
    public Details Examine(ReadOnlySpan<double> values)
    {
        var details = new Details();
        var batch = CreateBatch();
        values.CopyTo(batch.Values(0));
        batch.WantAll();
        batch.Begin(1, details);
        batch.Simulate();
        foreach (var describe in describers) describe(batch[0], details);
        return details;
    }

    /// <summary>A unit with the study's currency in it.</summary>
    public string Spell(string unit) => unit.Replace(Units.Money, Currency, StringComparison.Ordinal);

    private Quantity AddMetric(string name, string unit, string description, Formula? formula)
    {
        var quantity = Add(name, unit, description, formula);
        Metrics.Add(quantity);
        return quantity;
    }

    private Quantity Add(string name, string unit, string description, Formula? formula)
    {
        var quantity = new Quantity(Quantities.Count, name, unit, description, formula);
        if (!byName.TryAdd(name, quantity))
            throw new InputException($"the name '{name}' is given to two metrics or variables; rename or remove one");
        Quantities.Add(quantity);
        return quantity;
    }
}
