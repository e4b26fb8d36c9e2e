namespace Mizan.Data;

/// <summary>Twelve monthly means of each quantity that is known, January first, and how the hours vary about them.</summary>
internal sealed record MonthlyClimate(double Latitude, double Longitude, double UtcOffsetHours)
{
    /// <summary>Daily irradiation on the horizontal, in kWh/m².</summary>
    public IReadOnlyList<double>? GhiKwhM2Day { get; init; }

    public IReadOnlyList<double>? TemperatureC { get; init; }

    public IReadOnlyList<double>? WindMS { get; init; }

    public Variability Variability { get; init; } = new();
}

/// <summary>How made-up weather varies about its monthly means.</summary>
internal sealed class Variability
{
    [Description("The seed of the year that is drawn")]
    public long Seed { get; init; } = 1;

    [Description("Correlation of one day's clearness with the next's"), Range(0d, 0.95)]
    public double SunPersistence { get; init; } = 0.3;

    [Description("Correlation of one hour's wind with the next's"), Range(0d, 0.99)]
    public double WindPersistence { get; init; } = 0.88;

    [Description("Shape of the wind's Weibull distribution; higher is steadier"), Range(1d, 10d)]
    public double WeibullShape { get; init; } = 2;

    [Description("The wind's daily swing, in standard deviations of its random part"), Range(0d, 3d)]
    public double WindDailySwing { get; init; } = 0.3;

    [Description("The hour at which the wind is strongest on average"), Range(0d, 24d)]
    public double WindPeakHour { get; init; } = 15;

    [Description("Afternoon temperature less night temperature"), Unit("°C"), Range(0d, 40d)]
    public double DailyRangeC { get; init; } = 10;
}

/// <summary>Makes a seeded year of hourly weather whose monthly means are exactly those given.</summary>
internal static class SyntheticYear
{
    /// <summary>Unstamped hours from 1 January at 00:00 standard time. Each quantity has a random stream of its own.</summary>
    /// <exception cref="InputException">A month has more sun than can reach the ground there.</exception>
    public static Dictionary<Channel, double[]> Make(MonthlyClimate climate)
    {
        var (channels, how) = (new Dictionary<Channel, double[]>(), climate.Variability);
        if (climate.GhiKwhM2Day is { } sun) channels[Channel.Ghi] = SyntheticSun.Make(sun, climate, new(how.Seed, 1));
        if (climate.TemperatureC is { } air) channels[Channel.Temperature] = Temperature(air, how, new(how.Seed, 2));
        if (climate.WindMS is { } wind) channels[Channel.WindSpeed] = Wind(wind, how, new(how.Seed, 3));
        return channels;
    }

    /// <summary>A persistent series with a daily swing puts each month's Weibull quantiles in order.</summary>
    private static double[] Wind(IReadOnlyList<double> meansMS, Variability how, SeededRandom random)
    {
        double[] speeds = Persistent.Normals(8760, how.WindPersistence, random);
        for (int hour = 0; hour < speeds.Length; hour++) speeds[hour] += how.WindDailySwing * DailyWave(hour, how.WindPeakHour);
        for (int month = 0; month < 12; month++)
        {
            var hours = speeds.AsSpan(Months.Hours(month));
            Persistent.Reshape(hours, share => Math.Pow(-Math.Log(1 - share), 1 / how.WeibullShape));
            Months.ScaleTo(hours, meansMS[month] * hours.Length);
        }
        return speeds;
    }

    /// <summary>The season's trend, warm and cool spells of a few days, and a daily swing that peaks at 15:00.</summary>
    private static double[] Temperature(IReadOnlyList<double> meansC, Variability how, SeededRandom random)
    {
        const double SpellC = 1.5, SpellPersistence = 0.985;
        double[] air = Persistent.Normals(8760, SpellPersistence, random);
        for (int hour = 0; hour < air.Length; hour++)
        {
            double place = ((hour + 0.5) / 730) + 11.5;
            double before = meansC[(int)place % 12], after = meansC[((int)place + 1) % 12];
            double trend = before + (place % 1 * (after - before));
            air[hour] = trend + (SpellC * air[hour]) + (how.DailyRangeC / 2 * DailyWave(hour, 15));
        }
        for (int month = 0; month < 12; month++)
        {
            var hours = air.AsSpan(Months.Hours(month));
            double shift = meansC[month] - (Months.Sum(hours) / hours.Length);
            foreach (ref double value in hours) value += shift;
        }
        return air;
    }

    private static double DailyWave(int hour, double peakHour) => Math.Cos(Math.Tau * ((hour % 24) + 0.5 - peakHour) / 24);
}
