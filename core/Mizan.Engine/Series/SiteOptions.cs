using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Mizan.Engine;

/// <summary>The keys under <c>site</c>.</summary>
internal sealed class SiteOptions
{
    [Description("Sun, temperature and wind: a file, or a synthetic source")]
    public SeriesInput? Weather { get; init; }

    [Description("The load: a file, a list of kW, or a synthetic source")]
    public SeriesInput? Load { get; init; }

    [Description("Degrees north, where the files do not say"), Range(-90d, 90d)]
    public double? Latitude { get; init; }

    [Description("Degrees east, where the files do not say"), Range(-180d, 180d)]
    public double? Longitude { get; init; }

    [Description("Standard time less UTC, where the files do not say"), Range(-12d, 14d)]
    public double? UtcOffsetHours { get; init; }

    [Description("The length of a simulated step; the load's own if left out"), Range(1, 60)]
    public int? StepMinutes { get; init; }
}
