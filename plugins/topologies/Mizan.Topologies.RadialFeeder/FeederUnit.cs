namespace Mizan.Topologies;

/// <summary>A source, with where it stands and how it runs.</summary>
internal sealed class FeederUnit
{
    [Description("Its bus: a name, a range of numbered buses, a list of candidates, or 'any'")]
    public required BusChoice Bus { get; init; }

    [Description("Its active over its apparent power"), Range(0.01, 1d)]
    public Tunable PowerFactor { get; init; } = 1;

    [Description("Whether it supplies or absorbs reactive power at a power factor below 1")]
    public ReactivePower ReactivePower { get; init; }

    [Description("Operation and maintenance for each kWh that it makes"), Unit(Units.Money + "/kWh"), Range(0d, 1e12)]
    public double OmPerKwh { get; init; }

    [Inline]
    public required IComponent Component { get; init; }
}

internal enum ReactivePower
{
    Supply,
    Absorb,
}

/// <summary>What a unit feeds into the network for each kW per kW of output.</summary>
internal readonly record struct Injection(int Bus, double Kw, double Kvar);

/// <summary>A unit whose buses have been found in the network.</summary>
internal sealed class PlacedUnit
{
    private readonly Placement placement;

    public PlacedUnit(string name, FeederUnit options, RadialNetwork network, IModelBuilder model)
    {
        if (options.Component is not (Equipment equipment and ISource source))
            throw new InputException(options, "Type", "a feeder takes sources only, such as pv, wind-turbine or constant-source");
        if (options is { ReactivePower: ReactivePower.Absorb, PowerFactor.Min: 1 })
            model.Warn($"{name} absorbs no reactive power, since its power_factor is 1.");
        (Name, Options, Equipment, Source) = (name, options, equipment, source);
        placement = options.Bus.Place(name, network, model);
        source.Load(model.Site);
    }

    public string Name { get; }

    public FeederUnit Options { get; }

    public Equipment Equipment { get; }

    public ISource Source { get; }

    public Injection In(Design design)
    {
        double kw = Equipment.TotalSize(design), factor = design[Options.PowerFactor];
        double kvar = factor == 1 ? 0 : kw * Math.Sqrt(1 - (factor * factor)) / factor;
        return new(placement.BusIn(design), kw, Options.ReactivePower == ReactivePower.Supply ? kvar : -kvar);
    }
}
