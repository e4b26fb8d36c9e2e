namespace Mizan.Components;

/// <summary>A photovoltaic array. Its output comes from the site's sunlight or from a profile.</summary>
[Component("pv", "Photovoltaic array, from the site's weather or from a profile")]
internal sealed class Pv : Equipment, ISource, IValidatableObject
{
    private const double UsualAlbedo = 0.2, UsualCoefficient = -0.004, UsualNoctC = 45;

    [Description("Rating of one unit at 1,000 W/m² and 25 °C"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Output in kW per kW through the year, in place of the weather")]
    public SeriesInput? Profile { get; init; }

    [Description("Share left after soiling, wiring, mismatch and the like; 86% from weather, 100% with a profile"), Fraction]
    public double Derating { get => double.IsNaN(field) ? (Profile is null ? 0.86 : 1) : field; init; } = double.NaN;

    [Description("Angle from the horizontal; the latitude without its sign if left out"), Unit("°"), Range(0d, 90d)]
    public Tunable? Tilt { get; init; }

    [Description("Direction faced, clockwise from north; toward the equator if left out"), Unit("°"), Range(-180d, 360d)]
    public Tunable? Azimuth { get; init; }

    [Description("How diffuse light is spread over the sky; hdkr if left out")]
    public SkyModel? Sky { get => field ?? FromWeather(SkyModel.Hdkr); init; }

    [Description("Share of light that the ground reflects; 20% if left out"), Fraction]
    public double? Albedo { get => field ?? FromWeather(UsualAlbedo); init; }

    [Description("Change of output for each °C of the cells above 25 °C; -0.4% if left out"), Fraction, Range(-0.02, 0d)]
    public double? TemperatureCoefficient { get => field ?? FromWeather(UsualCoefficient); init; }

    [Description("Nominal operating cell temperature: at 800 W/m² in air at 20 °C; 45 if left out"), Unit("°C"), Range(20d, 100d)]
    public double? Noct { get => field ?? FromWeather(UsualNoctC); init; }

    [Description("Irradiance below which output falls with its square (Ahmed et al. 2021 use 120)"), Unit("W/m²"), Range(0d, 1000d)]
    public double? LowLightWM2 { get; init; }

    [Description("The most that it gives, as a share of its rating; no limit if left out"), Fraction, Range(0d, 2d)]
    public double? MaxOutput { get; init; }

    public override Tunable UnitSize => RatedKw;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        (string Name, object? Value)[] weatherOptions =
        [
            (nameof(Tilt), Tilt), (nameof(Azimuth), Azimuth), (nameof(Sky), Sky), (nameof(Albedo), Albedo),
            (nameof(TemperatureCoefficient), TemperatureCoefficient), (nameof(Noct), Noct), (nameof(LowLightWM2), LowLightWM2),
        ];
        return weatherOptions.Where(option => Profile is not null && option.Value is not null)
            .Select(option =>
                new ValidationResult("has no effect on a profile, which is output already; remove one of the two", [option.Name]));
    }

    public SourceProfile Prepare(string name, IModelBuilder model)
    {
        if (Profile is null) return FromSunlight(name, model);
        double most = MaxOutput ?? double.MaxValue;
        return new(Array.ConvertAll(model.Site.Read(Profile, Channel.OutputPerKw).ToArray(), each => Math.Min(each * Derating, most)));
    }

    public double OutputPerKw(Conditions conditions)
    {
        if (Profile is not null)
            throw new InputException(this, nameof(Profile),
                "this study works from irradiance, not from a year of output; remove the profile");
        const string OnPlane = "this study takes its irradiance to be on the modules' plane already";
        RefuseOrientation(OnPlane);
        if (Sky != SkyModel.Hdkr || Albedo != UsualAlbedo)
            throw new InputException(this, Sky != SkyModel.Hdkr ? nameof(Sky) : nameof(Albedo), $"{OnPlane}; remove it");
        if (conditions.IrradianceWM2 is not { } irradiance)
            throw new InputException(this, null, "pv needs irradiance, and this study has none; give the site's weather");
        return Module(conditions.TemperatureC.HasValue).OutputPerKw(Math.Max(0, irradiance), conditions.TemperatureC ?? 0)[0];
    }

    private SourceProfile FromSunlight(string name, IModelBuilder model)
    {
        var sun = model.Site.Sun;
        var module = Module(!sun.TemperatureC.IsEmpty);
        if (sun.TemperatureC.IsEmpty && TemperatureCoefficient != 0)
            model.Warn($"{name}: the weather has no air temperature, so the cells are taken to stay at 25 °C.");

        var (sky, tilt, azimuth) = Orient(name, model, sun);
        var array = new TiltedArray(sun, sky, module, tilt, azimuth);
        model.Derive($"{name}.irradiation_kwh_m2", "kWh/m²", "Yearly irradiation on the modules' plane", array.Irradiation());
        return array.Profile();
    }

    private (SkyLight[] Sky, Tunable Tilt, Tunable Azimuth) Orient(string name, IModelBuilder model, Sunlight sun)
    {
        const string AlreadyTilted = "the weather's irradiance is on a tilted plane already";
        if (!sun.PlaneWM2.IsEmpty && sun.GhiWM2.IsEmpty)
        {
            if (Tilt?.IsVariable == true || Azimuth?.IsVariable == true) RefuseOrientation(AlreadyTilted);
            if (Tilt is not null || Azimuth is not null || Sky != SkyModel.Hdkr || Albedo != UsualAlbedo)
                model.Warn($"{name}: {AlreadyTilted}, so tilt, azimuth, sky and albedo have no effect.");
            return (Transposition.AsGiven(sun.PlaneWM2.Span), 0, 0);
        }
        if (sun is not { Latitude: { } latitude, Longitude: { } longitude })
        {
            return Tilt is { IsVariable: false, Min: 0 } && !sun.GhiWM2.IsEmpty
                ? (Transposition.AsGiven(sun.GhiWM2.Span), 0, 0)
                : throw new InputException(this, null,
                    "the sun's position is needed to tilt the modules; give site.latitude and site.longitude");
        }

        Tunable tilt = Tilt ?? Math.Abs(latitude), azimuth = Azimuth ?? (latitude < 0 ? 0 : 180);
        if (Tilt is null) model.Note(FormattableString.Invariant($"{name}: tilted by the latitude, {tilt.Min:0.##}°."));
        if (!azimuth.IsVariable && tilt.Min > 10 && Math.Cos(double.DegreesToRadians(azimuth.Min)) * latitude > 10)
            model.Warn($"{name}: the modules face away from the equator. Azimuth runs clockwise from north, so south is 180.");
        return (Transposition.Split(sun, latitude, longitude, Sky.GetValueOrDefault(), Albedo.GetValueOrDefault()), tilt, azimuth);
    }

    private PvModule Module(bool hasTemperature)
    {
        // The usual values pass, since a resolved manifest spells them out.
        const string NoTemperature = "the weather has no air temperature; give one, or ";
        if (!hasTemperature && TemperatureCoefficient is not (0 or UsualCoefficient))
            throw new InputException(this, nameof(TemperatureCoefficient), NoTemperature + "set this to 0");
        if (!hasTemperature && Noct != UsualNoctC) throw new InputException(this, nameof(Noct), NoTemperature + "remove this");
        double coefficient = hasTemperature ? TemperatureCoefficient.GetValueOrDefault() : 0;
        return new(Derating, coefficient, Noct.GetValueOrDefault(), LowLightWM2 ?? 0, MaxOutput ?? double.MaxValue);
    }

    private void RefuseOrientation(string reason)
    {
        if (Tilt is not null || Azimuth is not null)
            throw new InputException(this, Tilt is null ? nameof(Azimuth) : nameof(Tilt), $"{reason}; remove tilt and azimuth");
    }

    /// <summary>A default that holds only where the weather is used, so that a resolved manifest shows no idle option.</summary>
    private T? FromWeather<T>(T value)
        where T : struct => Profile is null ? value : null;
}
