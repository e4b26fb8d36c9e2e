namespace Mizan.Components;

/// <summary>A wind turbine. Its output comes from the site's wind, through three speeds or a maker's curve, or from a profile.</summary>
[Component("wind-turbine", "Wind turbine, from the site's wind and a power curve, or from a profile")]
internal sealed class WindTurbine : Equipment, ISource, IValidatableObject
{
    private const double UsualShear = 1.0 / 7;
    private MakersCurve? makersCurve;

    [Description("Rating of one turbine"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Output in kW per kW through the year, in place of the weather")]
    public SeriesInput? Profile { get; init; }

    [Description("Height of the hub above the ground"), Unit("m"), Range(1d, 500d)]
    public double? HubHeightM { get; init; }

    [Description("Exponent of the power law by which speed grows with height; 1/7 if left out"), Range(0d, 1d)]
    public double? ShearExponent { get => field ?? (Profile is null ? UsualShear : null); init; }

    [Description("Speed at which output begins"), Unit("m/s"), Range(0d, 100d)]
    public double? CutInMS { get; init; }

    [Description("Speed at which output reaches the rating"), Unit("m/s"), Range(0d, 100d)]
    public double? RatedMS { get; init; }

    [Description("Speed above which the turbine stops; 25 if left out"), Unit("m/s"), Range(0d, 100d)]
    public double? CutOutMS { get => field ?? (Profile is null ? 25 : null); init; }

    [Description("Power of the speed by which output rises from cut-in to rated: 1, 2 or, if left out, 3"), Range(1, 3)]
    public int? Exponent { get => field ?? (Profile is null && Curve is null ? 3 : null); init; }

    [Description("The maker's power curve, in place of the cut-in and rated speeds: a table, or wind_m_s and power_kw")]
    public CurveInput? Curve { get; init; }

    [Description("Share of the output left after wakes, wiring and downtime"), Fraction]
    public double Efficiency { get; init; } = 1;

    public override Tunable UnitSize => RatedKw;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        (string Name, object? Value)[] shape = [(nameof(CutInMS), CutInMS), (nameof(RatedMS), RatedMS), (nameof(Exponent), Exponent)];
        (string Name, object? Value)[] weather =
        [
            (nameof(HubHeightM), HubHeightM), (nameof(ShearExponent), ShearExponent), (nameof(CutOutMS), CutOutMS), (nameof(Curve), Curve),
        ];
        if (Profile is not null) return Idle([.. shape, .. weather], "a profile, which is output already");
        if (Curve is not null && RatedKw.IsVariable)
            return [new("a maker's curve belongs to one rating; give that rating, and make count the range", [nameof(RatedKw)])];
        if (Curve is not null) return Idle(shape, "a maker's curve");
        if (CutInMS is null || RatedMS is null) return [new("give cut_in_m_s and rated_m_s, or a maker's curve, or a profile")];
        if (RatedMS <= CutInMS) return [new("must be above cut_in_m_s", [nameof(RatedMS)])];
        return CutOutMS < RatedMS
            ? [new(FormattableString.Invariant($"{CutOutMS} m/s is below rated_m_s; raise it"), [nameof(CutOutMS)])]
            : [];

        static IEnumerable<ValidationResult> Idle((string Name, object? Value)[] options, string reason) => options
            .Where(option => option.Value is not null)
            .Select(option => new ValidationResult($"has no effect on {reason}; remove one of the two", [option.Name]));
    }

    public void Load(ISite site)
    {
        makersCurve ??= Curve?.Read(site);
        if (makersCurve is { PeakKw: var peakKw } && RatedKw.Min > 0 && peakKw / RatedKw.Min is < 0.5 or > 2)
        {
            throw new InputException(this, nameof(RatedKw), FormattableString.Invariant(
                $"the curve peaks at {peakKw:G6} kW, far from a rating of {RatedKw.Min:G6} kW; check the rating and the curve's unit"));
        }
    }

    public SourceProfile Prepare(string name, IModelBuilder model)
    {
        if (Profile is not null)
            return new(Array.ConvertAll(model.Site.Read(Profile, Channel.OutputPerKw).ToArray(), each => each * Efficiency));
        Load(model.Site);
        if (makersCurve?.TopSpeedMS > CutOutMS)
            model.Note($"{name}: its curve goes on to {makersCurve.TopSpeedMS:G4} m/s, but it stops at cut_out_m_s, {CutOutMS:G4}.");
        var wind = model.Site.Wind;
        double gain = GainFrom(wind.HeightM);
        return new(wind.ToSteps(Array.ConvertAll(wind.SpeedMS.ToArray(), speed => AtHub(speed * gain))));
    }

    public double OutputPerKw(Conditions conditions)
    {
        if (Profile is not null)
            throw new InputException(this, nameof(Profile),
                "this study works from wind speed, not from a year of output; remove the profile");
        if (conditions.WindSpeedMS is not { } speed)
            throw new InputException(this, null, "a turbine needs wind speed, and this study has none; give the site's weather");
        if (conditions.WindHeightM is { } height) return AtHub(speed * GainFrom(height));
        if (HubHeightM is null && ShearExponent is UsualShear) return AtHub(speed);
        throw new InputException(this, HubHeightM is null ? nameof(ShearExponent) : nameof(HubHeightM),
            "has no effect, since this study gives the wind at the hub already; remove it");
    }

    /// <summary>The power law: v_hub / v = (hub height / height)^exponent.</summary>
    private double GainFrom(double heightM) => HubHeightM is { } hub
        ? Math.Pow(hub / heightM, ShearExponent.GetValueOrDefault())
        : throw new InputException(this, null,
            FormattableString.Invariant($"'hub_height_m' is missing; the wind is given at {heightM:G6} m"));

    private double AtHub(double speedMS)
    {
        if (speedMS > CutOutMS) return 0;
        if (Curve is not null)
        {
            var curve = makersCurve ?? throw new InvalidOperationException($"{nameof(Load)} must read the maker's curve first.");
            return RatedKw.Min > 0 ? Efficiency * curve.PowerKw(speedMS) / RatedKw.Min : 0;
        }
        double cutIn = Raised(CutInMS.GetValueOrDefault());
        return Efficiency * Math.Clamp((Raised(Math.Max(0, speedMS)) - cutIn) / (Raised(RatedMS.GetValueOrDefault()) - cutIn), 0, 1);
    }

    private double Raised(double speed) => Exponent switch
    {
        1 => speed,
        2 => speed * speed,
        _ => speed * speed * speed,
    };
}
