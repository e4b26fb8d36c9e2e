namespace Mizan;

/// <summary>Recognises and reads a file, or makes a series.</summary>
public interface ISeriesSource
{
    /// <summary>Whether the content is of its format. A source that reads no files keeps the default.</summary>
    bool Recognises(DataFile file) => false;

    /// <summary>Every row that the input holds, in the channels' units. The engine places the rows in the year.</summary>
    /// <exception cref="InputException">The input is broken or ambiguous.</exception>
    Recording Read(SeriesRequest request);
}

/// <summary>What a source is asked for.</summary>
/// <param name="Input">The series as the manifest gives it.</param>
public sealed record SeriesRequest(SeriesInput Input)
{
    /// <summary>The one channel wanted, or null for all the weather that the input holds.</summary>
    public Channel? Channel { get; init; }

    /// <summary>The manifest's <c>site.latitude</c>.</summary>
    public double? Latitude { get; init; }

    /// <summary>The manifest's <c>site.longitude</c>.</summary>
    public double? Longitude { get; init; }

    /// <summary>The manifest's <c>site.utc_offset_hours</c>.</summary>
    public double? UtcOffsetHours { get; init; }
}

/// <summary>Rows of one or more channels at a steady step, as a source found or made them.</summary>
/// <param name="Format">The format's name.</param>
/// <param name="StepMinutes">The time that each row stands for.</param>
/// <param name="Channels">A value for each row; NaN where one is missing.</param>
public sealed record Recording(string Format, int StepMinutes, IReadOnlyDictionary<Channel, double[]> Channels)
{
    /// <summary>When each row's interval starts; null for rows that run from 1 January at 00:00 standard time.</summary>
    public IReadOnlyList<DateTime>? Starts { get; init; }

    /// <summary>Degrees north, where the input says.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east, where the input says.</summary>
    public double? Longitude { get; init; }

    /// <summary>The site's standard time less UTC, where the input says.</summary>
    public double? UtcOffsetHours { get; init; }

    /// <summary>The height of the wind speed in m, where the input says.</summary>
    public double? WindHeightM { get; init; }

    /// <summary>What was decided or assumed in reading.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
