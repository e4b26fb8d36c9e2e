using System.IO.Enumeration;

namespace Mizan.Engine;

/// <summary>A result folder that this process holds: no other may write to it, and it holds no other study.</summary>
internal sealed class ResultFolder : IDisposable
{
    private static readonly string[] Results =
    [
        Journal.FileName, ResultFiles.Results, ResultFiles.Details, ResultFiles.Timing,
        "runs.csv", "convergence.csv", "front.csv", "trace.csv", "trace-case-*.csv",
    ];

    private readonly string path;
    private readonly FileStream hold;
    private readonly StudyStamp stamp;

    private ResultFolder(string path, FileStream hold, StudyStamp stamp) => (this.path, this.hold, this.stamp) = (path, hold, stamp);

    /// <exception cref="BadInputException">The folder is in use, or holds another study.</exception>
    public static ResultFolder Open(string path, Provenance provenance, bool force)
    {
        if (File.Exists(path)) throw new BadInputException($"'{path}' is a file; name a folder for the results");
        Directory.CreateDirectory(path);
        var hold = Hold(path);
        try
        {
            string? obstacle = Obstacle(path, provenance, out var earlier);
            if (obstacle is not null && !force)
                throw new BadInputException($"'{path}' {obstacle}; choose another folder, or replace its results with --force");
            if (obstacle is not null) Clear(path);
            var stamp = new StudyStamp(
                provenance.Study, new(provenance.Plugins.Concat(earlier?.Plugins ?? []).DistinctBy(plugin => plugin.Key)));
            stamp.Write(path);
            return new(path, hold, stamp);
        }
        catch
        {
            hold.Dispose();
            throw;
        }
    }

    /// <summary>Why a study may not use a folder as it is; null if the folder is free or holds the same study.</summary>
    public static string? Obstacle(string path, Provenance provenance, out StudyStamp? same)
    {
        same = null;
        if (!File.Exists(Path.Combine(path, StudyStamp.FileName)))
            return File.Exists(Path.Combine(path, ResultFiles.Results)) || File.Exists(Path.Combine(path, Journal.FileName))
                ? "holds results of an unknown study"
                : null;
        try
        {
            var stamp = StudyStamp.Read(path);
            if (stamp.Study != provenance.Study)
                return "holds the results of another study: its problem, data, seed, budget or plugins differ";
            var rebuilt = provenance.Plugins.Where(plugin => stamp.Plugins.GetValueOrDefault(plugin.Key, plugin.Value) != plugin.Value);
            if (rebuilt.FirstOrDefault() is { Key: { } changed })
                return $"holds results from another build of {changed}";
            same = stamp;
            return null;
        }
        catch (BadInputException)
        {
            return $"holds a {StudyStamp.FileName} that is damaged, or not Mizan's";
        }
    }

    /// <summary>Whether the engine itself writes a file of this name.</summary>
    public static bool IsResultFile(string name) =>
        Results.Append(StudyStamp.FileName).Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name));

    /// <summary>Opens the journal. A shard also keeps all that <c>merge</c> needs to load the study elsewhere.</summary>
    public Journal OpenJournal(Study study, Shard? shard)
    {
        if (shard is not null) (stamp with { Shard = shard, Package = StudyPackage.Of(study) }).Write(path);
        return new(path);
    }

    public void Write(StudyResult result, Timing? timing)
    {
        ResultFiles.WriteAll(result, path);
        if (timing is not null) ResultFiles.WriteJson(Path.Combine(path, ResultFiles.Timing), timing, ResultJson.Readable);
    }

    public void Dispose() => hold.Dispose();

    /// <summary>The system frees the lock however the process ends, so a killed study leaves none behind.</summary>
    private static FileStream Hold(string path)
    {
        string file = Path.Combine(path, ".lock");
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(file))
        {
            throw new BadInputException($"'{path}' is in use by another run; wait for it, or choose another folder");
        }
    }

    /// <summary>
    /// Removes what Mizan wrote, and nothing of the user's. The journal goes first: no new stamp may ever stand beside it.
    /// </summary>
    private static void Clear(string path)
    {
        foreach (string file in Results.SelectMany(pattern => Directory.GetFiles(path, pattern))) File.Delete(file);
        ReportFiles.Clear(path);
    }
}
