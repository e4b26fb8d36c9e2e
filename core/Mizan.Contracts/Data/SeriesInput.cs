using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan;

/// <summary>
/// A series as a manifest gives it: a path, a list of numbers, <c>{ file, column, unit, ... }</c>, or the <c>type</c> and
/// options of a source. <see cref="ISite.Read"/> turns it into numbers.
/// </summary>
public sealed class SeriesInput : IValidatableObject
{
    /// <summary>The file that holds it.</summary>
    [Description("The file that holds the series"), Shorthand]
    public DataFile? File { get; init; }

    /// <summary>The values themselves, in place of a file.</summary>
    [Description("The values themselves, in place of a file"), Shorthand]
    public IReadOnlyList<double>? Values { get; init; }

    /// <summary>The column's name, where the file has several.</summary>
    [Description("The column's name or number, where the file has several")]
    public string? Column { get; init; }

    /// <summary>The columns of a weather table whose names are not the usual ones.</summary>
    [Description("The columns of a weather table whose names are not the usual ones")]
    public WeatherColumns? Columns { get; init; }

    /// <summary>The unit, where the file does not say.</summary>
    [Description("The unit, where the file does not say: W, kW, MW, kWh and so on")]
    public string? Unit { get; init; }

    /// <summary>A factor on every value.</summary>
    [Description("A factor on every value"), Range(0d, double.MaxValue)]
    public double Scale { get; init; } = 1;

    /// <summary>The yearly energy to which a load is scaled, before <see cref="Scale"/>.</summary>
    [Description("The yearly energy to which a load is scaled, before scale"), Range(0d, double.MaxValue)]
    public double? AnnualKwh { get; init; }

    /// <summary>The calendar year to take from a longer file.</summary>
    [Description("The calendar year to take from a longer file"), Range(1800, 2200)]
    public int? Year { get; init; }

    /// <summary>The minutes that each row stands for, where there are no time stamps.</summary>
    [Description("The minutes that each row stands for, where there are no time stamps"), Range(1, 60)]
    public int? StepMinutes { get; init; }

    /// <summary>Where in its interval each time stamp stands.</summary>
    [Description("Where in its interval each time stamp stands")]
    public StampPosition? StampedAt { get; init; }

    /// <summary>The order within dates such as 01/02/2024.</summary>
    [Description("The order within dates such as 01/02/2024")]
    public DateOrder? DateOrder { get; init; }

    /// <summary>The clock of the time stamps: UTC, an offset such as +02:00, or a name such as Europe/Paris.</summary>
    [Description("The clock of the time stamps: UTC, an offset such as +02:00, or a name such as Europe/Paris")]
    public string? TimeZone { get; init; }

    /// <summary>The workbook's sheet, where it has several.</summary>
    [Description("The workbook's sheet, where it has several")]
    public string? Sheet { get; init; }

    /// <summary>What stands between the cells, where the file leaves doubt.</summary>
    [Description("What stands between the cells, where the file leaves doubt")]
    public Separator? Separator { get; init; }

    /// <summary>The decimal mark, where numbers such as 1,234 leave doubt.</summary>
    [Description("The decimal mark, where numbers such as 1,234 leave doubt")]
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The height at which the wind was measured, where the file does not say.</summary>
    [Description("The height at which the wind was measured, where the file does not say"), Range(0.1, 1000), Unit("m")]
    public double? WindHeightM { get; init; }

    /// <summary>The source that makes the series or reads the file; null to recognise the file by its content.</summary>
    [Description("The source that makes the series or reads the file"), Inline]
    public ISeriesSource? Source { get; init; }

    /// <inheritdoc/>
    IEnumerable<ValidationResult> IValidatableObject.Validate(ValidationContext validationContext)
    {
        if (File is null && Values is null && Source is null) yield return new("give a file, a list of values, or the type of a source");
        if (Values is not null && (File is not null || Source is not null))
            yield return new("values cannot go with a file or a type; keep one", [nameof(Values)]);
        if (Values is { Count: 0 }) yield return new("the list is empty; give a day, a week or a year of values", [nameof(Values)]);
        if (File is not null) yield break;

        (object? Value, string Name)[] ofFiles =
        [
            (Column, nameof(Column)), (Columns, nameof(Columns)), (Year, nameof(Year)), (StampedAt, nameof(StampedAt)),
            (DateOrder, nameof(DateOrder)), (TimeZone, nameof(TimeZone)), (Sheet, nameof(Sheet)), (Separator, nameof(Separator)),
            (DecimalMark, nameof(DecimalMark)),
        ];
        foreach (var (value, name) in ofFiles)
            if (value is not null) yield return new("this says how to read a file, and there is none; remove it", [name]);
    }
}
