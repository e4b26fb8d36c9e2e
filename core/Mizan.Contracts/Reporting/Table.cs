namespace Mizan;

/// <summary>A table as plain data. All its text is plain text: reports escape it.</summary>
/// <param name="Id">Lower case with hyphens; it names the table's files.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Rows">Its rows, each with a cell for every column.</param>
public sealed record Table(string Id, string Title, IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows)
{
    /// <summary>A sentence on how to read it.</summary>
    public string? Caption { get; init; }

    /// <summary>Whether it is part of the answer, shown in the terminal and at the head of a report.</summary>
    public bool IsHeadline { get; init; }
}

/// <summary>A column of a table.</summary>
/// <param name="Label">Its heading.</param>
/// <param name="Unit">The unit of its numbers, as for a quantity.</param>
public sealed record TableColumn(string Label, string Unit = "")
{
    /// <summary>The significant digits of its numbers, where four would not tell them apart.</summary>
    public int? Digits { get; init; }

    /// <summary>A fixed number of decimals, in place of significant digits.</summary>
    public int? Decimals { get; init; }
}

/// <summary>A text or a number. Reports choose the digits.</summary>
public sealed record Cell
{
    /// <summary>The text, if it is not a number.</summary>
    public string? Text { get; init; }

    /// <summary>The number; null where it is undefined or the cell is text.</summary>
    public double? Number { get; init; }

    /// <summary>Whether it stands out, as a total or the best of its column does.</summary>
    public bool IsBold { get; init; }

    /// <summary>A small raised sign after it, such as <c>*</c>, which the caption explains.</summary>
    public string? Superscript { get; init; }

    /// <summary>Whether it is good or bad news.</summary>
    public Tone Tone { get; init; }

    /// <summary>A cell of text.</summary>
    public static implicit operator Cell(string text) => new() { Text = text };

    /// <summary>A cell with a number; NaN and infinities are undefined.</summary>
    public static implicit operator Cell(double number) => new() { Number = double.IsFinite(number) ? number : null };
}

/// <summary>Whether something is good or bad news. Reports may colour it; its words must say the same.</summary>
public enum Tone
{
    /// <summary>Neither.</summary>
    Neutral,

    /// <summary>Such as a limit that is met.</summary>
    Good,

    /// <summary>Such as a limit that is broken.</summary>
    Bad,
}
