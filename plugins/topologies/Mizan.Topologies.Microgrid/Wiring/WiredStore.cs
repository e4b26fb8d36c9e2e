namespace Mizan.Topologies;

/// <summary>A store on its buses, with its quantities.</summary>
internal sealed class WiredStore
{
    private WiredStore(string name, StoreDefinition definition, Bus chargeBus, Bus dischargeBus, IModelBuilder model)
    {
        (Name, Definition, ChargeBus, DischargeBus) = (name, definition, chargeBus, dischargeBus);
        if (definition is not { WarmUpDays: >= 0 and <= 365, ChargeEfficiency: > 0 and <= 1, MaxSoc: >= 0 and <= 1 })
            throw new InputException($"the store '{name}' needs a warm-up of 0 to 365 days, and shares for its efficiency and its ceiling");
        Charged = model.Declare($"{name}.charged_kwh", "kWh", "Energy taken from the bus");
        Discharged = model.Declare($"{name}.discharged_kwh", "kWh", "Energy given to the bus");
        Initial = model.Declare($"{name}.initial_kwh", "kWh", "Energy stored when the year begins");
        Final = model.Declare($"{name}.final_kwh", "kWh", "Energy stored when the year ends");
    }

    public string Name { get; }

    public StoreDefinition Definition { get; }

    public Bus ChargeBus { get; }

    public Bus DischargeBus { get; }

    public Quantity Charged { get; }

    public Quantity Discharged { get; }

    public Quantity Initial { get; }

    public Quantity Final { get; }

    /// <summary>Null for a store of several parts, which count their own wear.</summary>
    public Quantity? Cycles { get; private init; }

    public static WiredStore Of(string name, Bus bus, IStore store, IModelBuilder model)
    {
        var wired = new WiredStore(name, store.Prepare(name, model), bus, bus, model)
        {
            Cycles = model.Declare($"{name}.cycles", "", "Full cycles in a year: charged and discharged over twice the capacity"),
        };
        var cycles = wired.Cycles;
        model.AddAsset(
            new(name) { Equipment = store as Equipment, Cycles = design => design[cycles], YearlyCosts = wired.Definition.YearlyCosts });
        return wired;
    }

    /// <summary>The store that a part makes with all others of its medium.</summary>
    public static WiredStore Join(IStorePart first, IReadOnlyDictionary<string, Placement> components, IModelBuilder model)
    {
        var parts = new OrderedDictionary<string, IStorePart>();
        foreach (var (name, placement) in components)
            if (placement.Component is IStorePart part && part.Medium == first.Medium) parts.Add(name, part);
        var joined = first.Join(parts, model);
        return new(joined.Name, joined.Definition, BusOf(joined.ChargedBy), BusOf(joined.DischargedBy), model);

        Bus BusOf(IReadOnlyList<string> names) =>
            names.FirstOrDefault(name => components[name].Bus != components[names[0]].Bus) is { } stray
            ? throw new InputException(components[stray], nameof(Placement.Bus), $"it works beside '{names[0]}', so put both on one bus")
            : components[names.Count > 0 ? names[0] : joined.Name].Bus;
    }
}
