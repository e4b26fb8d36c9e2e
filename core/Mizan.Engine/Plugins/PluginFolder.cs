namespace Mizan.Engine;

/// <summary>Finds the plugin assemblies in a folder and in the folders directly below it.</summary>
internal static class PluginFolder
{
    private const string NotAnAssembly = "it is not a .NET assembly; remove it, or put the plugin's built DLL in its place";
    private const string NoExports = "it exports no plugin; mark a class with an attribute such as [Optimizer(\"name\", \"summary\")]";
    private const string NotBuilt = "it holds a plugin's source, not its DLL; build it, and name the folder that the build writes";

    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };

    /// <exception cref="BadInputException">There is no such folder or file.</exception>
    public static void Scan(string path, List<PluginInfo> plugins, List<PluginFailure> failures)
    {
        if (!Path.Exists(path)) throw new BadInputException($"there is no plugin folder '{path}'");
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (File.Exists(path)) ScanFiles([path], plugins, failures);
        else ScanFolder(path, isTop: true);

        void ScanFolder(string folder, bool isTop)
        {
            try
            {
                int before = plugins.Count;
                ScanFiles([.. Directory.GetFiles(folder, "*.dll", AnyCase).Order(StringComparer.Ordinal)], plugins, failures);
                if (!isTop) return;
                foreach (string below in Directory.GetDirectories(folder, "*", AnyCase).Order(StringComparer.Ordinal))
                    ScanFolder(below, isTop: false);
                if (plugins.Count == before && Directory.GetFiles(folder, "*.cs", AnyCase).Length > 0) failures.Add(new(folder, NotBuilt));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                failures.Add(Unreadable(folder, error));
            }
        }
    }

    private static void ScanFiles(string[] files, List<PluginInfo> plugins, List<PluginFailure> failures)
    {
        var needed = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var others = new List<PluginFailure>();
        int before = plugins.Count;
        foreach (string file in files)
        {
            if (PluginAssembly.IsShared(Path.GetFileNameWithoutExtension(file))) continue;
            try
            {
                if (AssemblyFacts.Read(file) is not { } facts)
                {
                    others.Add(new(file, NotAnAssembly));
                    continue;
                }
                needed.UnionWith(facts.References.Keys);
                needed.UnionWith(facts.NativeLibraries);
                if (facts.Exports.Count > 0) plugins.AddRange(new PluginAssembly(file, facts).Plugins);
                else others.Add(new(file, Contracts.VersionFault(facts) ?? NoExports));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                failures.Add(Unreadable(file, error));
            }
        }
        others.RemoveAll(other =>
            needed.Contains(Path.GetFileNameWithoutExtension(other.Origin)) || needed.Contains(Path.GetFileName(other.Origin)));
        if (others.Count == 0) return;

        // A build's output lists its dependencies, those that are loaded by name included.
        string listed = string.Concat(plugins.Skip(before)
            .Select(plugin => Path.ChangeExtension(plugin.Origin, ".deps.json")).Distinct().Where(File.Exists).Select(File.ReadAllText));
        failures.AddRange(others.Where(other => !Lists('/', other.Origin) && !Lists('"', other.Origin)));

        bool Lists(char start, string file) => listed.Contains($"{start}{Path.GetFileName(file)}\"", StringComparison.Ordinal);
    }

    private static PluginFailure Unreadable(string path, Exception error) =>
        new(path, $"it cannot be read ({error.Message.TrimEnd('.')}); check its permissions, or remove it");
}
