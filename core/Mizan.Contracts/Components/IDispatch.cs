namespace Mizan;

/// <summary>Decides who serves the load and who takes the surplus, knowing only the components' roles.</summary>
public interface IDispatch
{
    /// <summary>Says how its rule starts a year, and declares any quantities of its own.</summary>
    /// <param name="present">The roles that the system's components fill.</param>
    /// <param name="model">The model being defined.</param>
    RuleDefinition Prepare(Roles present, IModelBuilder model);
}

/// <summary>What a dispatch rule may have to work with.</summary>
[Flags]
public enum Roles
{
    /// <summary>Sources at most.</summary>
    None = 0,

    /// <summary>At least one store.</summary>
    Stores = 1,

    /// <summary>At least one generator.</summary>
    Generators = 2,

    /// <summary>At least one grid connection.</summary>
    Grid = 4,
}

/// <summary>
/// A rule at work in one vector of designs: a struct whose fields are its set points and whatever it remembers. Mark
/// <see cref="Decide"/> for aggressive inlining, and it is compiled into the time loop.
/// </summary>
public interface IDispatchRule
{
    /// <summary>
    /// Gives one step's orders. Afterwards the stores, in order, cover what is still short or take what is over; the rest
    /// goes unmet, or is exported and then dumped. So the balance closes whatever the rule does.
    /// </summary>
    void Decide<TStep>(ref TStep step)
        where TStep : IDispatchStep, allows ref struct;
}

/// <summary>A dispatch rule that is ready to run. Make a <see cref="RuleDefinition{TRule}"/>.</summary>
public abstract class RuleDefinition
{
    private protected RuleDefinition()
    {
    }
}

/// <summary>A dispatch rule that is ready to run.</summary>
/// <param name="start">Makes the rule for a vector of a batch, as it is when a year begins.</param>
public sealed class RuleDefinition<TRule>(Func<Batch, int, TRule> start) : RuleDefinition
    where TRule : struct, IDispatchRule
{
    /// <summary>Makes the rule for a vector of a batch, as it is when a year begins.</summary>
    public Func<Batch, int, TRule> Start { get; } = start;
}
