using System.Diagnostics;

namespace Mizan.Engine;

/// <summary>Joins the folders of a study's shards into the folder that one run would have written.</summary>
internal static class ShardMerge
{
    /// <exception cref="BadInputException">A shard is missing, repeated, unfinished or foreign.</exception>
    public static StudyResult Merge(IReadOnlyList<string> folders, string into, PluginCatalog plugins, bool force)
    {
        var clock = Stopwatch.StartNew();
        var shards = folders.Select(Read).ToList();
        // The study is the one that most folders hold, so that the odd one out is named.
        var first = shards.GroupBy(shard => shard.Stamp.Study).MaxBy(same => same.Count())?.First() ?? shards[0];
        var study = Study.Load(first.Package.Unpack(), plugins);
        if (ResultFolder.Obstacle(first.Folder, study.Provenance, out _) is not null)
            throw new BadInputException(
                $"'{first.Folder}' was run with other plugins, or another build of Mizan, than are here; merge with the same ones");

        var plans = study.Plans.ToList();
        var records = new Dictionary<RunKey, RunRecord>();
        var seen = new Dictionary<int, string>();
        List<string> faults = [];
        foreach (var (folder, _, part, _) in shards)
        {
            if (ResultFolder.Obstacle(folder, study.Provenance, out _) is not null)
                faults.Add($"'{folder}' is a shard of another study than '{first.Folder}'");
            else if (part.Count != first.Part.Count)
                faults.Add($"'{folder}' is shard {part}, but '{first.Folder}' is one of {first.Part.Count}");
            else if (!seen.TryAdd(part.Number, folder)) faults.Add($"shard {part} is given twice: '{seen[part.Number]}' and '{folder}'");
            else if (Collect(folder, part.Of(plans), records) is > 0 and int lacking)
                faults.Add($"shard {part} in '{folder}' lacks {lacking} of its runs; "
                    + "run it again, with the same runs and optimizers as the others, to finish it");
        }
        var missing = Enumerable.Range(1, first.Part.Count).Where(number => !seen.ContainsKey(number)).ToList();
        if (missing.Count > 0)
            faults.Add($"missing: shard {string.Join(", ", missing.Select(number => first.Part with { Number = number }))}");
        if (faults.Count > 0) throw new BadInputException(faults.Select(fault => new Diagnostic("", 0, 0, fault)));

        using var target = ResultFolder.Open(into, study.Provenance, force);
        using (var journal = target.OpenJournal(study, null))
        {
            var known = journal.Records.Where(record => record.Error is null).Select(record => record.Key).ToHashSet();
            foreach (var plan in plans.Where(plan => !known.Contains(plan.Key))) journal.Append(records[plan.Key]);
        }
        var result = study.Conclude(records);
        target.Write(result, new(clock.Elapsed.TotalSeconds, 1, 0, plans.Count, 0, null));
        return result;
    }

    private static ShardFolder Read(string folder) =>
        File.Exists(Path.Combine(folder, StudyStamp.FileName)) && StudyStamp.Read(folder) is { Shard: { } part, Package: { } package } stamp
            ? new(folder, stamp, part, package)
            : throw new BadInputException($"'{folder}' is not a shard; name the folders that run --shard wrote");

    /// <summary>Adds a shard's runs, and returns how many it lacks.</summary>
    private static int Collect(string folder, List<RunPlan> plans, Dictionary<RunKey, RunRecord> records)
    {
        var wanted = plans.Select(plan => plan.Key).ToHashSet();
        foreach (var record in Journal.Read(folder).Where(record => wanted.Contains(record.Key))) records[record.Key] = record;
        return wanted.Count(key => !records.ContainsKey(key));
    }

    private sealed record ShardFolder(string Folder, StudyStamp Stamp, Shard Part, StudyPackage Package);
}
