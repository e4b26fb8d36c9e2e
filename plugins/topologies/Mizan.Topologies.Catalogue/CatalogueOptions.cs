namespace Mizan.Topologies;

internal sealed class DailyLoad : IValidatableObject
{
    [Description("The energy used in a mean day"), Unit("kWh"), Range(0d, 1e12, MinimumIsExclusive = true)]
    public required double DailyKwh { get; init; }

    [Description("The highest power, which the inverters must cover"), Unit("kW"), Range(0d, 1e12)]
    public required double PeakKw { get; init; }

    [Description("The days of load in a year"), Range(1d, 366d)]
    public double DaysPerYear { get; init; } = 365;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        PeakKw * 24 < DailyKwh * (1 - 1e-9) ? [new("is below the mean load, daily_kwh / 24; check both", [nameof(PeakKw)])] : [];
}

/// <summary>The defaults are those of the paper's Table 1.</summary>
internal sealed class Efficiencies
{
    [Description("Also the share of its rating that a running generator delivers"), Fraction, Range(0.01, 1d)]
    public double Generator { get; init; } = 0.85;

    [Description("Of storing energy and taking it back"), Fraction, Range(0.01, 1d)]
    public double Battery { get; init; } = 0.85;

    [Description("Of the charge controllers"), Fraction, Range(0.01, 1d)]
    public double Controller { get; init; } = 0.95;

    [Description("Of the inverters"), Fraction, Range(0.01, 1d)]
    public double Inverter { get; init; } = 0.95;

    [Description("Of the wiring"), Fraction, Range(0.01, 1d)]
    public double Wiring { get; init; } = 0.9;

    /// <summary>Eq. 24.</summary>
    public double Overall => Generator * Battery * Controller * Inverter * Wiring;
}

internal sealed class Autonomy
{
    [Description("Days of load"), Range(0d, 365d), Shorthand]
    public required double Days { get; init; }

    [Description("The share of their capacity that batteries may give up"), Fraction, Range(0.01, 1d)]
    public double DepthOfDischarge { get; init; } = 0.8;

    [Description("The share of their rated capacity that they have at the site's temperature and rate"), Fraction, Range(0.01, 1d)]
    public double DischargeFactor { get; init; } = 1;

    /// <summary>Eq. 8, in kWh rather than in Ah at one voltage, so that batteries of different voltages add up.</summary>
    public double RequiredKwh(double dailyKwh) => dailyKwh * Days / (DepthOfDischarge * DischargeFactor);
}

internal sealed class DieselOptions : IValidatableObject
{
    private const double DieselCo2KgPerL = 2.68;

    [Description("The hours for which every generator runs each day"), Unit("h"), Range(0d, 24d)]
    public required Tunable HoursPerDay { get; init; }

    [Description("The price of a litre"), Unit(Units.Money + "/l"), Range(0d, 1e12)]
    public required double FuelPrice { get; init; }

    [Description("Fuel for each kWh made"), Unit("l/kWh"), Range(0d, 10d)]
    public double FuelSlope { get; init; } = 0.2461;

    [Description("Fuel for each hour of running and kW of rating"), Unit("l/h/kW"), Range(0d, 10d)]
    public double FuelIntercept { get; init; } = 0.081451;

    [Description("CO2 from a litre of fuel; that of diesel unless this or co2_fuel_rate_factor is given"), Unit("kg/l"), Range(0d, 100d)]
    public double? Co2KgPerL { get => field ?? (Co2FuelRateFactor is null ? DieselCo2KgPerL : null); init; }

    [Description("In place of co2_kg_per_l: a factor on litres an hour times kWh, as Abdel-hamed et al. have 0.705"), Range(0d, 100d)]
    public double? Co2FuelRateFactor { get; init; }

    [Description("The price of a tonne of CO2"), Unit(Units.Money + "/t"), Range(0d, 1e12)]
    public double Co2PricePerTonne { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Co2KgPerL is null || Co2FuelRateFactor is null ? [] : [new("give this or co2_kg_per_l, not both", [nameof(Co2FuelRateFactor)])];

    /// <summary>Eq. 5, with its two coefficients the right way round.</summary>
    public double LitresPerHour(double ratedKw, double outputKw) => (FuelSlope * outputKw) + (FuelIntercept * ratedKw);

    /// <summary>Eq. 6.</summary>
    public double Co2KgPerHour(double ratedKw, double outputKw) =>
        LitresPerHour(ratedKw, outputKw) * (Co2FuelRateFactor * outputKw ?? Co2KgPerL.GetValueOrDefault());
}

internal sealed class MonthlyMeans : IValidatableObject
{
    [Description("Daily irradiation on the modules, January first"), Unit("kWh/m²/day"), Range(0d, 14d)]
    public IReadOnlyList<double>? IrradiationKwhM2Day { get; init; }

    [Description("Air temperature"), Unit("°C"), Range(-70d, 60d)]
    public IReadOnlyList<double>? TemperatureC { get; init; }

    [Description("Wind speed"), Unit("m/s"), Range(0d, 40d)]
    public IReadOnlyList<double>? WindMS { get; init; }

    [Description("The height at which that speed was measured"), Unit("m"), Range(1d, 500d)]
    public double? WindHeightM { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        (string Name, IReadOnlyList<double>? Values)[] lists =
            [(nameof(IrradiationKwhM2Day), IrradiationKwhM2Day), (nameof(TemperatureC), TemperatureC), (nameof(WindMS), WindMS)];
        foreach (var (name, values) in lists)
        {
            if (values is { Count: not Months.Count })
                yield return new(FormattableString.Invariant($"has {values.Count} values; give 12, from January"), [name]);
        }
        if (WindMS is null != WindHeightM is null) yield return new("wind_m_s and wind_height_m go together; give both");
        if (TemperatureC is not null && IrradiationKwhM2Day is null)
            yield return new("has no effect without irradiation_kwh_m2_day; give both", [nameof(TemperatureC)]);
    }
}
