using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>What a data file holds, over all its rows. A figure that the file does not have is null.</summary>
/// <param name="Format">The format's name.</param>
/// <param name="Rows">The rows of data.</param>
internal sealed record Survey(string Format, int Rows)
{
    public int? StepMinutes { get; init; }

    /// <summary>When the first row starts, by the file's own clock without summer time.</summary>
    public DateTime? First { get; init; }

    /// <summary>When the last row starts.</summary>
    public DateTime? Last { get; init; }

    /// <summary>The file's clock less UTC.</summary>
    public double? ClockOffsetHours { get; init; }

    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public double? GhiKwhM2 { get; init; }

    public double? PlaneKwhM2 { get; init; }

    public double? MeanTempC { get; init; }

    [JsonPropertyName("mean_wind_m_s")]
    public double? MeanWindMS { get; init; }

    public double? WindHeightM { get; init; }

    public double? OutputKwhPerKw { get; init; }

    public double? LoadKwh { get; init; }

    public double? PeakKw { get; init; }

    /// <summary>Whether a year can be simulated from it.</summary>
    public bool GivesYear { get; init; }

    public IReadOnlyList<SurveyMonth> Months { get; init; } = [];

    /// <summary>The columns of a table that is not read as a series.</summary>
    public IReadOnlyList<SurveyColumn> Columns { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>The figures of one month.</summary>
/// <param name="Month">Such as <c>2024-03</c>, or <c>Mar</c> where the rows have no one year.</param>
/// <param name="Rows">The rows that start in it.</param>
internal sealed record SurveyMonth(string Month, int Rows)
{
    public double? GhiKwhM2 { get; init; }

    public double? PlaneKwhM2 { get; init; }

    public double? MeanTempC { get; init; }

    [JsonPropertyName("mean_wind_m_s")]
    public double? MeanWindMS { get; init; }

    public double? OutputKwhPerKw { get; init; }

    public double? LoadKwh { get; init; }

    public double? PeakKw { get; init; }
}

/// <summary>A column's numbers; null for a column of anything else.</summary>
internal sealed record SurveyColumn(string Name, double? Min, double? Mean, double? Max);
