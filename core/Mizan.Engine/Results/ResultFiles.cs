using System.Text.Json;

namespace Mizan.Engine;

/// <summary>Writes and reads the files that hold a result.</summary>
public static class ResultFiles
{
    internal const string Results = "results.json";
    internal const string Details = "details.json";
    internal const string Timing = "timing.json";

    /// <summary>Reads the results in a folder, with their charts and tables.</summary>
    /// <exception cref="BadInputException">The folder holds no results that this version can read.</exception>
    public static StudyResult Read(string folder)
    {
        string path = Path.Combine(folder, Results);
        if (!File.Exists(path)) throw new BadInputException(NoResults(folder));
        if (ReadJson<Head>(path).Format > 1) throw Fault(path, 0, "it was written by a newer version of Mizan; update to read it");
        var result = ReadJson<StudyResult>(path);
        if (result.Cases.Count == 0 || !result.Cases.All(IsWhole))
            throw Fault(path, 0, "it is damaged: a case, or a part of one, is missing");
        string detailsPath = Path.Combine(folder, Details);
        var details = File.Exists(detailsPath) ? ReadJson<DesignDetails?[]>(detailsPath) : [];
        return result with { Cases = [.. result.Cases.Select((each, index) => each with { Details = details.ElementAtOrDefault(index) })] };
    }

    /// <summary>Writes a result into a folder, as a run with <see cref="RunOptions.Folder"/> does by itself.</summary>
    /// <param name="result">The result.</param>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="force">Whether another study's results there may be replaced.</param>
    /// <exception cref="BadInputException">The folder is in use, or holds another study.</exception>
    public static void Write(StudyResult result, string folder, bool force = false)
    {
        using var opened = ResultFolder.Open(folder, result.Provenance, force);
        opened.Write(result, null);
    }

    /// <summary>A result as <c>results.json</c> holds it, for a host that sends it elsewhere than to a folder.</summary>
    public static string ToJson(StudyResult result) => JsonSerializer.Serialize(result, ResultJson.Readable);

    /// <summary>A design as <c>mizan evaluate --json</c> prints it.</summary>
    public static string ToJson(DesignResult design) => JsonSerializer.Serialize(design, ResultJson.Readable);

    /// <exception cref="BadInputException">The file is damaged.</exception>
    internal static T ReadJson<T>(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            // Windows PowerShell turns what it redirects into UTF-16.
            bool isWide = file.ReadByte() is 0xFF or 0xFE;
            file.Position = 0;
            var content = isWide
                ? JsonSerializer.Deserialize<T>(File.ReadAllText(path), ResultJson.Readable)
                : JsonSerializer.Deserialize<T>(file, ResultJson.Readable);
            return content ?? throw new JsonException("It is empty.");
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            throw Fault(path, (error as JsonException)?.LineNumber + 1 ?? 0, $"it is damaged, or not Mizan's: {error.Message}");
        }
    }

    internal static void WriteJson<T>(string path, T content, JsonSerializerOptions options) => WholeFile.Write(path, stream =>
    {
        JsonSerializer.Serialize(stream, content, options);
        stream.WriteByte((byte)'\n');
    });

    internal static void WriteAll(StudyResult result, string folder)
    {
        WriteJson(Path.Combine(folder, Details), result.Cases.Select(each => each.Details), ResultJson.Compact);
        WriteJson(Path.Combine(folder, Results), result, ResultJson.Readable);
        if (result.Cases.Any(each => each.Optimizers.Count > 0))
        {
            WriteCsv("runs.csv", CsvFiles.Runs(result));
            WriteCsv("convergence.csv", CsvFiles.Convergence(result));
        }
        if (result.Cases.Any(each => each.Front is not null)) WriteCsv("front.csv", CsvFiles.Front(result));
        foreach (var (index, each) in result.Cases.Index())
        {
            if (each.Details is { Trace: { Count: > 0 } trace })
                WriteCsv(index == 0 ? "trace.csv" : FormattableString.Invariant($"trace-case-{index + 1}.csv"), CsvFiles.Trace(trace));
        }

        void WriteCsv(string name, IEnumerable<IEnumerable<object?>> rows) =>
            WholeFile.Write(Path.Combine(folder, name), stream => CsvFiles.Write(stream, rows));
    }

    private static string NoResults(string folder)
    {
        if (!Directory.Exists(folder)) return $"there is no folder '{folder}'; name the folder that a run wrote";
        var inside = Directory.EnumerateDirectories(folder).Where(each => File.Exists(Path.Combine(each, Results)))
            .Order(StringComparer.Ordinal).Select(each => $"'{each}'").ToList();
        return $"there is no {Results} in '{folder}'; name the folder that a run wrote"
            + (inside.Count == 0 ? "" : $", such as {Prose.List([.. inside.Take(5)], "or")}");
    }

    /// <summary>Whether the parts of a case that reports match with each other do match.</summary>
    private static bool IsWhole(CaseResult? studyCase) =>
        studyCase is not null && (studyCase.Front ?? []).Append(studyCase.Best).OfType<DesignResult>().All(design =>
            design.Objectives.Count == studyCase.Objectives.Count
            && studyCase.Variables.All(variable => design.Design.ContainsKey(variable.Name)));

    private static BadInputException Fault(string path, long line, string message) => new(new Diagnostic(path, (int)line, 0, message));

    /// <summary>What every format of the results will have.</summary>
    private sealed record Head(int Format);
}
