namespace Mizan.Engine;

/// <summary>Renders results with report plugins.</summary>
public static class ReportFiles
{
    /// <summary>Names the files of the last rendering, so that the next can tell them from the user's own.</summary>
    private const string Ledger = ".reports";

    /// <summary>
    /// Writes the files of every report plugin into a folder, each whole or not at all, and removes those of an earlier rendering
    /// that are not made again. A plugin that fails stops no other, and none can write outside the folder or over its results.
    /// </summary>
    /// <param name="result">The result, fresh or from <see cref="ResultFiles.Read"/>.</param>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="plugins">The catalog whose report plugins are used.</param>
    /// <exception cref="IOException">The folder cannot be written.</exception>
    public static ReportOutcome Write(StudyResult result, string folder, PluginCatalog plugins) =>
        Write(Composer.Compose(result), folder, plugins);

    internal static ReportOutcome Write(ReportDocument document, string folder, PluginCatalog plugins)
    {
        var reports = plugins.Of(typeof(IReport)).DistinctBy(plugin => plugin.Name).ToList();
        var rendered = new (List<ReportFile> Files, string? Failure)[reports.Count];
        Parallel.For(0, reports.Count, i => rendered[i] = Render(reports[i], plugins, document));

        List<string> failures = [.. rendered.Select(each => each.Failure).OfType<string>()], written = [], earlier = Listed(folder);
        var files = new OrderedDictionary<string, ReportFile>(StringComparer.OrdinalIgnoreCase);
        foreach (var (report, file) in reports.SelectMany((report, i) => rendered[i].Files.Select(file => (report, file))))
        {
            if (!IsAllowed(file.Path))
                failures.Add($"{report} may not write '{file.Path}': a report's files stay inside the folder, and beside its results");
            else if (!files.TryAdd(file.Path, file)) failures.Add($"{report} may not write '{file.Path}': another file has that name");
        }

        // Listed before they are written, so that a rendering that is cut short leaves nothing unknown behind.
        List(folder, earlier.Union(files.Keys));
        foreach (var file in files.Values)
        {
            try
            {
                WholeFile.Write(Path.Combine(folder, file.Path), stream => stream.Write(file.Content.Span));
                written.Add(file.Path);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                failures.Add($"{file.Path} could not be written: {error.Message}");
            }
        }
        Delete(folder, earlier.Where(path => !files.ContainsKey(path)));
        List(folder, written.Union(earlier.Where(files.ContainsKey)));
        return new(written, failures);
    }

    /// <summary>Removes every file of the last rendering.</summary>
    internal static void Clear(string folder)
    {
        Delete(folder, Listed(folder));
        File.Delete(Path.Combine(folder, Ledger));
    }

    private static (List<ReportFile>, string?) Render(PluginInfo report, PluginCatalog plugins, ReportDocument document)
    {
        try
        {
            var files = ((IReport)plugins.Find(report.Export.Kind, report.Name).Create()).Render(document).ToList();
            return files.TrueForAll(file => file?.Path is not null)
                ? (files, null)
                : ([], $"{report} failed: it gave a file without a path");
        }
        catch (Exception error)
        {
            return ([], error is PluginException ? error.Message : $"{report} failed: {PluginException.Describe(error)}");
        }
    }

    private static bool IsAllowed(string path) =>
        !ResultFolder.IsResultFile(path.Split('/')[0]) && !path.EndsWith(".partial", StringComparison.OrdinalIgnoreCase)
            && path.Split('/').All(IsPortable);

    private static bool IsPortable(string name) =>
        name is [not ('.' or ' '), ..] and [.., not ('.' or ' ')]
        && !name.Any(letter => char.IsControl(letter) || @"\:*?""<>|".Contains(letter));

    private static List<string> Listed(string folder) =>
        File.Exists(Path.Combine(folder, Ledger)) ? [.. File.ReadLines(Path.Combine(folder, Ledger)).Where(IsAllowed)] : [];

    private static void List(string folder, IEnumerable<string> paths) =>
        WholeFile.Write(Path.Combine(folder, Ledger), stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(string.Join('\n', paths))));

    private static void Delete(string folder, IEnumerable<string> paths)
    {
        foreach (string file in paths.Select(path => Path.Combine(folder, path)).Where(File.Exists)) File.Delete(file);
    }
}

/// <summary>What came of rendering reports.</summary>
/// <param name="Files">The files that were written, by their paths within the folder.</param>
/// <param name="Failures">Each plugin or file that failed, and why.</param>
public sealed record ReportOutcome(IReadOnlyList<string> Files, IReadOnlyList<string> Failures);
