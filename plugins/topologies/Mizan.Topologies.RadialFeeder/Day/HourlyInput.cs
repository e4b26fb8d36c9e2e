namespace Mizan.Topologies;

/// <summary>One quantity through the day: the moments that the manifest gives, or else those of the site's history.</summary>
internal sealed class HourlyInput
{
    private readonly HourlyHistory? history;

    private HourlyInput(string key, HourlyMoments options, HourlyHistory? history) =>
        (Key, Options, this.history) = (key, options, history);

    /// <summary>Its key under <c>day</c>.</summary>
    public string Key { get; }

    public string Noun => NounOf(Key);

    public HourlyMoments Options { get; }

    public double? HeightM => history?.HeightM;

    /// <summary>Null where neither gives it.</summary>
    public static HourlyInput? Find(string key, HourlyMoments options, Channel channel, IModelBuilder model)
    {
        bool onSite = model.Site.Has(channel);
        if (options.Mean is not null && onSite) model.Note($"system.day.{key} is used in place of the site's {NounOf(key)}.");
        if (options.Mean is not null) return new(key, options, null);
        if (onSite) return new(key, options, model.Site.ReadHistory(channel));
        return options is { StdDev: null, Segments: HourlyMoments.DefaultSegments }
            ? null
            : throw new InputException(options, null, $"there is no mean {NounOf(key)} by the hour; give mean, or a history under site");
    }

    public double Mean(int hour) => At(Options.Mean, hour) ?? Samples(hour).Average();

    /// <summary>Null where the manifest gives a mean alone.</summary>
    public double? StdDev(int hour)
    {
        if (Options.StdDev is not null || history is null) return At(Options.StdDev, hour);
        double mean = Mean(hour);
        return Math.Sqrt(Samples(hour).Average(value => (value - mean) * (value - mean)));
    }

    /// <summary>The highest value in the history; 0 where there is none.</summary>
    public double Highest(int hour) => Samples(hour).DefaultIfEmpty().Max();

    /// <summary>The history's values in an hour; empty where the manifest gives the mean.</summary>
    public IReadOnlyList<double> Samples(int hour) => history?.ByHour[hour] ?? [];

    private static double? At(IReadOnlyList<double>? values, int hour) => values?[hour % values.Count];

    private static string NounOf(string key) => key.Split('_')[0];
}
