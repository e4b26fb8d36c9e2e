using System.Text;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>An example manifest that is built into the tool, so that it can be copied wherever the tool is installed.</summary>
/// <param name="Path">Its place in the repository, such as <c>examples/village.yaml</c>.</param>
internal sealed record Example(string Path)
{
    private static readonly Dictionary<string, string> Resources = typeof(Example).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("examples/", StringComparison.Ordinal)).ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<Example> All => Resources.Keys.Where(YamlText.IsManifest)
        .OrderBy(path => path.Count('/')).ThenBy(path => path, StringComparer.Ordinal).Select(path => new Example(path));

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The example that a name or a path ends in; null if there is none.</summary>
    public static Example? Named(string name) =>
        All.FirstOrDefault(example => Names.Match(example.Name, System.IO.Path.GetFileNameWithoutExtension(name)));

    /// <exception cref="BadInputException">There is no such example.</exception>
    public static Example Find(string name)
    {
        if (Named(name) is { } found) return found;
        string hint = Spelling.Suggest(System.IO.Path.GetFileNameWithoutExtension(name), All.Select(example => example.Name));
        string other = YamlText.IsManifest(name) ? ", or name the file to write with --out"
            : File.Exists(name) ? ", or give your files with --weather and --load"
            : "";
        throw new BadInputException($"there is no example '{name}'; {hint}{(hint.EndsWith('?') ? "" : other)}");
    }

    /// <summary>The manifest and the data files that it names, by the paths at which they belong.</summary>
    public Dictionary<string, byte[]> Files(string manifestPath)
    {
        string text = Encoding.UTF8.GetString(Read(Path)), folder = Path[..(Path.LastIndexOf('/') + 1)];
        // Its comments show how to run it.
        string renamed = text.Replace(Path, System.IO.Path.GetFileName(manifestPath));
        var files = new Dictionary<string, byte[]> { [manifestPath] = Encoding.UTF8.GetBytes(renamed) };
        foreach (string data in Resources.Keys
            .Where(path => path.StartsWith(folder, StringComparison.Ordinal) && !YamlText.IsManifest(path)))
        {
            if (text.Contains(data[folder.Length..], StringComparison.Ordinal))
                files[System.IO.Path.Combine(System.IO.Path.GetDirectoryName(manifestPath) ?? "", data[folder.Length..])] = Read(data);
        }
        return files;
    }

    private static byte[] Read(string path)
    {
        using var resource = typeof(Example).Assembly.GetManifestResourceStream(Resources[path]) ?? Stream.Null;
        using var content = new MemoryStream();
        resource.CopyTo(content);
        return content.ToArray();
    }
}
