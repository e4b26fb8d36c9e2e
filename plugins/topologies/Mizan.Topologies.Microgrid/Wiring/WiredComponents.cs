namespace Mizan.Topologies;

/// <summary>A source on its bus, with its profile and its quantity.</summary>
internal sealed class WiredSource
{
    public WiredSource(string name, Bus bus, Equipment equipment, ISource source, IModelBuilder model)
    {
        (Name, Bus, Equipment) = (name, bus, equipment);
        Energy = model.Declare($"{name}.energy_kwh", "kWh", "Output in a year, before dumping");
        Profile = source.Prepare(name, model);
        model.AddAsset(new(name) { Equipment = equipment });
        if (Profile.ForBatch is not null) return;

        double[] kwPerKw = Profile.KwPerKw.ToArray();
        if (kwPerKw.Length != model.Site.Time.Steps)
            throw new InputException(source, null, $"its output has {kwPerKw.Length} steps, and the year {model.Site.Time.Steps}");
        if (Array.FindIndex(kwPerKw, value => !(value >= 0 && double.IsFinite(value))) is >= 0 and int step)
            throw new InputException(
                source, null, $"its output is {kwPerKw[step]} kW per kW in step {step}; it must be a number, 0 or more");
        SumKwPerKw = kwPerKw.Sum();
    }

    public string Name { get; }

    public Bus Bus { get; }

    public Equipment Equipment { get; }

    public SourceProfile Profile { get; }

    /// <summary>The sum of a profile that is the same in every design.</summary>
    public double SumKwPerKw { get; }

    public Quantity Energy { get; }
}

/// <summary>A generator on its bus, with its quantities.</summary>
internal sealed class WiredGenerator
{
    public WiredGenerator(string name, Bus bus, Equipment equipment, IGenerator generator, IModelBuilder model)
    {
        (Name, Bus, Equipment) = (name, bus, equipment);
        Energy = model.Declare($"{name}.energy_kwh", "kWh", "Output in a year");
        Hours = model.Declare($"{name}.hours", "h", "Hours that each unit runs in a year");
        Definition = generator.Prepare(name, model);
        model.AddAsset(new(name) { Equipment = equipment, RunningHours = design => design[Hours], YearlyCosts = Definition.YearlyCosts });
    }

    public string Name { get; }

    public Bus Bus { get; }

    public Equipment Equipment { get; }

    public GeneratorDefinition Definition { get; }

    public Quantity Energy { get; }

    public Quantity Hours { get; }
}

/// <summary>A converter, with its quantities.</summary>
internal sealed class WiredConverter
{
    public WiredConverter(string name, Equipment equipment, IConverter converter, IModelBuilder model)
    {
        (Name, Equipment, EfficiencyToAc, EfficiencyToDc) = (name, equipment, converter.EfficiencyToAc, converter.EfficiencyToDc);
        if (EfficiencyToAc is not (> 0 and <= 1) || EfficiencyToDc is not (> 0 and <= 1))
            throw new InputException(
                converter, null, $"its efficiencies are {EfficiencyToAc} and {EfficiencyToDc}; each must be above 0 and at most 1");
        ToAc = model.Declare($"{name}.to_ac_kwh", "kWh", "Energy given to the AC bus");
        ToDc = model.Declare($"{name}.to_dc_kwh", "kWh", "Energy taken from the AC bus");
        model.Derive($"{name}.loss_kwh", "kWh", "Energy lost in conversion",
            design => (design[ToAc] * ((1 / EfficiencyToAc) - 1)) + (design[ToDc] * (1 - EfficiencyToDc)));
        Hours = model.Declare($"{name}.hours", "h", "Hours in which it carries power");
        model.AddAsset(new(name) { Equipment = equipment, RunningHours = RunsByTheHour(equipment) ? design => design[Hours] : null });
    }

    public string Name { get; }

    public Equipment Equipment { get; }

    public double EfficiencyToAc { get; }

    public double EfficiencyToDc { get; }

    public Quantity ToAc { get; }

    public Quantity ToDc { get; }

    public Quantity Hours { get; }

    /// <summary>Hours that no cost depends on need not be counted in a search.</summary>
    private static bool RunsByTheHour(Equipment equipment) => equipment.Cost is { OmPerHour: > 0 } or { LifeHours: not null };
}
