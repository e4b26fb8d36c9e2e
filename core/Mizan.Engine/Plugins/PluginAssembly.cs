using System.Composition;
using System.Composition.Hosting;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using McMaster.NETCore.Plugins.Loader;

namespace Mizan.Engine;

/// <summary>
/// One plugin assembly. It has a load context of its own, so that its versions stay its own, and each plugin in it has a
/// container of its own, so that its faults do.
/// </summary>
internal sealed class PluginAssembly
{
    private readonly string path;
    private readonly AssemblyFacts facts;
    private readonly Lazy<Assembly> assembly;
    private readonly Lazy<string> hash;

    public PluginAssembly(string path, AssemblyFacts facts)
    {
        (this.path, this.facts) = (path, facts);
        assembly = new(Load);
        hash = new(HashCode);
    }

    public IEnumerable<PluginInfo> Plugins => facts.Exports.Select(export =>
    {
        var container = new Lazy<CompositionHost>(() => Compose(export));
        return new PluginInfo(export, path, () => container.Value.GetExport(export.Kind.Contract, export.Name), () => hash.Value);
    });

    private string DependencyList => Path.ChangeExtension(path, ".deps.json");

    /// <summary>Whether the host's copy of an assembly serves every plugin, whatever copy a plugin's folder holds.</summary>
    public static bool IsShared(string name) => name is Contracts.Name or "System.Composition.AttributedModel";

    private CompositionHost Compose(PluginExport export)
    {
        var type = assembly.Value.ManifestModule.ResolveType(export.ClassToken);
        string? fault = type switch
        {
            _ when export.Name == "" => "needs a name in its attribute",
            _ when !export.Kind.Contract.IsAssignableFrom(type) => $"must implement {export.Kind.Contract.Name}",
            { IsAbstract: true } or { ContainsGenericParameters: true } => "must not be abstract, static or generic",
            _ when type.GetConstructor(Type.EmptyTypes) is null => "needs a public constructor without parameters; options are properties",
            _ => null,
        };
        if (fault is not null) throw new PluginException($"its class {type.Name} {fault}");
        return new ContainerConfiguration().WithPart(type).CreateContainer();
    }

    private Assembly Load()
    {
        if (Contracts.VersionFault(facts) is { } fault) throw new PluginException(fault);
        try
        {
            // Not collectible: collectible contexts get no tiered compilation, and their calls are several times slower.
            // PluginLoader would make the same context, after parsing the host's runtime configuration for every plugin.
            var loaded = new AssemblyLoadContextBuilder()
                .SetMainAssemblyPath(path)
                .IsLazyLoaded(true)
                .PreferDefaultLoadContextAssembly(typeof(IOptimizer).Assembly.GetName())
                .PreferDefaultLoadContextAssembly(typeof(ExportAttribute).Assembly.GetName())
                .Build()
                .LoadFromAssemblyPath(path);
            BindReferences(loaded, []);
            return loaded;
        }
        catch (InvalidOperationException error) when (File.Exists(DependencyList))
        {
            throw new PluginException($"{Path.GetFileName(DependencyList)} is damaged; copy it again from the plugin's build", error);
        }
        catch (BadImageFormatException error)
        {
            throw new PluginException(
                "it is a reference assembly, or built for another processor; copy the DLL from the build's output", error);
        }
    }

    /// <summary>
    /// Loads what the plugin needs, to any depth: the runtime would miss it only at first use, perhaps hours into a study.
    /// </summary>
    private void BindReferences(Assembly user, HashSet<Assembly> seen)
    {
        if (!seen.Add(user)) return;
        var context = AssemblyLoadContext.GetLoadContext(user) ?? AssemblyLoadContext.Default;
        foreach (var reference in user.GetReferencedAssemblies())
        {
            string name = reference.Name ?? "";
            if (name == Contracts.Name) Contracts.BindUses(user);
            if (IsShared(name)) continue;
            try
            {
                var found = context.LoadFromAssemblyName(reference);
                if (AssemblyLoadContext.GetLoadContext(found) == context) BindReferences(found, seen);
                else if (!CanStandIn(found.GetName(), reference))
                    throw new PluginException(PluginException.Missing($"{name} {reference.Version}"));
            }
            catch (FileNotFoundException) when (seen.Count > 1 && IsOptional(name))
            {
                // A library may name one that it never loads, and that its package therefore does not bring.
            }
            catch (Exception error) when (error is BadImageFormatException or FileLoadException)
            {
                throw new PluginException($"its dependency {name}.dll is damaged or too old; copy it again from the plugin's build", error);
            }
        }
    }

    private bool IsOptional(string name) => !facts.References.ContainsKey(name)
        && File.Exists(DependencyList) && !File.ReadAllText(DependencyList).Contains($"{name}.dll\"", StringComparison.Ordinal);

    /// <summary>
    /// Whether the host's library may serve a plugin that brings none. Only the platform's keep working across major versions.
    /// </summary>
    private static bool CanStandIn(AssemblyName found, AssemblyName wanted) => found.Version?.Major == wanted.Version?.Major
        || found.Name?.Split('.')[0] is "System" or "Microsoft" or "netstandard" or "mscorlib";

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
                if (!IsShared(name) && File.Exists(file) && files.Add(file)) AddNeeded(AssemblyFacts.Read(file));
            }
        }
    }
}
