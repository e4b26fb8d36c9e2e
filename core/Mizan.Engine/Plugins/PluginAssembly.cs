using System.Composition;
using System.Composition.Hosting;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using McMaster.NETCore.Plugins;

namespace Mizan.Engine;

/// <summary>One plugin assembly, with a load context and a container of its own, so that its faults and versions stay its own.</summary>
internal sealed class PluginAssembly
{
    public const string ContractsName = "Mizan.Contracts";

    private readonly string path;
    private readonly AssemblyFacts facts;
    private readonly Lazy<CompositionHost> container;
    private readonly Lazy<string> hash;

    public PluginAssembly(string path, AssemblyFacts facts)
    {
        (this.path, this.facts) = (path, facts);
        container = new(Compose);
        hash = new(HashCode);
    }

    public IEnumerable<PluginInfo> Plugins =>
        facts.Exports.Select(export => new PluginInfo(export, path, () => Create(export), () => hash.Value));

    private object Create(PluginExport export) =>
        container.Value.TryGetExport(export.Kind.Contract, export.Name, out object? plugin)
            ? plugin
            : throw new PluginException($"its class must be public or internal, not abstract, and implement {export.Kind.Contract.Name}");

    private CompositionHost Compose()
    {
        var ours = typeof(IOptimizer).Assembly.GetName();
        if (facts.References[ContractsName] > ours.Version)
        {
            throw new PluginException($"it was built against {ContractsName} {facts.References[ContractsName]}, newer than this host's "
                + $"{ours.Version}; update Mizan, or rebuild the plugin against this version");
        }

        // Not collectible: collectible contexts get no tiered compilation, and their calls are several times slower.
        var loader = PluginLoader.CreateFromAssemblyFile(path, isUnloadable: false, [typeof(IOptimizer), typeof(ExportAttribute)]);
        var assembly = loader.LoadDefaultAssembly();

        // The runtime would find a dependency missing only at its first use, perhaps hours into a study.
        var context = AssemblyLoadContext.GetLoadContext(assembly) ?? AssemblyLoadContext.Default;
        foreach (var reference in assembly.GetReferencedAssemblies()) context.LoadFromAssemblyName(reference);

        try
        {
            return new ContainerConfiguration().WithParts(assembly.GetTypes().Where(IsPlugin)).CreateContainer();
        }
        catch (ReflectionTypeLoadException error) when (error.LoaderExceptions is [{ } cause, ..])
        {
            throw new PluginException(PluginException.Describe(cause), cause);
        }
        catch (CompositionFailedException error)
        {
            throw new PluginException(error.Message, error);
        }
    }

    private static bool IsPlugin(Type type) => type.IsDefined(typeof(PluginAttribute), inherit: false);

    /// <summary>Hashes the assembly and whatever it needs from its own folder, in an order that every machine shares.</summary>
    private string HashCode()
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        var files = new SortedSet<string>(StringComparer.Ordinal);
        AddNeeded(facts);
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string file in files.Prepend(path)) sha.AppendData(File.ReadAllBytes(file));
        return Convert.ToHexStringLower(sha.GetHashAndReset());

        void AddNeeded(AssemblyFacts? by)
        {
            foreach (string name in by?.References.Keys ?? [])
            {
                string file = Path.Combine(folder, name + ".dll");
                if (name != ContractsName && File.Exists(file) && files.Add(file)) AddNeeded(AssemblyFacts.Read(file));
            }
        }
    }
}
