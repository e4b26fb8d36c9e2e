using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>An optimizer with its options.</summary>
internal sealed class OptimizerPlan(string label, PluginInfo plugin, IOptimizer bound, JsonNode resolved)
{
    public string Label => label;

    public PluginInfo Plugin => plugin;

    /// <summary>Its type and options, as in the resolved manifest.</summary>
    public JsonNode Resolved => resolved;

    /// <summary>The same for any entry with this type and these options, whatever its label.</summary>
    public string Key => field ??= $"{plugin.Name}:{Fingerprints.Of(resolved.ToJsonString())[..12]}";

    /// <summary>A new instance, so that runs share no state.</summary>
    public IOptimizer Create()
    {
        object optimizer = plugin.Create();
        foreach (var option in OptionInfo.Of(bound.GetType())) option.Property.SetValue(optimizer, option.Property.GetValue(bound));
        return (IOptimizer)optimizer;
    }
}

/// <summary>One run that a study needs.</summary>
internal sealed record RunPlan(StudyCase Case, OptimizerPlan Optimizer, int Run)
{
    public RunKey Key => new(Case.Index, Optimizer.Key, Run);
}
