namespace Mizan.Engine;

/// <summary>Finds the plugin assemblies in a folder and in the folders directly below it.</summary>
internal static class PluginFolder
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    public static void Scan(string folder, List<PluginInfo> plugins, List<PluginFailure> failures)
    {
        if (File.Exists(folder))
        {
            ScanFiles([folder], plugins, failures);
            return;
        }
        if (!Directory.Exists(folder)) throw new BadInputException($"there is no plugin folder '{folder}'");
        foreach (string each in Directory.GetDirectories(folder, "*", AnyCase).Order(StringComparer.Ordinal).Prepend(folder))
            ScanFiles([.. Directory.GetFiles(each, "*.dll", AnyCase).Order(StringComparer.Ordinal)], plugins, failures);
    }

    private static void ScanFiles(string[] files, List<PluginInfo> plugins, List<PluginFailure> failures)
    {
        var needed = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { PluginAssembly.ContractsName };
        var others = new List<(string File, string Reason)>();
        // A build's output lists its dependencies, native ones and those loaded by name included.
        bool isBuildOutput = files.Any(file => File.Exists(Path.ChangeExtension(file, ".deps.json")));
        int before = plugins.Count;
        foreach (string file in files)
        {
            try
            {
                var facts = AssemblyFacts.Read(file);
                needed.UnionWith(facts?.References.Keys ?? []);
                if (facts is null) others.Add((file, "it is not a .NET assembly; remove it, or put the plugin's built DLL in its place"));
                else if (facts.Exports.Count > 0) plugins.AddRange(new PluginAssembly(file, facts).Plugins);
                else others.Add((file, "it exports no plugin; mark a public class with an attribute such as [Optimizer(\"name\", \"summary\")]"));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                failures.Add(new(file, $"it cannot be read: {error.Message}"));
            }
        }
        string listed = isBuildOutput && plugins.Count > before && others.Count > 0 ? ReadDependencyLists(files) : "";
        failures.AddRange(others
            .Where(other => !needed.Contains(Path.GetFileNameWithoutExtension(other.File)))
            .Where(other => !listed.Contains($"/{Path.GetFileName(other.File)}\"", StringComparison.Ordinal))
            .Select(other => new PluginFailure(other.File, other.Reason)));
    }

    private static string ReadDependencyLists(string[] files) =>
        string.Concat(files.Select(file => Path.ChangeExtension(file, ".deps.json")).Where(File.Exists).Select(File.ReadAllText));
}
