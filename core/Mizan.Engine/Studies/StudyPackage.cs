namespace Mizan.Engine;

/// <summary>A study with its data and without code, to be loaded on another machine. What it unpacks to can read no file there.</summary>
/// <param name="Origin">The manifest's file name.</param>
/// <param name="Text">The manifest.</param>
/// <param name="Settings">The settings made on top of it, in order.</param>
/// <param name="Files">Each data file by its path in the manifest.</param>
internal sealed record StudyPackage(
    string Origin, string Text, KeyValuePair<string, string>[] Settings, Dictionary<string, ReadOnlyMemory<byte>> Files)
{
    public static StudyPackage Of(Study study) => new(
        Path.GetFileName(study.Manifest.Origin),
        study.Manifest.Text,
        [.. study.Manifest.Settings.Select(setting => KeyValuePair.Create(setting.Path, setting.Yaml))],
        study.Files.All.ToDictionary(file => file.Name, file => file.Bytes));

    public Manifest Unpack()
    {
        var manifest =
            Settings.Aggregate(Manifest.FromText(Text, folder: null, Origin), (each, setting) => each.Set(setting.Key, setting.Value));
        return Files.Aggregate(manifest, (each, file) => each.WithFile(file.Key, file.Value));
    }
}
