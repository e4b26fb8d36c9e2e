namespace Mizan.Engine;

/// <summary>One input of a case as it was read, and the way to tell the user about it.</summary>
/// <param name="Input">Its options.</param>
/// <param name="Recording">Its rows, in their channels' own units.</param>
/// <param name="Name">Its file as the manifest writes it, or else its key.</param>
/// <param name="Remarks">The case's remarks.</param>
internal sealed record Series(SeriesInput Input, Recording Recording, string Name, Remarks Remarks)
{
    public int Rows => Recording.Channels.Values.First().Length;

    public bool Has(Channel channel) => Recording.Channels.ContainsKey(channel);

    public void Note(string message) => Remarks.Note($"{Name}: {message}");

    public void Warn(string message) => Remarks.Warn($"{Name}: {message}");

    /// <summary>An error at a row's line in the file, or at the input where there is none.</summary>
    public InputException Error(int row, string message) =>
        Input.File is { } file && Recording.Lines is { } lines && row >= 0 && row < lines.Count
            ? new(file, lines[row], 0, message)
            : new(Input, null, Input.File is null ? message : $"{Name}: {message}");
}
