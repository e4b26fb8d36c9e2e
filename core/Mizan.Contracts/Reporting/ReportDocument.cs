namespace Mizan;

/// <summary>
/// Everything that a report shows, as plain data and plain text. The host has tidied what topologies described: ids are unique and
/// fit for file names, rows are as long as their tables, every series has its X, and charts give fractions in percent.
/// </summary>
/// <param name="Title">The study's name.</param>
public sealed record ReportDocument(string Title)
{
    /// <summary>What was asked, in one line.</summary>
    public string Subtitle { get; init; } = "";

    /// <summary>The optimizers' labels in the manifest's order, for each to keep its colour.</summary>
    public IReadOnlyList<string> Optimizers { get; init; } = [];

    /// <summary>The answer first, and last what is needed to repeat the study.</summary>
    public IReadOnlyList<ReportSection> Sections { get; init; } = [];
}

/// <summary>One subject of a report. Its parts are shown in the order of these members.</summary>
/// <param name="Id">Lower case with hyphens.</param>
/// <param name="Title">Its heading.</param>
public sealed record ReportSection(string Id, string Title)
{
    /// <summary>The case of a sweep that it is about; null if it is about the whole study.</summary>
    public string? Case { get; init; }

    /// <summary>What it comes to, in a sentence or two.</summary>
    public string? Lead { get; init; }

    /// <summary>Whether that is good or bad news.</summary>
    public Tone Tone { get; init; }

    /// <summary>The few numbers to show large. Its tables hold them too.</summary>
    public IReadOnlyList<KeyFigure> KeyFigures { get; init; } = [];

    /// <summary>What a reader must know before trusting it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Its tables.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>Its charts.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>What the tables and charts show, in plain words.</summary>
    public string? Conclusion { get; init; }

    /// <summary>Facts for the record.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A manifest, to be shown letter for letter.</summary>
    public string? Manifest { get; init; }
}

/// <summary>A number to show large.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Value">The number, written out.</param>
/// <param name="Unit">Its unit, as it is shown.</param>
/// <param name="Remark">Such as how it compares with the baseline; may be empty.</param>
public sealed record KeyFigure(string Label, string Value, string Unit, string Remark);
