namespace Mizan.Topologies;

internal sealed class DayOptions
{
    public const int Hours = 24;

    [Description("Whether to take the expectation over each hour's distributions, rather than one load flow at their means")]
    public bool Probabilistic { get; init; }

    [Description("The feeder's whole load, normally distributed"), Unit("kW")]
    public HourlyMoments LoadKw { get; init; } = new();

    [Description("Irradiance on the modules, beta distributed"), Unit("W/m²")]
    public HourlyMoments IrradianceWM2 { get; init; } = new();

    [Description("Wind speed, Rayleigh distributed, or Weibull where std_dev is given; a mean given here is at the hub"), Unit("m/s")]
    public HourlyMoments WindMS { get; init; } = new();
}

/// <summary>What the manifest says of one quantity through the day. The site's history fills in the rest.</summary>
internal sealed class HourlyMoments : IValidatableObject
{
    public const int DefaultSegments = 10;

    [Description("The mean in each hour from midnight, or one for all; the site's if left out"), Range(0d, 1e12), Shorthand]
    public IReadOnlyList<double>? Mean { get; init; }

    [Description("The standard deviation in each hour, or one for all; the site's if left out"), Range(0d, 1e12)]
    public IReadOnlyList<double>? StdDev { get; init; }

    [Description("The segments into which each hour's distribution is cut"), Range(1, 1000)]
    public int Segments { get; init; } = DefaultSegments;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        foreach (var (name, values) in new[] { (nameof(Mean), Mean), (nameof(StdDev), StdDev) })
        {
            if (values is { Count: not (1 or DayOptions.Hours) })
                yield return new(FormattableString.Invariant($"has {values.Count} values; give 24, or one for every hour"), [name]);
        }
    }
}
