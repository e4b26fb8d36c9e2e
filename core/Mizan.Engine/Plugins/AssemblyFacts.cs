using System.Reflection.Metadata;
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
            return new(references, references.ContainsKey(PluginAssembly.ContractsName) ? ReadExports(metadata) : []);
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
                if (KindOf(attribute, metadata) is { } kind) exports.Add(ReadExport(kind, metadata.GetBlobReader(attribute.Value)));
            }
        }
        return exports;
    }

    private static PluginKind? KindOf(CustomAttribute attribute, MetadataReader metadata)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference) return null;
        var parent = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        if (parent.Kind != HandleKind.TypeReference) return null;
        var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
        if (!metadata.StringComparer.Equals(type.Namespace, nameof(Mizan))) return null;
        string name = metadata.GetString(type.Name);
        return PluginKind.All.FirstOrDefault(kind => kind.Attribute.Name == name);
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
