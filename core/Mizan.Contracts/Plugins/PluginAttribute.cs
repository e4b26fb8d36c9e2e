using System.Composition;

namespace Mizan;

/// <summary>
/// Exports a class as a plugin. The class needs a public constructor without parameters; its public settable
/// properties are its options, written in snake_case in a manifest.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class PluginAttribute : ExportAttribute
{
    private protected PluginAttribute(Type contract, string name, string summary)
        : base(name, contract)
    {
        Name = name;
        Summary = summary;
    }

    /// <summary>The name that manifests use: lower case with hyphens, unique among plugins of its kind.</summary>
    public string Name { get; }

    /// <summary>One line on what the plugin does.</summary>
    public string Summary { get; }
}

/// <summary>Exports an <see cref="IOptimizer"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class OptimizerAttribute(string name, string summary) : PluginAttribute(typeof(IOptimizer), name, summary)
{
    /// <summary>The kinds of study it can solve; one objective unless set.</summary>
    public Goals Goals { get; init; } = Goals.Single;

    /// <summary>Whether it runs when a manifest with one of its <see cref="Goals"/> names no optimizer.</summary>
    public bool IsDefault { get; init; }
}

/// <summary>Exports an <see cref="ITopology"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class TopologyAttribute(string name, string summary) : PluginAttribute(typeof(ITopology), name, summary);

/// <summary>Exports an <see cref="IComponent"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ComponentAttribute(string name, string summary) : PluginAttribute(typeof(IComponent), name, summary);

/// <summary>Exports an <see cref="IDispatch"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DispatchAttribute(string name, string summary) : PluginAttribute(typeof(IDispatch), name, summary);

/// <summary>Exports an <see cref="IMetric"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MetricAttribute(string name, string summary) : PluginAttribute(typeof(IMetric), name, summary)
{
    /// <summary>Whether it is the cost method of a manifest whose <c>economics</c> has no <c>type</c>.</summary>
    public bool IsDefault { get; init; }
}

/// <summary>Exports an <see cref="ISeriesSource"/>.</summary>
/// <param name="name">The name that manifests use.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SeriesSourceAttribute(string name, string summary) : PluginAttribute(typeof(ISeriesSource), name, summary);

/// <summary>Exports an <see cref="IReport"/>.</summary>
/// <param name="name">The name by which it is listed.</param>
/// <param name="summary">One line on what it does.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ReportAttribute(string name, string summary) : PluginAttribute(typeof(IReport), name, summary);
