namespace Mizan.Engine;

/// <summary>A kind of plugin: its word in messages, its contract and the attribute that exports it.</summary>
internal sealed record PluginKind(string Name, Type Contract, Type Attribute)
{
    public static IReadOnlyList<PluginKind> All { get; } =
    [
        new("optimizer", typeof(IOptimizer), typeof(OptimizerAttribute)),
        new("topology", typeof(ITopology), typeof(TopologyAttribute)),
        new("component", typeof(IComponent), typeof(ComponentAttribute)),
        new("dispatch", typeof(IDispatch), typeof(DispatchAttribute)),
        new("metric", typeof(IMetric), typeof(MetricAttribute)),
        new("series-source", typeof(ISeriesSource), typeof(SeriesSourceAttribute)),
        new("report", typeof(IReport), typeof(ReportAttribute)),
    ];

    /// <summary>The kind that fills an option of this type: a contract, or a role that extends one.</summary>
    public static PluginKind? Of(Type optionType) =>
        optionType.IsInterface || optionType.IsAbstract ? All.FirstOrDefault(kind => kind.Contract.IsAssignableFrom(optionType)) : null;
}
