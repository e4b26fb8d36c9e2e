namespace Mizan.TestKit;

/// <summary>A temporary folder that goes with the test.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("mizan-").FullName;

    /// <summary>The full path of something in it.</summary>
    public string this[string relative] => Path.Combine(Folder, relative);

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative]) ?? Folder);
        File.WriteAllBytes(this[relative], bytes);
        return this[relative];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
