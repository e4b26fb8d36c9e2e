using System.Collections.Immutable;

namespace Mizan.Engine;

/// <summary>A hung run keeps its thread for good, so the optimizer's other runs are not given the chance to take more.</summary>
internal sealed class HungOptimizers
{
    private ImmutableHashSet<PluginInfo> known = [];

    public bool Contains(PluginInfo plugin) => Volatile.Read(ref known) is { IsEmpty: false } hung && hung.Contains(plugin);

    public void Add(PluginInfo plugin) => ImmutableInterlocked.Update(ref known, hung => hung.Add(plugin));
}
