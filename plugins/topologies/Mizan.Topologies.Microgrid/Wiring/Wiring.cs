namespace Mizan.Topologies;

/// <summary>The components sorted into their roles, with their quantities declared. It is made once and shared by threads.</summary>
internal sealed class Wiring
{
    /// <exception cref="InputException">The components cannot work together.</exception>
    public Wiring(IReadOnlyDictionary<string, Placement> components, IDispatch dispatch, IModelBuilder model)
    {
        (Time, LoadKw) = (model.Site.Time, model.Site.LoadKw.ToArray());
        Totals = new(this, model);
        var media = new HashSet<string>();
        foreach (var (name, placement) in components)
        {
            if (placement.Component is not IStorePart part) Add(name, placement, model);
            else if (media.Add(part.Medium)) Stores.Add(WiredStore.Join(part, components, model));
        }
        CheckBuses(components, model);
        (Years, OverYears) = CountYears(components);

        var present =
            (Stores.Count > 0 ? Roles.Stores : 0) | (Generators.Count > 0 ? Roles.Generators : 0) | (Grids.Count > 0 ? Roles.Grid : 0);
        Rule = dispatch.Prepare(present, model);
        RuleName = dispatch.GetType().GetCustomAttributes(false).OfType<PluginAttribute>().FirstOrDefault()?.Name
            ?? dispatch.GetType().Name;
        Totals.Highlight(model);
    }

    public TimeGrid Time { get; }

    public double[] LoadKw { get; }

    public SystemTotals Totals { get; }

    public List<WiredSource> Sources { get; } = [];

    public List<WiredStore> Stores { get; } = [];

    public List<WiredGenerator> Generators { get; } = [];

    public List<WiredGrid> Grids { get; } = [];

    public List<WiredConverter> Converters { get; } = [];

    public RuleDefinition Rule { get; }

    public string RuleName { get; }

    /// <summary>The number of years to simulate, which differ in their outages.</summary>
    public int Years { get; }

    public OverYears OverYears { get; }

    private void Add(string name, Placement placement, IModelBuilder model)
    {
        switch (placement.Component)
        {
            case ISource source and Equipment equipment:
                Sources.Add(new(name, placement.Bus, equipment, source, model));
                break;
            case IStore store:
                Stores.Add(WiredStore.Of(name, placement.Bus, store, model));
                break;
            case IGenerator generator and Equipment equipment:
                Generators.Add(new(name, placement.Bus, equipment, generator, model));
                break;
            case IConverter or IGrid when placement.Bus == Bus.Dc:
                string role = placement.Component is IGrid ? "a grid connects to the AC bus" : "a converter stands between the buses";
                throw new InputException(placement, nameof(Placement.Bus), $"{role}; leave bus out");
            case IConverter converter and Equipment equipment:
                Converters.Add(new(name, equipment, converter, model));
                break;
            case IGrid grid:
                Grids.Add(new(name, grid, model));
                break;
            default:
                throw new InputException(placement, null,
                    "a microgrid cannot use this component: "
                        + "it must be a store or a grid, or equipment that is a source, generator or converter");
        }
    }

    private void CheckBuses(IReadOnlyDictionary<string, Placement> components, IModelBuilder model)
    {
        var onDc = components.Values.FirstOrDefault(placement => placement.Bus == Bus.Dc);
        if (onDc is not null && Converters.Count == 0)
        {
            throw new InputException(onDc, nameof(Placement.Bus),
                "nothing joins the DC bus to the load; add a component of type converter, or put this one on bus ac");
        }
        if (onDc is null && Converters.Count > 0)
            model.Warn($"'{Converters[0].Name}' carries nothing, since no component has bus: dc; its cost is still counted.");
    }

    private (int Years, OverYears OverYears) CountYears(IReadOnlyDictionary<string, Placement> components)
    {
        var drawn = Grids.FindAll(grid => grid.Terms.Outages.Count > 1);
        if (drawn.Count == 0) return (1, OverYears.Mean);
        var years = (drawn[0].Terms.Outages.Count, drawn[0].Terms.OverYears);
        return drawn.Find(grid => (grid.Terms.Outages.Count, grid.Terms.OverYears) != years) is { } other
            ? throw new InputException(
                components[other.Name], null, $"draw as many years of outages as '{drawn[0].Name}', and combine them alike")
            : years;
    }
}
