using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan;

/// <summary>
/// A series as a manifest gives it: a path, a list of numbers, <c>{ file, column, unit, ... }</c>, or the <c>type</c> and
/// options of a source. <see cref="ISite.Read"/> turns it into numbers.
/// </summary>
public sealed class SeriesInput
{
    /// <summary>The file that holds it.</summary>
    [Description("The file that holds the series"), Shorthand]
    public DataFile? File { get; init; }

    /// <summary>The values themselves, in place of a file.</summary>
    [Description("The values themselves, in place of a file"), Shorthand]
    public IReadOnlyList<double>? Values { get; init; }

    /// <summary>The column's name, where the file has several.</summary>
    [Description("The column's name, where the file has several")]
    public string? Column { get; init; }

    /// <summary>The unit, where the file does not say.</summary>
    [Description("The unit, where the file does not say: W, kW, MW, kWh and so on")]
    public string? Unit { get; init; }

    /// <summary>A factor on every value.</summary>
    [Description("A factor on every value"), Range(0d, double.MaxValue)]
    public double Scale { get; init; } = 1;

    /// <summary>The yearly energy to which a load is scaled, before <see cref="Scale"/>.</summary>
    [Description("The yearly energy to which a load is scaled, before scale"), Range(0d, double.MaxValue)]
    public double? AnnualKwh { get; init; }

    /// <summary>The source that makes the series or reads the file; null to recognise the file by its content.</summary>
    [Description("The source that makes the series or reads the file"), Inline]
    public ISeriesSource? Source { get; init; }
}
