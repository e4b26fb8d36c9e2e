using System.Globalization;

namespace Mizan.Data;

/// <summary>
/// Hourly global irradiance from monthly means, through clearness indices: the days of a month follow Bendt's distribution, and
/// the hours of a day Graham and Hollands's trend and scatter.
/// </summary>
internal static class SyntheticSun
{
    /// <summary>A clearer month than this means a wrong unit, hemisphere or order of months.</summary>
    private const double ClearestMonth = 0.85;

    private const double ClearestHour = 0.88;

    /// <summary>A year's mean daily irradiation as monthly means, all equally clear.</summary>
    public static double[] Seasons(double meanKwhM2Day, MonthlyClimate place)
    {
        double[] top = AboveAtmosphere(place);
        double share = meanKwhM2Day * 365 / Months.Sum(top);
        return [.. Enumerable.Range(0, 12).Select(month => share * Months.Sum(top.AsSpan(Months.Hours(month))) / Months.Length(month))];
    }

    public static double[] Make(IReadOnlyList<double> meansKwhM2Day, MonthlyClimate climate, SeededRandom random)
    {
        double[] top = AboveAtmosphere(climate), ghi = new double[8760];
        double[] clearness = Persistent.Normals(365, climate.Variability.SunPersistence, random);
        double[] clouds = Persistent.Normals(8760, 0.54, random);
        for (int month = 0; month < 12; month++)
        {
            double totalWh = 1000 * meansKwhM2Day[month] * Months.Length(month), topWh = Months.Sum(top.AsSpan(Months.Hours(month)));
            if (totalWh == 0) continue;
            if (totalWh > ClearestMonth * topWh) throw TooBright(month, meansKwhM2Day[month], topWh, climate.Latitude);

            var days = Months.Days(month);
            Persistent.Reshape(clearness.AsSpan(days), DailyClearness(totalWh / topWh));
            for (int day = days.Start.Value; day < days.End.Value; day++)
                FillDay(ghi.AsSpan(24 * day, 24), top.AsSpan(24 * day, 24), clouds.AsSpan(24 * day, 24), clearness[day]);
            ScaleWithin(ghi.AsSpan(Months.Hours(month)), top.AsSpan(Months.Hours(month)), totalWh);
        }
        return ghi;
    }

    /// <summary>The quantiles of a density ∝ exp(γK) between a month's dullest and clearest day, with γ set by its mean.</summary>
    private static Func<double, double> DailyClearness(double mean)
    {
        double least = Math.Min(0.05, mean / 2);
        double most = Math.Max(0.6313 + (0.267 * mean) - (11.9 * Math.Pow(mean - 0.75, 8)), mean + 0.02);
        double place = (mean - least) / (most - least), low = -200, high = 201, slope = 0;
        for (int halving = 0; halving < 30; halving++)
        {
            slope = (low + high) / 2;
            (low, high) = (1 / (1 - Math.Exp(-slope))) - (1 / slope) < place ? (slope, high) : (low, slope);
        }
        return share => least + ((most - least) * Math.Log(1 - share + (share * Math.Exp(slope))) / slope);
    }

    private static void FillDay(Span<double> ghi, ReadOnlySpan<double> top, ReadOnlySpan<double> clouds, double clearness)
    {
        double dull = 1 - clearness, scatter = 0.16 * Math.Sin(Math.PI * clearness / 0.9);
        for (int hour = 0; hour < 24; hour++)
        {
            if (top[hour] == 0) continue;
            double airMass = 1366 / top[hour];
            double trend =
                clearness - (1.167 * Math.Pow(clearness, 3) * dull) + (0.979 * dull * Math.Exp(-1.141 * dull / clearness * airMass));
            ghi[hour] = top[hour] * Math.Clamp(trend + (scatter * clouds[hour]), clearness / 5, Math.Max(0.82, clearness));
        }
        Months.ScaleTo(ghi, clearness * Months.Sum(top));
    }

    /// <summary>Scales hours to a total. What would make an hour clearer than any sky goes to the others.</summary>
    private static void ScaleWithin(Span<double> ghi, ReadOnlySpan<double> top, double totalWh)
    {
        for (int round = 0; round < 20; round++)
        {
            for (int hour = 0; hour < ghi.Length; hour++) ghi[hour] = Math.Min(ghi[hour], ClearestHour * top[hour]);
            Months.ScaleTo(ghi, totalWh);
        }
    }

    /// <summary>Each hour's irradiance on the horizontal above the atmosphere, with twilight in months of polar night.</summary>
    private static double[] AboveAtmosphere(MonthlyClimate place)
    {
        var firstMidHourUtc = new DateTime(2001, 1, 1).AddHours(0.5 - place.UtcOffsetHours);
        SunPosition[] suns =
            [.. Enumerable.Range(0, 8760).Select(hour => SunPosition.At(firstMidHourUtc.AddHours(hour), place.Latitude, place.Longitude))];
        double[] top = Array.ConvertAll(suns, sun => sun.ExtraterrestrialWM2 * Math.Max(0, sun.Up));
        for (int month = 0; month < 12; month++)
        {
            var hours = Months.Hours(month);
            if (Months.Sum(top.AsSpan(hours)) > 200 * Months.Length(month)) continue;
            for (int hour = hours.Start.Value; hour < hours.End.Value; hour++)
                top[hour] = Math.Max(top[hour], 0.1 * suns[hour].ExtraterrestrialWM2 * (suns[hour].Up + 0.2));
        }
        return top;
    }

    private static InputException TooBright(int month, double meanKwhM2Day, double topWh, double latitude) => new(string.Create(
        CultureInfo.InvariantCulture,
        $"{CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[month]} has {meanKwhM2Day:G4} kWh/m² a day, "
        + $"but at latitude {latitude:G4} at most {ClearestMonth * topWh / 1000 / Months.Length(month):0.00} reach the ground; "
        + $"check the unit, the latitude's sign and that January comes first"));
}
