namespace Mizan.Topologies;

/// <summary>The buses at which a unit may stand.</summary>
internal sealed class BusChoice : IValidatableObject
{
    private const string AnyBus = "any";

    [Description("One bus, or 'any' for every bus but the source"), Shorthand]
    public string? Name { get; init; }

    [Description("The buses to choose from"), Shorthand]
    public IReadOnlyList<string>? Candidates { get; init; }

    [Description("The lowest of a range of numbered buses")]
    public int? Min { get; init; }

    [Description("The highest of that range")]
    public int? Max { get; init; }

    [Description("The spacing of that range"), Range(1, int.MaxValue)]
    public int? Step { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => (Name, Candidates, Min, Max, Step) switch
    {
        (not null, null, null, null, null) or (null, [_, ..], null, null, null) => [],
        (null, null, int min, int max, _) => min <= max ? [] : [new(FormattableString.Invariant($"min ({min}) is above max ({max})"))],
        _ => [new("give one bus, a list of buses, a range with both min and max, or 'any'")],
    };

    /// <summary>Finds the buses and, where there is a choice, makes it a variable.</summary>
    public Placement Place(string unit, RadialNetwork network, IModelBuilder model)
    {
        if (Name is not null && (!Name.Equals(AnyBus, StringComparison.OrdinalIgnoreCase) || network.Find(Name) is not null))
            return new(0, [0], [Find(Name, network)]);

        int[] buses = [.. Choices(network).Distinct()];
        double[] values = [.. buses.Select(bus => network.Names[bus].Number).OfType<long>().Select(number => (double)number)];
        bool numbered = values.Length == buses.Length;
        if (numbered)
        {
            Array.Sort(values, buses);
        }
        else
        {
            values = [.. Enumerable.Range(1, buses.Length).Select(place => (double)place)];
            string legend = string.Join(", ", buses.Take(8).Select((bus, i) => $"{i + 1} is {network.Names[bus]}"));
            model.Note($"{unit}.bus counts through its candidates: {legend}{(buses.Length > 8 ? ", and so on" : "")}.");
        }

        var variable = new Variable($"{unit}.bus", values[0], values[^1], 1, numbered ? "" : "place in the list") { Choices = values };
        return new(model.AddVariable(variable), values, buses);
    }

    private IEnumerable<int> Choices(RadialNetwork network)
    {
        if (Candidates is not null) return Candidates.Select(name => Find(name, network));
        if (Min is not { } min || Max is not { } max) return network.InNameOrder.Where(bus => bus != RadialNetwork.Source);

        // Numbers may be missing within a range, but a missing end is a slip.
        _ = (Find(FormattableString.Invariant($"{min}"), network), Find(FormattableString.Invariant($"{max}"), network));
        return network.InNameOrder.Where(bus => network.Names[bus].Number is { } n && n >= min && n <= max && (n - min) % (Step ?? 1) == 0);
    }

    private int Find(string name, RadialNetwork network) =>
        network.Find(name) ?? throw new InputException(this, null, $"the network has no bus '{name}'; {BusName.Offer(network.Names)}");
}

/// <summary>The bus that each value of a choice stands for.</summary>
/// <param name="choice">The variable, or a fixed value.</param>
/// <param name="values">The values that it can take, rising.</param>
/// <param name="buses">The bus for each.</param>
internal sealed class Placement(Tunable choice, double[] values, int[] buses)
{
    private readonly bool hasGaps = values[^1] - values[0] + 1 != values.Length;

    public int BusIn(Design design) => buses[hasGaps ? Array.BinarySearch(values, design[choice]) : (int)(design[choice] - values[0])];
}
