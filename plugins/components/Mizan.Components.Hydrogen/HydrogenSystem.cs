namespace Mizan.Components;

/// <summary>
/// A system's hydrogen parts as one store. Its tanks are joined: each fills and empties in proportion to what it can hold
/// above its floor.
/// </summary>
internal sealed class HydrogenSystem
{
    private readonly IModelBuilder model;
    private readonly IReadOnlyDictionary<string, IStorePart> parts;
    private readonly (string Name, Electrolyzer Part)[] electrolyzers;
    private readonly (string Name, HydrogenTank Part)[] tanks;
    private readonly (string Name, FuelCell Part)[] fuelCells;
    private readonly double stepHours;

    public HydrogenSystem(IReadOnlyDictionary<string, IStorePart> parts, IModelBuilder model)
    {
        (this.parts, this.model, stepHours) = (parts, model, model.Site.Time.StepHours);
        if (parts.Values.FirstOrDefault(part => part is not HydrogenPart) is { } foreign)
            throw new InputException(foreign, null, "this part cannot be joined to an electrolyzer, hydrogen-tank or fuel-cell");
        electrolyzers = Find<Electrolyzer>("electrolyzer");
        tanks = Find<HydrogenTank>("hydrogen-tank");
        fuelCells = Find<FuelCell>("fuel-cell");
        if (Array.Find(tanks, tank => tank.Part.InitialSoc.HasValue != tanks[0].Part.InitialSoc.HasValue).Part is { } odd)
            throw new InputException(odd, nameof(HydrogenTank.InitialSoc), "the tanks are joined, so give initial_soc for all or for none");
    }

    public JoinedStore Join()
    {
        if (tanks.Length > 1) model.Note($"The hydrogen tanks are joined; their flows and contents are reported under '{tanks[0].Name}'.");
        StoreDefinition store = electrolyzers.Length + fuelCells.Length == 2
            ? Define(machines => machines[0])
            : Define(machines => new MachinesInOrder(machines));
        return new(tanks[0].Name, store, [.. electrolyzers.Select(each => each.Name)], [.. fuelCells.Select(each => each.Name)]);
    }

    private (string Name, T Part)[] Find<T>(string type)
    {
        (string, T)[] found = [.. parts.Where(part => part.Value is T).Select(part => (part.Key, (T)part.Value))];
        return found.Length > 0 ? found : throw new InputException(parts.Values.First(), null,
            $"hydrogen is stored by an electrolyzer, a hydrogen-tank and a fuel-cell together; add a component of type {type}");
    }

    private StoreDefinition<HydrogenChain<T>> Define<T>(Func<Machine[], T> group)
        where T : struct, IMachines
    {
        var store = new StoreDefinition<HydrogenChain<T>>((batch, vector) => Start(batch, vector, group))
        {
            WarmUpDays = tanks[0].Part.InitialSoc is null ? 365 : 0,
            ChargeEfficiency = electrolyzers[0].Part.Efficiency,
        };
        var cycles = model.Declare($"{tanks[0].Name}.cycles", "", "Full cycles in a year: hydrogen in and out over twice the capacity");
        store.Readings.Yearly.Add((cycles, chain => Lanes.Select(chain.CapacityKwh > 0, MovedKwh(chain) / (2 * chain.CapacityKwh), 0)));
        store.Readings.Traced.Add(($"{tanks[0].Name}.stored_kg", chain => chain.StoredKwh / HydrogenPart.KwhPerKg));

        int electrolyzer = 0, fuelCell = 0;
        foreach (var (name, part) in parts)
        {
            int i = part is Electrolyzer ? electrolyzer++ : part is FuelCell ? fuelCell++ : 0;
            model.AddAsset(part switch
            {
                Electrolyzer each => Meter(name, each, "made", each.Efficiency, store.Readings, chain => chain.Electrolyzers[i]),
                FuelCell each => Meter(name, each, "used", 1 / each.Efficiency, store.Readings, chain => chain.FuelCells[i]),
                _ => new(name) { Equipment = (Equipment)part, Cycles = design => design[cycles] },
            });
        }
        return store;
    }

    private Asset Meter<T>(string name, Equipment part, string verb, double hydrogenPerKwh, Readings<T> readings, Func<T, Machine> of)
    {
        var energy = model.Declare($"{name}.energy_kwh", "kWh", part is FuelCell ? "Output in a year" : "Input in a year");
        var hours = model.Declare($"{name}.hours", "h", "Hours that it runs in a year");
        model.Derive($"{name}.hydrogen_kg", "kg", $"Hydrogen {verb} in a year",
            design => design[energy] * hydrogenPerKwh / HydrogenPart.KwhPerKg);
        readings.Yearly.Add((energy, chain => of(chain).SumKw * stepHours));
        readings.Yearly.Add((hours, chain => of(chain).StepsOn * stepHours));
        return new(name) { Equipment = part, RunningHours = design => design[hours] };
    }

    private Lanes MovedKwh<T>(HydrogenChain<T> chain)
        where T : struct, IMachines
    {
        Lanes kwh = 0;
        for (int i = 0; i < electrolyzers.Length; i++) kwh += chain.Electrolyzers[i].SumKw * chain.Electrolyzers[i].TankKwhPerKw;
        for (int i = 0; i < fuelCells.Length; i++) kwh += chain.FuelCells[i].SumKw * chain.FuelCells[i].TankKwhPerKw;
        return kwh;
    }

    private HydrogenChain<T> Start<T>(Batch batch, int vector, Func<Machine[], T> group)
        where T : struct, IMachines
    {
        Lanes capacityKwh = 0, floorKwh = 0, storedKwh = 0, deliverableKwh = 0;
        foreach (var (_, tank) in tanks)
        {
            var kwh = tank.TotalSize(batch, vector) * HydrogenPart.KwhPerKg;
            capacityKwh += kwh;
            floorKwh += tank.MinSoc * kwh;
            storedKwh += (tank.InitialSoc ?? tank.MinSoc) * kwh;
            deliverableKwh += tank.Efficiency * (kwh - (tank.MinSoc * kwh));
        }
        var withdrawalEfficiency = Lanes.Select(deliverableKwh > 0, deliverableKwh / (capacityKwh - floorKwh), 1);
        return new()
        {
            CapacityKwh = capacityKwh,
            FloorKwh = floorKwh,
            StoredKwh = storedKwh,
            Electrolyzers = group(Array.ConvertAll(electrolyzers,
                each => new Machine(each.Part.TotalSize(batch, vector), each.Part.Efficiency * stepHours))),
            FuelCells = group(Array.ConvertAll(fuelCells,
                each => new Machine(each.Part.TotalSize(batch, vector), stepHours / (each.Part.Efficiency * withdrawalEfficiency)))),
        };
    }
}
