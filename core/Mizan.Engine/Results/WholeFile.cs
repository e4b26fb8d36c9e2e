namespace Mizan.Engine;

/// <summary>Writes a file so that it appears whole or not at all.</summary>
internal static class WholeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        string partial = path + ".partial";
        try
        {
            using (var file = new FileStream(partial, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 16)) write(file);
            File.Move(partial, path, overwrite: true);
        }
        catch (ArgumentOutOfRangeException error) when (IsSizeLimit(error))
        {
            throw TooLarge(path, error);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    public static IOException TooLarge(string path, Exception cause) =>
        new($"{Path.GetFileName(path)} has reached the largest size that this system allows", cause);

    /// <summary>.NET reports a limit on the size of files (EFBIG) as an argument out of range, from within its own library.</summary>
    private static bool IsSizeLimit(ArgumentOutOfRangeException error) =>
        error.ParamName == "value" && error.TargetSite?.DeclaringType?.Assembly == typeof(FileStream).Assembly;
}
