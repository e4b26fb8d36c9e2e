namespace Mizan.Cluster;

/// <summary>A <see cref="StudyPackage"/> without its data, which follow in pieces, and the code with which the client loaded it.</summary>
/// <param name="Origin">The manifest's file name.</param>
/// <param name="Text">The manifest.</param>
/// <param name="Settings">The settings made on top of it, in order.</param>
/// <param name="FileSizes">The name and size of each data file, in the order of their bytes.</param>
/// <param name="Build">The client's <see cref="ThisBuild"/>.</param>
/// <param name="Plugins">As in <see cref="Provenance.Plugins"/>.</param>
/// <param name="StudyHash">As in <see cref="Provenance.Study"/>.</param>
[GenerateSerializer, Immutable, Alias("mizan.offer")]
internal sealed record Offer(
    string Origin,
    string Text,
    KeyValuePair<string, string>[] Settings,
    KeyValuePair<string, int>[] FileSizes,
    string Build,
    KeyValuePair<string, string>[] Plugins,
    string StudyHash)
{
    /// <summary>The code, other than plugins, on which a result depends.</summary>
    public static string ThisBuild { get; } =
        $"Mizan {Fingerprints.Version} (build {Fingerprints.Of($"{ModuleOf<Study>()} {ModuleOf<Batch>()} {ModuleOf<Offer>()}")[..12]})"
        + $" on .NET {Environment.Version.ToString(2)}";

    /// <summary>The offer of a study, and its data files end to end.</summary>
    /// <exception cref="BadInputException">The data are too large to send.</exception>
    public static (Offer Offer, ReadOnlyMemory<byte> Data) Of(Study study)
    {
        var package = StudyPackage.Of(study);
        long bytes = package.Files.Values.Sum(file => (long)file.Length);
        if (bytes > Array.MaxLength)
            throw new BadInputException("a cluster takes at most 2 GB of data with a study; use --shard for this one");
        using var data = new MemoryStream((int)bytes);
        foreach (var file in package.Files.Values) data.Write(file.Span);

        KeyValuePair<string, int>[] sizes = [.. package.Files.Select(file => KeyValuePair.Create(file.Key, file.Value.Length))];
        var made = study.Provenance;
        return (new(package.Origin, package.Text, package.Settings, sizes, ThisBuild, [.. made.Plugins], made.Study), data.GetBuffer());
    }

    public int CountBytes() => FileSizes.Sum(file => file.Value);

    /// <summary>The manifest, which finds its files in the data or nowhere.</summary>
    public Manifest Unpack(ReadOnlyMemory<byte> data)
    {
        Dictionary<string, ReadOnlyMemory<byte>> files = [];
        foreach (var (name, size) in FileSizes)
        {
            files[name] = data[..size];
            data = data[size..];
        }
        return new StudyPackage(Origin, Text, Settings, files).Unpack();
    }

    private static Guid ModuleOf<T>() => typeof(T).Module.ModuleVersionId;
}
