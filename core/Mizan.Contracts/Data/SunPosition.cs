namespace Mizan;

/// <summary>Where the sun stands: a unit vector toward it, without refraction.</summary>
/// <param name="East">The vector's part toward the east.</param>
/// <param name="North">Its part toward the north.</param>
/// <param name="Up">Its part toward the zenith: the cosine of the zenith angle, negative at night.</param>
/// <param name="ExtraterrestrialWM2">Irradiance above the atmosphere, normal to the beam.</param>
public readonly record struct SunPosition(double East, double North, double Up, double ExtraterrestrialWM2)
{
    private const double SolarConstantWM2 = 1366.1;

    /// <summary>By the Astronomical Almanac's short formulas (Michalsky 1988), good to about 0.01° from 1950 to 2050.</summary>
    /// <param name="utc">The instant.</param>
    /// <param name="latitude">Degrees north.</param>
    /// <param name="longitude">Degrees east.</param>
    public static SunPosition At(DateTime utc, double latitude, double longitude)
    {
        double days = (utc - new DateTime(2000, 1, 1, 12, 0, 0)).TotalDays;
        double anomaly = double.DegreesToRadians(357.528 + (0.9856003 * days));
        double ecliptic = double.DegreesToRadians(
            280.460 + (0.9856474 * days) + (1.915 * Math.Sin(anomaly)) + (0.020 * Math.Sin(2 * anomaly)));
        double obliquity = double.DegreesToRadians(23.439 - (0.0000004 * days));
        double ascension = Math.Atan2(Math.Cos(obliquity) * Math.Sin(ecliptic), Math.Cos(ecliptic));
        double declination = Math.Asin(Math.Sin(obliquity) * Math.Sin(ecliptic));
        double hourAngle = double.DegreesToRadians(280.46061837 + (360.98564736629 * days) + longitude) - ascension;
        double distanceAu = 1.00014 - (0.01671 * Math.Cos(anomaly)) - (0.00014 * Math.Cos(2 * anomaly));

        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(latitude));
        var (sinDeclination, cosDeclination) = Math.SinCos(declination);
        var (sinHour, cosHour) = Math.SinCos(hourAngle);
        return new(
            -cosDeclination * sinHour,
            (cosLatitude * sinDeclination) - (sinLatitude * cosDeclination * cosHour),
            (sinLatitude * sinDeclination) + (cosLatitude * cosDeclination * cosHour),
            SolarConstantWM2 / (distanceAu * distanceAu));
    }
}
