namespace Mizan.Engine;

/// <summary><c>study.json</c>: says which study a folder's journal belongs to.</summary>
/// <param name="Study">The study's fingerprint.</param>
/// <param name="Plugins">The hash of every plugin that has had a part in the journal.</param>
internal sealed record StudyStamp(string Study, Dictionary<string, string> Plugins)
{
    public const string FileName = "study.json";

    public int Format { get; init; } = 1;

    /// <summary>The part of the study that the folder holds, if not all.</summary>
    public Shard? Shard { get; init; }

    /// <summary>In a shard, the study itself.</summary>
    public StudyPackage? Package { get; init; }

    /// <exception cref="BadInputException">The file is damaged.</exception>
    public static StudyStamp Read(string folder) =>
        ResultFiles.ReadJson<StudyStamp>(Path.Combine(folder, FileName)) is { Study: not null, Plugins: not null } stamp
            ? stamp
            : throw new BadInputException($"the {FileName} in '{folder}' is not Mizan's");

    public void Write(string folder) => ResultFiles.WriteJson(Path.Combine(folder, FileName), this, ResultJson.Compact);
}
