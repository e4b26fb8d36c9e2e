namespace Mizan.Metrics;

/// <summary>An asset under a cost method.</summary>
internal sealed class PricedAsset(Asset asset, CostMethod method)
{
    private readonly Equipment? equipment = asset.Equipment;
    private readonly Cost? cost = asset.Equipment?.Cost;
    private readonly YearlyCost[] yearlyCosts = [.. asset.YearlyCosts];

    public string Name => asset.Name;

    public bool Has(Heading heading) =>
        (cost is not null && heading.Kind is null or YearlyCostKind.Operation) || yearlyCosts.Any(each => each.Kind == heading.Kind);

    public double Capital(Design design) => cost is null ? 0 : cost.Capital * Bought(design);

    public Outlay Outlay(Design design) =>
        cost is not null && Bought(design) is > 0 and var bought ? method.Schedule(cost, bought, LifeYears(cost, design)) : default;

    /// <summary>What it costs in each year, of one kind or of all.</summary>
    public double Yearly(Design design, YearlyCostKind? kind = null)
    {
        double sum = 0;
        if (cost is not null && kind is null or YearlyCostKind.Operation)
        {
            double hourly = cost.OmPerHour > 0 && asset.RunningHours is { } hours ? cost.OmPerHour * hours(design) : 0;
            sum = Bought(design) * (cost.OmPerYear + hourly);
        }
        foreach (var each in yearlyCosts)
            if (kind is null || kind == each.Kind) sum += each.Amount(design);
        return sum;
    }

    public double Present(Design design, in Discounting worth) => Outlay(design).Present(worth) + (Yearly(design) * worth.Annuity);

    public double Present(Design design, in Discounting worth, Heading heading) =>
        heading.Kind is { } kind ? Yearly(design, kind) * worth.Annuity
        : heading == Heading.Capital ? Outlay(design).PresentCapital(worth)
        : heading == Heading.Replacement ? Outlay(design).PresentReplacement(worth)
        : Outlay(design).PresentSalvage(worth);

    /// <summary>Refuses prices that could never apply, and tells of a size that is free and of a life that may be endless.</summary>
    public void Check(IModelBuilder model)
    {
        if (cost is null) return;
        if (asset.RunningHours is null && cost.OmPerHour > 0)
            throw new InputException(cost, nameof(cost.OmPerHour), $"'{Name}' has no running hours; use om_per_year");
        if (asset.RunningHours is null && cost.LifeHours is not null)
            throw new InputException(cost, nameof(cost.LifeHours), $"'{Name}' has no running hours; use life_years");
        if (asset.Cycles is null && cost.LifeCycles is not null)
            throw new InputException(cost, nameof(cost.LifeCycles), $"'{Name}' is not a store and has no cycles; use life_years");
        if (cost is { Per: CostBasis.Unit, Capital: > 0 } && equipment?.UnitSize is { } size && size.Min < size.Max)
            model.Warn($"{Name}: its price is per unit, so a larger unit costs no more; write per: size, or make count the range.");
        if (cost.LifeYears is not null) return;
        string lasts = cost.LifeHours is null && cost.LifeCycles is null ? "it lasts for ever" : "it lasts for ever if it stands idle";
        model.Note($"{Name}: its cost has no life_years, so {lasts}, which makes it look cheaper than it is.");
    }

    /// <summary>The kW, kWh, kg or units that the prices are counted by. Units of no size are absent.</summary>
    private double Bought(Design design) =>
        equipment is null ? 0
        : cost?.Per == CostBasis.Size ? equipment.TotalSize(design)
        : design[equipment.UnitSize] > 0 ? design[equipment.Count] : 0;

    /// <summary>The shortest of the lives given; infinite if nothing wears it.</summary>
    private double LifeYears(Cost lives, Design design)
    {
        double life = lives.LifeYears ?? double.PositiveInfinity;
        if (lives.LifeHours is { } hours && asset.RunningHours?.Invoke(design) is > 0 and var run) life = Math.Min(life, hours / run);
        if (lives.LifeCycles is { } cycles && asset.Cycles?.Invoke(design) is > 0 and var cycled) life = Math.Min(life, cycles / cycled);
        return life;
    }
}
