namespace Mizan;

/// <summary>
/// Turns the manifest's <c>system</c> into variables, and designs into named quantities. Every range written for a
/// <see cref="Tunable"/> option is a variable already.
/// </summary>
public interface ITopology
{
    /// <summary>Declares the quantities and how they are computed. Work that no design changes belongs here.</summary>
    /// <exception cref="InputException">The system cannot be built from its options.</exception>
    void Define(IModelBuilder model);
}

/// <summary>Derives named quantities from others. A cost method is a metric that reads <see cref="IModelBuilder.Assets"/>.</summary>
public interface IMetric
{
    /// <summary>Declares its quantities. The topology is defined first, then <c>economics</c>, then <c>metrics</c> in order.</summary>
    /// <exception cref="InputException">Something that it needs is missing.</exception>
    void Define(IModelBuilder model);
}
