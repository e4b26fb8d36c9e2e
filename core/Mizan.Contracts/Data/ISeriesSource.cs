namespace Mizan;

/// <summary>Recognises and reads a file, or makes a series. One instance may be asked about many files.</summary>
public interface ISeriesSource
{
    /// <summary>Whether it reads a general format, and so is given only the files that no other source recognises.</summary>
    bool IsFallback => false;

    /// <summary>Whether the content is of its format. A source that reads no files keeps the default.</summary>
    bool Recognises(DataFile file) => false;

    /// <summary>Every row that the input holds. The engine converts the units, scales the rows and places them in the year.</summary>
    /// <exception cref="InputException">The input is broken or ambiguous.</exception>
    Recording Read(SeriesRequest request);

    /// <summary>The rows and columns of a file that it recognises; null from a source whose format is not a table.</summary>
    /// <exception cref="InputException">The input is broken or ambiguous.</exception>
    InputTable? ReadTable(TableInput input) => null;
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
