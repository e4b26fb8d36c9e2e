using System.Collections.ObjectModel;

namespace Mizan;

/// <summary>Rows of one or more channels at a steady step, as a source found or made them.</summary>
/// <param name="Format">The format's name.</param>
/// <param name="StepMinutes">The time that each row stands for; 0 where only the number of rows can tell.</param>
/// <param name="Channels">A value for each row; NaN where one is missing.</param>
public sealed record Recording(string Format, int StepMinutes, IReadOnlyDictionary<Channel, double[]> Channels)
{
    /// <summary>The year in which rows without one are placed: a common year that begins on a Monday.</summary>
    public const int NominalYear = 2018;

    /// <summary>
    /// When each row's interval starts, in any order, on a clock without summer time; null for rows that run from 1 January at
    /// 00:00. The months of a typical year may keep their own years.
    /// </summary>
    public IReadOnlyList<DateTime>? Starts { get; init; }

    /// <summary>The rows' clock less UTC; null where it is the site's standard time, whatever that is.</summary>
    public double? ClockOffsetHours { get; init; }

    /// <summary>The minutes from a row's start to the instant for which its irradiance holds; null for the middle.</summary>
    public double? SunMinutes { get; init; }

    /// <summary>
    /// Units as the input writes them, for <see cref="SeriesUnit.Find"/>; empty text where it does not say. A channel
    /// that is left out is in its own unit.
    /// </summary>
    public IReadOnlyDictionary<Channel, string> Units { get; init; } = ReadOnlyDictionary<Channel, string>.Empty;

    /// <summary>The line of the file on which each row stands, for messages.</summary>
    public IReadOnlyList<int>? Lines { get; init; }

    /// <summary>Degrees north, where the input says.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east, where the input says.</summary>
    public double? Longitude { get; init; }

    /// <summary>The site's standard time less UTC, where the input says.</summary>
    public double? UtcOffsetHours { get; init; }

    /// <summary>The height of the wind speed in m, where the input says.</summary>
    public double? WindHeightM { get; init; }

    /// <summary>What was decided or assumed in reading. The engine puts the input's name before each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What may have been misread. The engine puts the input's name before each.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
