namespace Mizan;

/// <summary>A component that takes energy and gives it back later.</summary>
public interface IStore : IComponent
{
    /// <summary>
    /// Says how its model starts a year, and declares any quantities of its own. The topology meters its flows, counts its
    /// cycles and adds its asset.
    /// </summary>
    /// <param name="name">Its name in the manifest.</param>
    /// <param name="model">The model being defined.</param>
    StoreDefinition Prepare(string name, IModelBuilder model);
}

/// <summary>One of several components that act as a store together, as a pump, a reservoir and a turbine would.</summary>
public interface IStorePart : IComponent
{
    /// <summary>What is stored, such as <c>hydrogen</c>. All parts with one medium make one store.</summary>
    string Medium { get; }

    /// <summary>Makes the store and adds each part's asset. It is called on the first part alone.</summary>
    /// <param name="parts">Every part with this medium, by name, in the manifest's order.</param>
    /// <param name="model">The model being defined.</param>
    /// <exception cref="InputException">The parts do not make a store.</exception>
    JoinedStore Join(IReadOnlyDictionary<string, IStorePart> parts, IModelBuilder model);
}

/// <summary>A store made of several components.</summary>
/// <param name="Name">The part under whose name its flows are reported.</param>
/// <param name="Definition">The store.</param>
/// <param name="ChargedBy">The parts that take power; it is charged from their bus.</param>
/// <param name="DischargedBy">The parts that give power; it discharges to their bus.</param>
public sealed record JoinedStore(
    string Name, StoreDefinition Definition, IReadOnlyList<string> ChargedBy, IReadOnlyList<string> DischargedBy);

/// <summary>
/// A store in one vector of designs: a struct whose fields are its sizes and its state. Powers are at its bus. Every value
/// is finite and not negative, also at size zero. Mark the members for aggressive inlining, and they are compiled into the
/// time loop.
/// </summary>
public interface IStoreModel
{
    /// <summary>What it holds when full, of which a state of charge is a share.</summary>
    Lanes CapacityKwh { get; }

    /// <summary>What it holds now. The topology sets it to what a warm-up left.</summary>
    Lanes StoredKwh { get; set; }

    /// <summary>The most that it can take throughout the coming step.</summary>
    Lanes MaxChargeKw { get; }

    /// <summary>The most that it can give throughout the coming step.</summary>
    Lanes MaxDischargeKw { get; }

    /// <summary>Goes through one step of <see cref="ISite.Time"/>. Both flows are within its limits, and one is zero.</summary>
    void Step(int step, Lanes chargeKw, Lanes dischargeKw);
}

/// <summary>A store that is ready to run. Make a <see cref="StoreDefinition{TModel}"/>.</summary>
public abstract class StoreDefinition
{
    private protected StoreDefinition()
    {
    }

    /// <summary>
    /// It starts the year with what this many of the year's last days leave, so that its starting charge is not free energy.
    /// With 0 it starts as its model is made.
    /// </summary>
    public int WarmUpDays { get; init; } = 14;

    /// <summary>The share of the energy taken that is stored, by which rules aim at a set point.</summary>
    public double ChargeEfficiency { get; init; } = 1;

    /// <summary>The state of charge at which it takes no more; a higher set point counts as reached there.</summary>
    public double MaxSoc { get; init; } = 1;

    /// <summary>What it costs each year beside its <see cref="Equipment.Cost"/>.</summary>
    public IReadOnlyList<YearlyCost> YearlyCosts { get; init; } = [];
}

/// <summary>A store that is ready to run.</summary>
/// <param name="start">Makes the model for a vector of a batch: at its floor, unless it has no warm-up.</param>
public sealed class StoreDefinition<TModel>(Func<Batch, int, TModel> start) : StoreDefinition
    where TModel : struct, IStoreModel
{
    /// <summary>Makes the model for a vector of a batch.</summary>
    public Func<Batch, int, TModel> Start { get; } = start;

    /// <summary>What is read from the model beside its flows.</summary>
    public Readings<TModel> Readings { get; init; } = new();
}
