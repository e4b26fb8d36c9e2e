using System.Reflection;

namespace Mizan.Engine;

/// <summary>A plugin that a catalog knows. Its code is loaded when it is first used.</summary>
public sealed class PluginInfo
{
    private readonly Func<object> create;
    private readonly Lazy<string> hash;
    private readonly Lazy<Type> type;

    internal PluginInfo(PluginExport export, string origin, Func<object> create, Func<string> hash)
    {
        (Export, Origin, this.create) = (export, origin, create);
        this.hash = new(hash);
        type = new(() => Create().GetType());
    }

    /// <summary>optimizer, topology, component, dispatch, metric, series-source or report.</summary>
    public string Kind => Export.Kind.Name;

    /// <summary>The name that manifests use.</summary>
    public string Name => Export.Name;

    /// <summary>One line on what it does.</summary>
    public string Summary => Export.Summary;

    /// <summary>The assembly's path, or the class's name for a plugin made in code.</summary>
    public string Origin { get; }

    internal PluginExport Export { get; }

    /// <summary>SHA-256 of its code, private dependencies included.</summary>
    internal string Hash => hash.Value;

    /// <exception cref="PluginException">It cannot be loaded.</exception>
    internal Type Type => type.Value;

    /// <summary>Such as <c>optimizer 'name'</c>.</summary>
    public override string ToString() => $"{Kind} '{Name}'";

    /// <summary>A new instance with its options at their defaults.</summary>
    /// <exception cref="PluginException">It cannot be loaded or made.</exception>
    internal object Create()
    {
        try
        {
            return create();
        }
        catch (Exception error)
        {
            throw new PluginException($"{this} in {Origin} cannot be used: {Explain(error)}", error);
        }
    }

    private static string Explain(Exception error) => error switch
    {
        TargetInvocationException or TypeInitializationException when error.InnerException is { } cause => Explain(cause),
        PluginException => error.Message,
        _ when PluginException.IsLoadFault(error) => PluginException.Describe(error),
        _ => $"its constructor threw {PluginException.Describe(error)}; do such work once it runs, or tell its author",
    };
}

/// <summary>What a plugin's attribute says of it.</summary>
internal sealed record PluginExport(PluginKind Kind, string Name, string Summary, bool IsDefault, Goals Goals)
{
    /// <summary>The metadata token of its class; 0 for a plugin made in code.</summary>
    public int ClassToken { get; init; }
}

/// <summary>A file in a plugin folder, or a plugin in it, that cannot be used.</summary>
/// <param name="Origin">The file.</param>
/// <param name="Reason">Why, and what to do about it.</param>
public sealed record PluginFailure(string Origin, string Reason)
{
    /// <summary>The plugin's name, where it is known.</summary>
    public string? Name { get; init; }

    /// <summary>The plugin's kind, where it is known.</summary>
    public string? Kind { get; init; }

    internal static PluginFailure Of(PluginInfo plugin, string reason) =>
        new(plugin.Origin, reason) { Name = plugin.Name, Kind = plugin.Kind };
}
