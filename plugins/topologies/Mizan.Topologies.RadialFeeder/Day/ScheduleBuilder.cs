namespace Mizan.Topologies;

/// <summary>Works out, once for a study, the states of load and weather and what each unit makes in them.</summary>
internal sealed class ScheduleBuilder
{
    private const int MostStates = 1_000_000;

    /// <summary>The top of the beta distribution, unless an hour's history goes higher.</summary>
    private const double StandardIrradianceWM2 = 1000;

    private readonly DayOptions day;
    private readonly PlacedUnit[] units;
    private readonly double nominalLoadKw;
    private readonly IModelBuilder model;
    private readonly HourlyInput? load, sun, wind;
    private readonly double[]? temperaturesC, prices;

    private ScheduleBuilder(DayOptions day, PlacedUnit[] units, double nominalLoadKw, IModelBuilder model)
    {
        (this.day, this.units, this.nominalLoadKw, this.model) = (day, units, nominalLoadKw, model);
        var sunlight = model.Site.Has(Channel.PlaneIrradiance) ? Channel.PlaneIrradiance : Channel.Ghi;
        load = HourlyInput.Find("load_kw", day.LoadKw, Channel.Load, model);
        sun = HourlyInput.Find("irradiance_w_m2", day.IrradianceWM2, sunlight, model);
        wind = HourlyInput.Find("wind_m_s", day.WindMS, Channel.WindSpeed, model);
        (temperaturesC, prices) = (HourlyMeans(Channel.Temperature), HourlyMeans(Channel.Price));
        if (sun is { Options.Mean: null } && sunlight == Channel.Ghi)
            model.Note("On a feeder, modules get the site's global horizontal irradiance; for a tilt, give irradiance on their plane.");
    }

    private static IEnumerable<int> Hours => Enumerable.Range(0, DayOptions.Hours);

    private IEnumerable<HourlyInput> Inputs => new[] { load, sun, wind }.OfType<HourlyInput>();

    public static Schedule Build(DayOptions? day, PlacedUnit[] units, double nominalLoadKw, IModelBuilder model)
    {
        var builder = new ScheduleBuilder(day ?? new(), units, nominalLoadKw, model);
        if (builder.Inputs.Any() || builder.prices is not null) return builder.Day();
        return day is null
            ? builder.Snapshot()
            : throw new InputException(day, null, "a day needs load, irradiance or wind by the hour; give them here or under site");
    }

    private Schedule Snapshot()
    {
        double[] outputs = [.. units.Select(OutputWithoutWeather)];
        return new([[new(0, 1, 1, outputs)]], null);

        double OutputWithoutWeather(PlacedUnit unit)
        {
            try
            {
                return unit.Source.OutputPerKw(new());
            }
            catch (InputException)
            {
                model.Warn($"With no weather, {unit.Name} makes its rated power all year; give site.weather or system.day.");
                return 1;
            }
        }
    }

    private Schedule Day()
    {
        CheckLoad();
        foreach (var input in Inputs) CheckSpread(input);
        if (day.Probabilistic && Inputs.Aggregate(24L, (states, input) => states * input.Options.Segments) > MostStates)
            throw new InputException(day, null, "these segments make more than 1,000,000 load flows for each design; use fewer");
        if (day.Probabilistic && !Inputs.Any())
            throw new InputException(day, nameof(day.Probabilistic), "nothing is uncertain; give load, irradiance or wind by the hour");
        var schedule = new Schedule([.. Hours.Select(StatesIn)], prices);
        foreach (var unit in units) CheckWeather(unit);
        return schedule;
    }

    /// <summary>The three are taken as independent within an hour (Ahmed et al., eq. 34).</summary>
    private List<State> StatesIn(int hour)
    {
        // Weathers in which the units make the same, such as all winds below cut-in, need one load flow between them.
        var weathers = new OrderedDictionary<double[], double>(EqualityComparer<double[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b), outputs => outputs.Aggregate(0, HashCode.Combine)));
        var speeds = WindIn(hour);
        foreach (var irradiance in SunIn(hour))
        {
            foreach (var speed in speeds)
            {
                var conditions = ConditionsIn(hour, irradiance.Value, speed.Value);
                double[] outputs = [.. units.Select(unit => OutputOf(unit, conditions))];
                weathers[outputs] = weathers.GetValueOrDefault(outputs) + (irradiance.Probability * speed.Probability);
            }
        }
        var loads = LoadSharesIn(hour);
        return
        [
            .. from weather in weathers
               from share in loads
               select new State(hour, weather.Value * share.Probability, share.Value, weather.Key),
        ];
    }

    private Conditions ConditionsIn(int hour, double irradianceWM2, double speedMS) => new()
    {
        IrradianceWM2 = sun is null ? null : irradianceWM2,
        TemperatureC = temperaturesC?[hour],
        WindSpeedMS = wind is null ? null : speedMS,
        WindHeightM = wind?.HeightM,
    };

    private static double OutputOf(PlacedUnit unit, Conditions conditions)
    {
        double output = unit.Source.OutputPerKw(conditions);
        return double.IsFinite(output) ? output : throw new InputException(unit.Options, null, "its output is undefined in some weather");
    }

    private Segment[] LoadSharesIn(int hour)
    {
        if (load is null) return Segments.Certain(1);
        double mean = load.Mean(hour) / nominalLoadKw;
        return Spread(load, hour) is { } stdDev
            ? Segments.OfNormal(mean, stdDev / nominalLoadKw, day.LoadKw.Segments)
            : Segments.Certain(mean);
    }

    private Segment[] SunIn(int hour)
    {
        double mean = sun?.Mean(hour) ?? 0;
        if (sun is null || mean == 0 || Spread(sun, hour) is not { } stdDev) return Segments.Certain(mean);
        double upper = Math.Max(StandardIrradianceWM2, sun.Highest(hour));
        if (day.IrradianceWM2.StdDev is not null && stdDev * stdDev >= mean * (upper - mean))
        {
            throw new InputException(day.IrradianceWM2, nameof(HourlyMoments.StdDev),
                $"no beta distribution from 0 to {upper} W/m² has a mean of {mean:G4} and a deviation of {stdDev:G4}, "
                + $"as at {hour}:00; the variance must be below mean × ({upper} − mean)");
        }
        return Segments.OfBeta(mean, stdDev, upper, day.IrradianceWM2.Segments);
    }

    private Segment[] WindIn(int hour)
    {
        double mean = wind?.Mean(hour) ?? 0;
        if (wind is null || mean == 0 || !day.Probabilistic) return Segments.Certain(mean);
        double? stdDev = wind.StdDev(hour);
        if (stdDev is { } known && !Segments.Varies(mean, known)) return Segments.Certain(mean);
        if (day.WindMS.StdDev is null || stdDev is not { } given)
            return Segments.OfWeibull(new(Weibull.RayleighShape, mean), day.WindMS.Segments);
        return given <= 3 * mean
            ? Segments.OfWeibull(Weibull.WithMoments(mean, given), day.WindMS.Segments)
            : throw new InputException(day.WindMS, nameof(HourlyMoments.StdDev),
                $"is over three times the mean at {hour}:00; give it in m/s");
    }

    /// <summary>The standard deviation, or null where the hour's value is taken as certain.</summary>
    private double? Spread(HourlyInput input, int hour) =>
        day.Probabilistic && input.StdDev(hour) is { } stdDev && Segments.Varies(input.Mean(hour), stdDev) ? stdDev : null;

    private void CheckSpread(HourlyInput input)
    {
        if (!day.Probabilistic && input.Options is not { StdDev: null, Segments: HourlyMoments.DefaultSegments })
            model.Warn($"The std_dev and segments of system.day.{input.Key} are not used without 'probabilistic: true'.");
        bool isRayleigh = input == wind && input.Options.Mean is not null;
        if (day.Probabilistic && input.Options.StdDev is null && !isRayleigh && Hours.All(hour => Spread(input, hour) is null))
            model.Warn($"With no spread, the {input.Noun} is taken as certain; give many days, or system.day.{input.Key}.std_dev.");
    }

    /// <summary>Tells where a unit's output would differ with what this day leaves out: the air's heat, and the wind's gusts.</summary>
    private void CheckWeather(PlacedUnit unit)
    {
        var bright = ConditionsIn(0, StandardIrradianceWM2, 0);
        if (sun is not null && temperaturesC is null && OutputOf(unit, bright) != OutputOf(unit, bright with { TemperatureC = 40 }))
            model.Warn($"{unit.Name}: the day has no air temperature, so the cells are taken to stay at 25 °C.");
        if (wind is not { Options.Mean: null }) return;

        double modelled = 365 * Hours.Sum(hour => WindIn(hour).Sum(speed => speed.Probability * Output(hour, speed.Value)));
        double recorded = 365 * Hours.Sum(hour => wind.Samples(hour).Average(speedMS => Output(hour, speedMS)));
        if (Math.Abs(modelled - recorded) <= 0.1 * recorded) return;
        string cause = day.Probabilistic
            ? "the distribution fits that wind badly, or has too few segments"
            : "each hour's mean speed hides its gusts and calms; set system.day.probabilistic: true";
        model.Warn($"{unit.Name} has {modelled:N0} full-load hours a year on this day, but {recorded:N0} in the site's wind: {cause}.");

        double Output(int hour, double speedMS) => OutputOf(unit, ConditionsIn(hour, 0, speedMS));
    }

    private void CheckLoad()
    {
        if (load is null) return;
        if (nominalLoadKw <= 0)
            throw new InputException("the network's p_kw add up to no load, so an hourly load cannot be shared out by them");
        double peakKw = Hours.Max(load.Mean);
        if (peakKw < 0.1 * nominalLoadKw || peakKw > 3 * nominalLoadKw)
        {
            model.Warn($"The hourly load peaks at {peakKw:0.##} kW, though the network's loads add up to {nominalLoadKw:G6} kW. "
                + $"It is the whole feeder's load in kW; for a shape with a peak of 1, give site.load a scale of {nominalLoadKw:G6}.");
        }
        if (Hours.Any(hour => Spread(load, hour) > load.Mean(hour) / 2))
            model.Warn("In some hours the load's deviation is over half its mean, so its normal distribution includes negative loads.");
    }

    private double[]? HourlyMeans(Channel channel) =>
        model.Site.Has(channel) ? [.. model.Site.ReadHistory(channel).ByHour.Select(values => values.Average())] : null;
}
