using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Mizan.Engine;

/// <summary>
/// Tells a plugin that was built against later contracts than this host's. Releases share one assembly version, so that older
/// plugins go on binding; a later one shows in the stamp that its package leaves, or in a member that is missing here.
/// </summary>
internal static class Contracts
{
    public const string Name = "Mizan.Contracts";

    private const string Advice = "update Mizan, or rebuild the plugin against this version";

    private static Assembly Ours => typeof(IOptimizer).Assembly;

    /// <summary>The major and minor numbers of a release such as <c>1.2.3-beta</c>: a patch adds nothing to the contracts.</summary>
    public static Version? ParseRelease(string? text) =>
        Version.TryParse(text?.Split('-', '+')[0], out var version) ? new(version.Major, version.Minor) : null;

    /// <summary>Why the versions in its metadata rule the assembly out; null if they do not.</summary>
    public static string? VersionFault(AssemblyFacts facts)
    {
        if (facts.References.GetValueOrDefault("System.Runtime") is { } runtime && runtime.Major > Environment.Version.Major)
        {
            return $"it was built for .NET {runtime.Major}, and this host runs on .NET {Environment.Version.Major}; "
                + $"update Mizan, or rebuild the plugin for net{Environment.Version.Major}.0";
        }
        if (facts.References.GetValueOrDefault(Name) is { } bound && bound > Ours.GetName().Version) return Newer(bound);
        return facts.ContractsRelease is { } release && release > ParseRelease(Fingerprints.Version) ? Newer(release) : null;

        static string Newer(Version version) =>
            $"it was built against {Name} {version.ToString(2)}, newer than this host's {Fingerprints.Version}; {Advice}";
    }

    /// <summary>
    /// Binds every type and member of the contracts that an assembly names, which the runtime would do only at first use.
    /// </summary>
    /// <exception cref="PluginException">One is missing.</exception>
    public static void BindUses(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        foreach (var type in metadata.TypeReferences)
            if (NameOf(type) is { } name) Bind(type, name);
        foreach (var handle in metadata.MemberReferences)
        {
            var member = metadata.GetMemberReference(handle);
            if (NameOf(member.Parent) is { } owner) Bind(handle, $"{owner}.{metadata.GetString(member.Name)}");
        }

        // Null for anything but a type of the contracts.
        string? NameOf(EntityHandle handle) =>
            handle.Kind == HandleKind.TypeReference && metadata.GetTypeReference((TypeReferenceHandle)handle) is var type
            && type.ResolutionScope.Kind == HandleKind.AssemblyReference
            && metadata.StringComparer.Equals(metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope).Name, Name)
                ? metadata.GetString(type.Name)
                : null;

        void Bind(EntityHandle handle, string name)
        {
            try
            {
                assembly.ManifestModule.ResolveMember(MetadataTokens.GetToken(handle));
            }
            catch (Exception error) when (error is TypeLoadException or MissingMemberException or ArgumentException)
            {
                throw new PluginException($"it uses {name}, which this host's {Name} {Fingerprints.Version} lacks; {Advice}", error);
            }
        }
    }
}
