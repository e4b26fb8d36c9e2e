namespace Mizan.Engine;

/// <summary>One fault in the input, and its place.</summary>
/// <param name="File">The manifest, data file or setting; empty where there is no place.</param>
/// <param name="Line">From 1; 0 for the file as a whole.</param>
/// <param name="Column">From 1; 0 for the line as a whole.</param>
/// <param name="Message">What is wrong, and what would be right.</param>
public sealed record Diagnostic(string File, int Line, int Column, string Message)
{
    /// <summary><c>file:line:column: message</c>, without the parts that are unknown.</summary>
    public override string ToString() => this switch
    {
        { File: "" } => Message,
        { Line: 0 } => $"{File}: {Message}",
        _ => FormattableString.Invariant($"{File}:{Line}:{Math.Max(Column, 1)}: {Message}"),
    };
}

/// <summary>A manifest, a data file or an argument cannot be used. Nothing has been run or changed.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(params IEnumerable<Diagnostic> diagnostics) => Diagnostics = [.. diagnostics.Distinct()];

    internal BadInputException(string message)
        : this(new Diagnostic("", 0, 0, message))
    {
    }

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The faults, one to a line.</summary>
    public override string Message => string.Join('\n', Diagnostics);
}
