using System.Security.Cryptography;

namespace Mizan.Engine;

/// <summary>The data files of one study: each is read once, so every case sees the same bytes.</summary>
internal sealed class InputFiles(Manifest manifest)
{
    private readonly Dictionary<string, (DataFile File, string Location, Lazy<string> Hash)> opened = [];

    /// <summary>Every file opened so far.</summary>
    public IReadOnlyList<DataFile> All
    {
        get
        {
            lock (opened) return [.. opened.Values.Select(entry => entry.File)];
        }
    }

    /// <param name="name">The path as written.</param>
    /// <param name="isTyped">Whether it was typed on a command line, where a path may also start from the working folder.</param>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public DataFile Open(string name, bool isTyped)
    {
        lock (opened)
        {
            if (opened.TryGetValue(name, out var known)) return known.File;
            string location = manifest.Files.TryGetValue(name, out var bytes) ? name : Locate(name, isTyped);
            var file = new DataFile(name, manifest.Files.ContainsKey(name) ? bytes : ReadBytes(location, Limits.DataFileBytes));
            opened[name] = (file, location, new(() => Convert.ToHexStringLower(SHA256.HashData(file.Bytes.Span))));
            return file;
        }
    }

    public string HashOf(DataFile file)
    {
        lock (opened) return opened[file.Name].Hash.Value;
    }

    /// <summary>The path at which an editor would open the file.</summary>
    public string LocationOf(DataFile file)
    {
        lock (opened) return opened.TryGetValue(file.Name, out var known) ? known.Location : file.Name;
    }

    /// <exception cref="InputException">The file cannot be read, or is over the limit.</exception>
    public static ReadOnlyMemory<byte> ReadBytes(string path, int limit)
    {
        if (Directory.Exists(path)) throw new InputException($"'{path}' is a folder; name a file");
        if (!File.Exists(path)) throw new InputException($"there is no file '{path}'{HintFor(path)}");
        try
        {
            // A spreadsheet program may still have the file open. A pipe or device has no length to check beforehand.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            long length = file.CanSeek ? file.Length : 0;
            var content = new MemoryStream(length <= limit ? (int)length : 0);
            byte[] buffer = new byte[1 << 16];
            while (Math.Max(length, content.Length) <= limit)
            {
                int read = file.Read(buffer);
                if (read == 0) return content.GetBuffer().AsMemory(0, (int)content.Length);
                content.Write(buffer, 0, read);
            }
            throw new InputException($"'{path}' is over the limit of {limit >> 20} MB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"'{path}' cannot be read: {error.Message}");
        }
    }

    private string Locate(string name, bool isTyped)
    {
        if (manifest.Folder is null)
            throw new InputException($"the file '{name}' was not given with this manifest, which may read none from disk");
        if (name.Any(char.IsControl))
            throw new InputException(
                "the path holds a control character, as a backslash within double quotes makes; use single quotes or forward slashes");
        string relative = name.Replace('\\', '/');
        // A shell leaves the tilde of --set site.load=~/load.csv as it is.
        if (relative is ['~', '/', .. var rest])
            relative = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), rest);
        string beside = Path.GetFullPath(Path.Combine(manifest.Folder, relative));
        return isTyped && !File.Exists(beside) && File.Exists(relative) ? Path.GetFullPath(relative) : beside;
    }

    private static string HintFor(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        if (!Directory.Exists(folder)) return "";
        var names = Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Take(1000).Select(file => Path.GetFileName(file));
        return Names.Suggest(Path.GetFileName(path), names) is var hint && hint.EndsWith('?') ? $"; {hint}" : "";
    }
}
