namespace Mizan.Engine;

/// <summary>The inputs of one case: each is read once, checked, and put on the site's clock.</summary>
internal sealed class SiteSeries(SiteOptions options, SeriesLibrary library, Bindings bindings, Remarks remarks)
{
    private readonly Dictionary<(SeriesInput, Channel?), Series> opened = [];
    private double? utcOffsetHours = options.UtcOffsetHours;

    /// <summary>The sources that recognised its files, whose hashes belong to the study.</summary>
    public List<PluginInfo> UsedPlugins { get; } = [];

    public Series? Weather => options.Weather is { } input ? Open(input, null) : null;

    public bool IsOpen(SeriesInput input) => opened.Keys.Any(key => key.Item1 == input);

    /// <param name="input">The input.</param>
    /// <param name="channel">The one channel wanted, or null for all its weather.</param>
    public Series Open(SeriesInput input, Channel? channel)
    {
        if (opened.TryGetValue((input, channel), out var known)) return known;
        if (input.AnnualKwh is not null && channel != Channel.Load)
            throw new InputException(input, nameof(input.AnnualKwh), "only a load is scaled to a yearly energy; use scale");
        var request = new SeriesRequest(input)
        {
            Channel = channel,
            Latitude = options.Latitude,
            Longitude = options.Longitude,
            UtcOffsetHours = options.UtcOffsetHours,
        };
        var (recording, source) = library.Read(request, bindings);
        if (source is not null) UsedPlugins.Add(source);

        var series = new Series(input, recording, input.File?.Name ?? bindings.PathOf(input), remarks);
        foreach (string note in recording.Notes) series.Note(note);
        foreach (string warning in recording.Warnings) series.Warn(warning);
        var channels = recording.Channels.Keys.Where(each => channel is null || each == channel)
            .ToDictionary(each => each, each => Plausibility.Checked(series, each));
        return opened[(input, channel)] = series with { Recording = recording with { Channels = channels } };
    }

    public Timeline OnSiteClock(Series series)
    {
        double shiftHours = series.Recording.ClockOffsetHours is double clock ? UtcOffsetHours(series) - clock : 0;
        if (shiftHours != 0)
            series.Note($"its stamps, in {Zone(series.Recording.ClockOffsetHours ?? 0)}, are moved to the site's "
                + $"{Zone(UtcOffsetHours(series))}");
        return new(series, (int)Math.Round(shiftHours * 60));
    }

    /// <summary>The site's standard time less UTC. It is settled when a series first needs it, and then holds for all.</summary>
    public double UtcOffsetHours(Series asking)
    {
        if (utcOffsetHours is double settled) return settled;
        Series?[] witnesses = [Weather, options.Load is { } load ? Open(load, Channel.Load) : null, asking];
        if (witnesses.Select(each => each?.Recording.UtcOffsetHours).FirstOrDefault(offset => offset is not null) is double stated)
            return (utcOffsetHours = stated).Value;

        double? longitude = options.Longitude
            ?? witnesses.Select(each => each?.Recording.Longitude).FirstOrDefault(east => east is not null);
        double guess = longitude is double degrees
            ? Math.Round(degrees / 15, MidpointRounding.AwayFromZero) + 0.0
            : asking.Recording.ClockOffsetHours ?? 0;
        if (longitude is not null)
            remarks.Note($"The site's standard time is taken as {Zone(guess)}, from its longitude; set site.utc_offset_hours if its "
                + "clocks differ");
        else if (asking.Recording.ClockOffsetHours is not null)
            remarks.Warn($"Nothing says where the site is, so its standard time is taken as {Zone(guess)}, as in {asking.Name}; set "
                + "site.utc_offset_hours");
        return (utcOffsetHours = guess).Value;
    }

    public static string Zone(double offsetHours) => offsetHours == 0 ? "UTC" : $"UTC{offsetHours:+0.##;-0.##}";
}
