using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Mizan.Engine;

/// <summary>
/// What an assembly's metadata says, read without loading it: a study then pays only for the plugins that it uses, and a
/// broken file runs no code.
/// </summary>
/// <param name="References">The names and versions of the assemblies that it needs.</param>
/// <param name="Exports">Its plugins.</param>
internal sealed record AssemblyFacts(IReadOnlyDictionary<string, Version> References, IReadOnlyList<PluginExport> Exports)
{
    /// <summary>The release of the contracts that it was built against, as their package stamps it; null if it has no stamp.</summary>
    public Version? ContractsRelease { get; private init; }

    /// <summary>The native libraries that it calls.</summary>
    public IReadOnlyList<string> NativeLibraries { get; private init; } = [];

    /// <summary>The facts, or null if the file is not a .NET assembly.</summary>
    public static AssemblyFacts? Read(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        try
        {
            if (!file.HasMetadata) return null;
            var metadata = file.GetMetadataReader();
            var references = new Dictionary<string, Version>();
            foreach (var handle in metadata.AssemblyReferences)
            {
                var reference = metadata.GetAssemblyReference(handle);
                references[metadata.GetString(reference.Name)] = reference.Version;
            }
            var native = new string[metadata.GetTableRowCount(TableIndex.ModuleRef)];
            for (int row = 0; row < native.Length; row++)
                native[row] = metadata.GetString(metadata.GetModuleReference(MetadataTokens.ModuleReferenceHandle(row + 1)).Name);
            return metadata.IsAssembly && references.ContainsKey(Contracts.Name)
                ? new(references, ReadExports(metadata)) { NativeLibraries = native, ContractsRelease = ReadRelease(metadata) }
                : new(references, []) { NativeLibraries = native };
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }

    private static List<PluginExport> ReadExports(MetadataReader metadata)
    {
        var exports = new List<PluginExport>();
        foreach (var type in metadata.TypeDefinitions)
        {
            foreach (var handle in metadata.GetTypeDefinition(type).GetCustomAttributes())
            {
                var attribute = metadata.GetCustomAttribute(handle);
                if (NameOf(attribute, nameof(Mizan), metadata) is not { } name) continue;
                if (PluginKind.All.FirstOrDefault(kind => kind.Attribute.Name == name) is { } kind)
                    exports.Add(
                        ReadExport(kind, metadata.GetBlobReader(attribute.Value)) with { ClassToken = MetadataTokens.GetToken(type) });
            }
        }
        return exports;
    }

    /// <summary>Reads <c>[assembly: AssemblyMetadata("Mizan.Contracts", "1.2.0")]</c>.</summary>
    private static Version? ReadRelease(MetadataReader metadata)
    {
        foreach (var handle in metadata.GetAssemblyDefinition().GetCustomAttributes())
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (NameOf(attribute, "System.Reflection", metadata) != "AssemblyMetadataAttribute") continue;
            var blob = metadata.GetBlobReader(attribute.Value);
            blob.ReadUInt16();
            if (blob.ReadSerializedString() == Contracts.Name) return Contracts.ParseRelease(blob.ReadSerializedString());
        }
        return null;
    }

    /// <summary>The name of the attribute's class, if that is in the namespace.</summary>
    private static string? NameOf(CustomAttribute attribute, string space, MetadataReader metadata)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference) return null;
        var parent = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        if (parent.Kind != HandleKind.TypeReference) return null;
        var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
        return metadata.StringComparer.Equals(type.Namespace, space) ? metadata.GetString(type.Name) : null;
    }

    /// <summary>Decodes the attribute's arguments (ECMA-335, II.23.3): two strings, then named Booleans and enums.</summary>
    private static PluginExport ReadExport(PluginKind kind, BlobReader blob)
    {
        blob.ReadUInt16();
        var export = new PluginExport(kind, blob.ReadSerializedString() ?? "", blob.ReadSerializedString() ?? "", false, Goals.Single);
        for (int named = blob.ReadUInt16(); named > 0; named--)
        {
            blob.ReadByte();
            if (blob.ReadSerializationTypeCode() == SerializationTypeCode.Enum) blob.ReadSerializedString();
            switch (blob.ReadSerializedString())
            {
                case nameof(OptimizerAttribute.IsDefault): export = export with { IsDefault = blob.ReadBoolean() }; break;
                case nameof(OptimizerAttribute.Goals): export = export with { Goals = (Goals)blob.ReadInt32() }; break;
                default: return export;
            }
        }
        return export;
    }
}
