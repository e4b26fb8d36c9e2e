namespace Mizan.Data;

/// <summary>A made-up year of hourly weather, for sites of which only monthly means are known.</summary>
[SeriesSource("synthetic-weather", "A seeded year of hourly sun, temperature and wind that keeps the monthly means given")]
internal sealed class SyntheticWeather : ISeriesSource, IValidatableObject
{
    [Description("Degrees north; the site's if left out"), Unit("°"), Range(-90d, 90d)]
    public double? Latitude { get; init; }

    [Description("Degrees east; the site's if left out"), Unit("°"), Range(-180d, 180d)]
    public double? Longitude { get; init; }

    [Description("Standard time less UTC; the site's, or else the longitude's, if left out"), Unit("h"), Range(-12d, 14d)]
    public double? UtcOffsetHours { get; init; }

    [Description("Daily irradiation on the horizontal: 12 monthly means, or the year's mean"), Unit("kWh/m²/day"), Range(0d, 12d)]
    public IReadOnlyList<double>? GhiKwhM2Day { get; init; }

    [Description("Air temperature: 12 monthly means, or one for all"), Unit("°C"), Range(-70d, 60d)]
    public IReadOnlyList<double>? TemperatureC { get; init; }

    [Description("Wind speed: 12 monthly means, or one for all"), Unit("m/s"), Range(0d, 30d)]
    public IReadOnlyList<double>? WindMS { get; init; }

    [Description("The height of those wind speeds; 10 m if left out"), Unit("m"), Range(1d, 500d)]
    public double? WindHeightM { get; init; }

    [Inline]
    public required Variability Variability { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        (string Name, IReadOnlyList<double>? Means)[] given =
            [(nameof(GhiKwhM2Day), GhiKwhM2Day), (nameof(TemperatureC), TemperatureC), (nameof(WindMS), WindMS)];
        if (given.All(each => each.Means is null)) return [new("give ghi_kwh_m2_day, temperature_c or wind_m_s")];
        return given.Where(each => each.Means is { Count: not (1 or 12) }).Select(each => new ValidationResult(
            FormattableString.Invariant($"has {each.Means?.Count} values; give 12, January first, or one for the year"), [each.Name]));
    }

    public Recording Read(SeriesRequest request)
    {
        if (request.Input.File is not null || request.Input.Values is not null)
            throw new InputException(this, null, "synthetic-weather makes its own series; remove the file or values, or the type");
        double? latitude = Agreed(Latitude, request.Latitude, nameof(Latitude));
        double? offset = Agreed(UtcOffsetHours, request.UtcOffsetHours, nameof(UtcOffsetHours));
        double longitude = Agreed(Longitude, request.Longitude, nameof(Longitude)) ?? Math.IEEERemainder(15 * (offset ?? 0), 360);
        if (latitude is null && GhiKwhM2Day is not null) throw new InputException(this, null,
            "'latitude' is missing; the sun's path needs it");

        var place = new MonthlyClimate(latitude ?? 0, longitude, offset ?? Math.Round(longitude / 15)) { Variability = Variability };
        var channels = SyntheticYear.Make(place with
        {
            GhiKwhM2Day = GhiKwhM2Day is [var yearly] ? SyntheticSun.Seasons(yearly, place) : GhiKwhM2Day,
            TemperatureC = Twelve(TemperatureC),
            WindMS = Twelve(WindMS),
        });
        return new("synthetic-weather", 60, channels)
        {
            Latitude = latitude,
            Longitude = longitude,
            UtcOffsetHours = place.UtcOffsetHours,
            WindHeightM = WindMS is null ? null : WindHeightM ?? 10,
            Notes = ["The weather is synthetic: its monthly means are as given, but its hours are drawn at random."],
        };
    }

    private static IReadOnlyList<double>? Twelve(IReadOnlyList<double>? means) =>
        means is [var all] ? [.. Enumerable.Repeat(all, 12)] : means;

    private double? Agreed(double? own, double? sites, string option) => own is not null && sites is not null && own != sites
        ? throw new InputException(this, option, FormattableString.Invariant($"the site gives {sites}; keep one of the two"))
        : own ?? sites;
}
