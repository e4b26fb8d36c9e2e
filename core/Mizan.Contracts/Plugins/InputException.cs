namespace Mizan;

/// <summary>
/// Input that cannot be used. The message says what is wrong and what would be right; the host adds the place and
/// shows it without a stack trace.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Blames the part of the manifest that is being prepared.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>Blames an option in the manifest.</summary>
    /// <param name="owner">A plugin, or any object that was bound from the manifest.</param>
    /// <param name="option">The property's name, or null for the owner as a whole.</param>
    /// <param name="message">What is wrong, and what would be right.</param>
    public InputException(object owner, string? option, string message)
        : base(message)
    {
        Owner = owner;
        Option = option;
    }

    /// <summary>Blames a place in a data file.</summary>
    /// <param name="file">The file.</param>
    /// <param name="line">The line or row, from 1; 0 for the file as a whole.</param>
    /// <param name="column">The column or field, from 1; 0 for the line as a whole.</param>
    /// <param name="message">What is wrong, and what would be right.</param>
    public InputException(DataFile file, int line, int column, string message)
        : base(message)
    {
        File = file;
        Line = line;
        Column = column;
    }

    internal object? Owner { get; }

    internal string? Option { get; }

    internal DataFile? File { get; }

    internal int Line { get; }

    internal int Column { get; }
}
