using System.Text.Json;

namespace Mizan.Engine;

/// <summary>
/// <c>journal.jsonl</c>: a line for each finished run, handed to the system as the run ends, so that it outlives the process.
/// A line that a crash or a full disk tore is passed over, and its run is done again.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string FileName = "journal.jsonl";
    private readonly FileStream file;

    public Journal(string folder)
    {
        file = new(Path.Combine(folder, FileName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        long end = file.Length;
        Span<byte> last = stackalloc byte[1];
        while (end > 0 && !(RandomAccess.Read(file.SafeFileHandle, last, end - 1) == 1 && last[0] == '\n')) end--;
        if (end < file.Length) file.SetLength(end);
        file.Position = end;
        Records = Read(folder);
    }

    /// <summary>The runs that it held when it was opened.</summary>
    public List<RunRecord> Records { get; }

    public static List<RunRecord> Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        List<RunRecord> records = [];
        if (!File.Exists(path)) return records;
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        while (reader.ReadLine() is { } line)
        {
            try
            {
                if (JsonSerializer.Deserialize<RunRecord>(line, ResultJson.Compact) is { Key.Optimizer: not null } record
                    && (record.Best ?? (object?)record.Error) is not null)
                    records.Add(record);
            }
            catch (JsonException)
            {
                // Torn.
            }
        }
        return records;
    }

    public void Append(RunRecord record)
    {
        byte[] line = [.. JsonSerializer.SerializeToUtf8Bytes(record, ResultJson.Compact), (byte)'\n'];
        try
        {
            file.Write(line);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw WholeFile.TooLarge(FileName, error);
        }
    }

    public void Dispose() => file.Dispose();
}
