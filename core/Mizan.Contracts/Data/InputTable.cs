using System.ComponentModel;

namespace Mizan;

/// <summary>A table as a manifest gives it: a path, or <c>{ file, sheet }</c>. <see cref="ISite.ReadTable"/> reads it.</summary>
public sealed class TableInput
{
    /// <summary>Delimited text or a workbook.</summary>
    [Description("Delimited text or a workbook"), Shorthand]
    public required DataFile File { get; init; }

    /// <summary>The workbook's sheet, where it has several.</summary>
    [Description("The workbook's sheet, where it has several")]
    public string? Sheet { get; init; }

    /// <summary>What stands between the cells of delimited text; null to find it.</summary>
    [Description("What stands between the cells, where the file leaves doubt")]
    public Separator? Separator { get; init; }

    /// <summary>The decimal mark; null to find it.</summary>
    [Description("The decimal mark, where numbers such as 1,234 leave doubt")]
    public DecimalMark? DecimalMark { get; init; }
}

/// <summary>The rows of a table under its header, without title, footer and empty rows. Rows and columns count from 0.</summary>
public abstract class InputTable
{
    /// <summary>The columns' names, as written.</summary>
    public abstract IReadOnlyList<string> Columns { get; }

    /// <summary>The number of rows.</summary>
    public abstract int Rows { get; }

    /// <summary>The column with one of these names, in any letter case and spacing, with or without a unit in brackets, or −1.</summary>
    /// <exception cref="InputException">Two columns have that name.</exception>
    public abstract int FindColumn(params ReadOnlySpan<string> names);

    /// <summary>A cell's text, trimmed; empty for an empty cell.</summary>
    public abstract string Text(int row, int column);

    /// <summary>A cell's number, by the file's own decimal and thousands marks; null for an empty cell.</summary>
    /// <exception cref="InputException">The cell holds something else.</exception>
    public abstract double? Number(int row, int column);

    /// <summary>An error at a cell's place in the file; a row or column of −1 stands for all of them.</summary>
    public abstract InputException Error(int row, int column, string message);
}
