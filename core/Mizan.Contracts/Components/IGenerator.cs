namespace Mizan;

/// <summary><see cref="Equipment"/> that makes power when it is told to. Of its units, as few run as are needed.</summary>
public interface IGenerator : IComponent
{
    /// <summary>
    /// Says how its model starts a year, and declares any quantities of its own. The topology adds its asset, and has declared
    /// <c>NAME.energy_kwh</c> and <c>NAME.hours</c>, the hours that each unit runs.
    /// </summary>
    /// <param name="name">Its name in the manifest.</param>
    /// <param name="model">The model being defined.</param>
    GeneratorDefinition Prepare(string name, IModelBuilder model);
}

/// <summary>
/// A generator in one vector of designs: a struct that gives the limits and costs of one unit in the coming step. Every
/// value is finite, also at size zero. Mark the members for aggressive inlining, and they are compiled into the time loop.
/// </summary>
public interface IGeneratorModel
{
    /// <summary>The least that a running unit makes; from 0 to <see cref="MaxKw"/>.</summary>
    Lanes MinKw { get; }

    /// <summary>The most that a unit makes; zero if it cannot run.</summary>
    Lanes MaxKw { get; }

    /// <summary>What an hour of a unit's running costs at no load, wear included. It decides who runs, not what is paid.</summary>
    Lanes CostPerHour { get; }

    /// <summary>What each kWh adds to that.</summary>
    Lanes CostPerKwh { get; }

    /// <summary>Goes through one step of <see cref="ISite.Time"/>, with the output of all units together.</summary>
    void Step(int step, Lanes outputKw, Lanes unitsOn);
}

/// <summary>A generator that is ready to run. Make a <see cref="GeneratorDefinition{TModel}"/>.</summary>
public abstract class GeneratorDefinition
{
    private protected GeneratorDefinition()
    {
    }

    /// <summary>What it emits in a year, or null for nothing.</summary>
    public Quantity? Co2Kg { get; init; }

    /// <summary>What it costs each year beside its <see cref="Equipment.Cost"/>: fuel, for one.</summary>
    public IReadOnlyList<YearlyCost> YearlyCosts { get; init; } = [];
}

/// <summary>A generator that is ready to run.</summary>
/// <param name="start">Makes the model for a vector of a batch, as it is when a year begins.</param>
public sealed class GeneratorDefinition<TModel>(Func<Batch, int, TModel> start) : GeneratorDefinition
    where TModel : struct, IGeneratorModel
{
    /// <summary>Makes the model for a vector of a batch, as it is when a year begins.</summary>
    public Func<Batch, int, TModel> Start { get; } = start;

    /// <summary>What is read from the model beside its output and hours.</summary>
    public Readings<TModel> Readings { get; init; } = new();
}
