namespace Mizan;

/// <summary>The system that savings are measured against, evaluated on the study's own site and economics.</summary>
/// <remarks>Read what you need while the model is being defined, not from a formula: it serves one thread.</remarks>
public sealed class Baseline
{
    internal Baseline(string name, IReadOnlyList<Asset> assets, Design design, IReadOnlyDictionary<string, double> metrics)
    {
        (Name, Assets, Design, Metrics) = (name, assets, design, metrics);
    }

    /// <summary>Such as "Diesel alone".</summary>
    public string Name { get; }

    /// <summary>Its assets, whose formulas take <see cref="Design"/>.</summary>
    public IReadOnlyList<Asset> Assets { get; }

    /// <summary>Its one design.</summary>
    public Design Design { get; }

    /// <summary>Its quantities by name; NaN where undefined.</summary>
    public IReadOnlyDictionary<string, double> Metrics { get; }
}
