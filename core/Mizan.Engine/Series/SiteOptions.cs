using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan.Engine;

/// <summary>The keys under <c>site</c>.</summary>
internal sealed class SiteOptions : IValidatableObject
{
    [Description("Sun, temperature and wind: a file, or a synthetic source")]
    public SeriesInput? Weather { get; init; }

    [Description("Wind speed, where it comes from another file than the sun")]
    public SeriesInput? Wind { get; init; }

    [Description("The load: a file, a list of kW, or a synthetic source")]
    public SeriesInput? Load { get; init; }

    [Description("The price of energy, for a system that takes it from the site")]
    public SeriesInput? Price { get; init; }

    [Description("A factor on the weather's irradiance"), Range(0d, 100d)]
    public double SunScale { get; init; } = 1;

    [Description("A factor on the wind's speed"), Range(0d, 100d)]
    public double WindScale { get; init; } = 1;

    [Description("Degrees north, where the files do not say"), Range(-90d, 90d)]
    public double? Latitude { get; init; }

    [Description("Degrees east, where the files do not say"), Range(-180d, 180d)]
    public double? Longitude { get; init; }

    [Description("Standard time less UTC, where the files do not say"), Range(-12d, 14d)]
    public double? UtcOffsetHours { get; init; }

    [Description("The length of a simulated step; the load's own if left out"), Range(1, 60)]
    public int? StepMinutes { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (StepMinutes is int step && 1440 % step != 0)
            yield return new($"a day is not a whole number of {step}-minute steps; use one such as 5, 10, 15, 30 or 60",
                [nameof(StepMinutes)]);
        if (SunScale != 1 && Weather is null) yield return new("there is no weather to scale; scale a profile itself", [nameof(SunScale)]);
        if (WindScale != 1 && (Wind ?? Weather) is null)
            yield return new("there is no wind to scale; scale a profile itself", [nameof(WindScale)]);
    }
}
