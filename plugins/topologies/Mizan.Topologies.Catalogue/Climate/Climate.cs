namespace Mizan.Topologies;

/// <summary>What a module or a turbine makes in each month. Only the weather that some product needs is read.</summary>
internal sealed class Climate(Catalogue options, IModelBuilder model)
{
    private const double RatedCellC = 25;
    private SunMonth[]? sun;
    private (Weibull[] Months, double HeightM)? wind;

    /// <summary>
    /// Eqs. 2 and 3, with cells at Ta + G (NOCT − 20)/800. Output is linear in Ta and G, so their weighted means are enough.
    /// </summary>
    public double[] ModuleKwhPerKw(double temperatureCoefficient, double noctC) => Array.ConvertAll(sun ??= ReadSun(), month =>
    {
        double cellC = month.AirC + (month.IrradianceWM2 * (noctC - 20) / 800) ?? RatedCellC;
        return month.KwhM2 * Math.Max(0, 1 + (temperatureCoefficient * (cellC - RatedCellC)));
    });

    /// <summary>Eq. 1. The power law scales every speed alike, so it leaves the Weibull shape as it is.</summary>
    public double[] TurbineKwh(PowerCurve curve, double hubHeightM)
    {
        var (months, heightM) = wind ??= ReadWind();
        double gain = Math.Pow(hubHeightM / heightM, options.ShearExponent);
        return Months.Each(month => 24 * Months.Days(month) * curve.MeanKw(months[month] with { MeanMS = gain * months[month].MeanMS }));
    }

    private SunMonth[] ReadSun()
    {
        var months = options.MonthlyMeans is { IrradiationKwhM2Day: { } daily } means
            ? SunFromMeans(daily, means.TemperatureC)
            : SunFromSite();
        if (months[0].AirC is null) model.Warn("The weather has no air temperature, so the modules' cells are taken to stay at 25 °C.");
        return months;
    }

    /// <summary>Over a half sine of 12 hours that holds H, irradiance weighted by itself averages π²H/96.</summary>
    private SunMonth[] SunFromMeans(IReadOnlyList<double> dailyKwhM2, IReadOnlyList<double>? airC)
    {
        if (HasSunOnSite()) model.Note("The irradiation of system.monthly_means is used in place of the site's.");
        return Months.Each(month =>
            new SunMonth(dailyKwhM2[month] * Months.Days(month), 1000 * dailyKwhM2[month] * Math.PI * Math.PI / 96, airC?[month]));
    }

    private SunMonth[] SunFromSite()
    {
        if (!HasSunOnSite())
            throw new InputException("the modules need sunlight; give site.weather, or monthly_means.irradiation_kwh_m2_day");
        var year = model.Site.Sun;
        if (year.PlaneWM2.IsEmpty)
            model.Note("The catalogue's modules get global horizontal irradiance; for a tilt, give it on their plane.");
        return Months.Each(month =>
        {
            double[] irradiance = Months.Slice(year.PlaneWM2.IsEmpty ? year.GhiWM2 : year.PlaneWM2, month);
            double total = irradiance.Sum();
            double? airC = year.TemperatureC.IsEmpty ? null : Weighted(Months.Slice(year.TemperatureC, month));
            return new SunMonth(total * year.SampleMinutes / 60 / 1000, Weighted(irradiance), airC);

            double Weighted(double[] values) => total > 0 ? values.Zip(irradiance, (value, weight) => value * weight).Sum() / total : 0;
        });
    }

    private bool HasSunOnSite() => model.Site.Has(Channel.Ghi) || model.Site.Has(Channel.PlaneIrradiance);

    private (Weibull[] Months, double HeightM) ReadWind()
    {
        bool onSite = model.Site.Has(Channel.WindSpeed);
        if (options.MonthlyMeans is { WindMS: { } means, WindHeightM: { } heightM })
        {
            if (onSite) model.Note("The wind of system.monthly_means is used in place of the site's.");
            if (options.WeibullShape is null) model.Note("Monthly means do not show how the wind varies: its Weibull shape is taken as 2.");
            return (Months.Each(month => new Weibull(options.WeibullShape ?? Weibull.RayleighShape, means[month])), heightM);
        }
        if (!onSite) throw new InputException("the turbines need wind; give site.weather, or monthly_means.wind_m_s");
        var year = model.Site.Wind;
        return (Months.Each(month => Fit(Months.Slice(year.SpeedMS, month))), year.HeightM);
    }

    /// <summary>By the energy pattern factor, the mean cube over the cubed mean: k = 1 + 3.69/EPF².</summary>
    private Weibull Fit(double[] speedsMS)
    {
        double mean = speedsMS.Average(), factor = mean > 0 ? speedsMS.Average(speed => speed * speed * speed) / (mean * mean * mean) : 1;
        return new(options.WeibullShape ?? 1 + (3.69 / (factor * factor)), mean);
    }

    /// <summary>A month's irradiation, with its irradiance and air temperature as means weighted by irradiance.</summary>
    private readonly record struct SunMonth(double KwhM2, double IrradianceWM2, double? AirC);
}
