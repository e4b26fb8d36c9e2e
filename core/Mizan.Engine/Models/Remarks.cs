namespace Mizan.Engine;

/// <summary>The notes and warnings of a study, each kept once, in the order in which they came.</summary>
internal sealed class Remarks
{
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public void Note(string message) => AddOnce(Notes, message);

    public void Warn(string message) => AddOnce(Warnings, message);

    public void Add(Remarks other)
    {
        other.Notes.ForEach(Note);
        other.Warnings.ForEach(Warn);
    }

    private static void AddOnce(List<string> list, string message)
    {
        if (!list.Contains(message)) list.Add(message);
    }
}
