namespace Mizan.Engine;

/// <summary>The site of one case: reads its inputs when they are first asked for, and lines them up in one year.</summary>
internal sealed class Site(SiteOptions options, SeriesLibrary library, Bindings bindings, Remarks remarks) : ISite
{
    private const double UsualWindHeightM = 10;
    private readonly SiteSeries inputs = new(options, library, bindings, remarks);
    private TimeGrid? time;
    private PlacedYear? loadYear;
    private double[]? loadKw;

    /// <summary>The sources that recognised its files, whose hashes belong to the study.</summary>
    public List<PluginInfo> UsedPlugins => inputs.UsedPlugins;

    public TimeGrid Time => time ??= MakeTime();

    public ReadOnlyMemory<double> LoadKw => loadKw ??= ToSteps(Find(Channel.Load), Channel.Load, LoadYear);

    public Sunlight Sun => field ??= MakeSun();

    public Wind Wind => field ??= MakeWind();

    private PlacedYear LoadYear => loadYear ??= new(inputs.OnSiteClock(Find(Channel.Load)), [Channel.Load], null);

    public bool Has(Channel channel) => channel switch
    {
        Channel.Load => options.Load is not null,
        Channel.Price => options.Price is not null,
        Channel.WindSpeed when options.Wind is not null => true,
        _ => channel.IsWeather() && inputs.Weather?.Has(channel) == true,
    };

    public ReadOnlyMemory<double> Read(SeriesInput input, Channel channel)
    {
        var series = inputs.Open(input, channel);
        return ToSteps(series, channel, Place(series, [channel]));
    }

    public HourlyHistory ReadHistory(Channel channel)
    {
        var series = Find(channel);
        var byHour = History.ByHour(inputs.OnSiteClock(series), channel);
        double factor = SiteFactor(series, channel) * ToAnnual(series, byHour.Sum(hour => hour.Average()) * 365);
        double? heightM = channel == Channel.WindSpeed ? HeightOf(series) : null;
        return new([.. byHour.Select(hour => Scaled([.. hour], factor))]) { HeightM = heightM };
    }

    public InputTable ReadTable(TableInput input)
    {
        // Tables of designs are read after the study is built, from any thread.
        lock (library)
        {
            var (table, source) = library.ReadTable(input);
            UsedPlugins.Add(source);
            return table;
        }
    }

    /// <summary>Reads every input that nothing asked for, so that a fault in one is not passed over.</summary>
    public void CheckUnused()
    {
        if (options.StepMinutes is not null && time is null) remarks.Note("site.step_minutes is given, but nothing in this system uses it");
        (SeriesInput?, Channel?)[] all =
            [(options.Weather, null), (options.Wind, Channel.WindSpeed), (options.Load, Channel.Load), (options.Price, Channel.Price)];
        foreach (var (input, channel) in all)
        {
            if (input is null || inputs.IsOpen(input)) continue;
            inputs.Open(input, channel);
            remarks.Note($"{bindings.PathOf(input)} is given, but nothing in this system uses it");
        }
    }

    /// <summary>The site's own input for a channel.</summary>
    private Series Find(Channel channel)
    {
        var (input, key) = channel switch
        {
            Channel.Load => (options.Load, "load"),
            Channel.Price => (options.Price, "price"),
            Channel.WindSpeed when options.Wind is not null => (options.Wind, "wind"),
            _ => (options.Weather, "weather"),
        };
        if (input is null) throw new InputException($"this needs the site's {channel.Noun()}; add site.{key}");
        var series = inputs.Open(input, key == "weather" ? null : channel);
        string remedy = channel == Channel.WindSpeed ? "give site.wind, or name its column under columns" : "name its column under columns";
        return series.Has(channel) ? series : throw new InputException(input, null, $"{series.Name} holds no {channel.Noun()}; {remedy}");
    }

    private PlacedYear Place(Series series, Channel[] channels) => new(inputs.OnSiteClock(series), channels, Time.Days);

    private TimeGrid MakeTime()
    {
        if (options.Load is null) return new(options.StepMinutes ?? 60, Recording.NominalYear);
        if (Find(Channel.Load) is { Input.File: not null, Recording.Starts: null } undated)
            undated.Note("it has no time stamps, so it starts on 1 January at 00:00, taken as a Monday");
        return new(options.StepMinutes ?? LoadYear.SampleMinutes, LoadYear.Days);
    }

    private double[] ToSteps(Series series, Channel channel, PlacedYear year)
    {
        if (year.SampleMinutes != Time.StepMinutes && series.Input.Values is not [_])
            series.Note($"its steps of {year.SampleMinutes} minutes are {(year.SampleMinutes < Time.StepMinutes ? "averaged" : "held")} to "
                + $"steps of {Time.StepMinutes}");
        double[] steps = TimeGrid.Resample(year.Samples(channel), year.SampleMinutes, year.StartMinutes, Time.StepMinutes);
        return Scaled(steps, series.Input.Scale * (series.Input.AnnualKwh is null ? 1 : ToAnnual(series, steps.Sum() * Time.StepHours)));
    }

    private Sunlight MakeSun()
    {
        var series = Find(Has(Channel.PlaneIrradiance) ? Channel.PlaneIrradiance : Channel.Ghi);
        var year = Place(series, Array.FindAll(Channels.OfSun, series.Has));
        double sunMinutes = (series.Recording.SunMinutes ?? (year.SampleMinutes / 2.0)) - (inputs.UtcOffsetHours(series) * 60);
        var instants = new DateTime[TimeGrid.YearMinutes / year.SampleMinutes];
        for (int sample = 0; sample < instants.Length; sample++)
            instants[sample] = year.StartOf(sample).AddSeconds(Math.Round(sunMinutes * 60));

        var sun = Make(channel => SiteFactor(series, channel));
        Plausibility.CheckSun(series, SiteFactor(series, Channel.Ghi) == 1 ? sun : Make(_ => 1));
        return sun;

        Sunlight Make(Func<Channel, double> factor)
        {
            double[] Samples(Channel channel) => series.Has(channel) ? Scaled(year.Samples(channel), factor(channel)) : [];
            return new()
            {
                SampleMinutes = year.SampleMinutes,
                StartMinutes = year.StartMinutes,
                StepMinutes = Time.StepMinutes,
                Latitude = Coordinate(series, "latitude", options.Latitude, series.Recording.Latitude),
                Longitude = Coordinate(series, "longitude", options.Longitude, series.Recording.Longitude),
                InstantsUtc = instants,
                GhiWM2 = Samples(Channel.Ghi),
                DniWM2 = Samples(Channel.Dni),
                DhiWM2 = Samples(Channel.Dhi),
                PlaneWM2 = Samples(Channel.PlaneIrradiance),
                TemperatureC = Samples(Channel.Temperature),
            };
        }
    }

    private Wind MakeWind()
    {
        var series = Find(Channel.WindSpeed);
        var year = Place(series, [Channel.WindSpeed]);
        return new()
        {
            SampleMinutes = year.SampleMinutes,
            StartMinutes = year.StartMinutes,
            StepMinutes = Time.StepMinutes,
            SpeedMS = Scaled(year.Samples(Channel.WindSpeed), SiteFactor(series, Channel.WindSpeed)),
            HeightM = HeightOf(series),
        };
    }

    private double SiteFactor(Series series, Channel channel) => channel switch
    {
        Channel.Temperature => 1,
        Channel.WindSpeed => series.Input.Scale * options.WindScale,
        _ => series.Input.Scale * (channel.IsIrradiance() ? options.SunScale : 1),
    };

    private static double ToAnnual(Series series, double yearKwh) => series.Input.AnnualKwh switch
    {
        null => 1,
        double wanted when yearKwh > 0 => wanted / yearKwh,
        0 => 0,
        _ => throw new InputException(series.Input, nameof(SeriesInput.AnnualKwh),
            "the load is zero throughout, and cannot be scaled to this"),
    };

    private static double HeightOf(Series series)
    {
        if (series.Recording.WindHeightM is null)
            series.Note($"its wind is taken as measured at {UsualWindHeightM} m; set wind_height_m if it was not");
        return series.Recording.WindHeightM ?? UsualWindHeightM;
    }

    private static double? Coordinate(Series series, string key, double? given, double? stated)
    {
        if (Math.Abs((given - stated) ?? 0) > 1) series.Warn($"it is for {key} {stated}, but site.{key} is {given}, which is used");
        return given ?? stated;
    }

    private static double[] Scaled(double[] values, double factor)
    {
        for (int index = 0; index < values.Length; index++) values[index] *= factor;
        return values;
    }
}
