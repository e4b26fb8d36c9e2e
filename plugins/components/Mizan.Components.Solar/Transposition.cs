namespace Mizan.Components;

/// <summary>How diffuse light is spread over the sky.</summary>
internal enum SkyModel
{
    /// <summary>Hay, Davies, Klucher and Reindl: brighter around the sun and at the horizon.</summary>
    Hdkr,

    /// <summary>Evenly.</summary>
    Isotropic,
}

/// <summary>Splits a year of irradiance into the parts that a tilted plane weighs differently.</summary>
internal static class Transposition
{
    /// <summary>cos 87°: with the sun any lower, a beam worked out from horizontal irradiance is mostly noise.</summary>
    private const double LowestBeam = 0.052336;

    /// <summary>cos 89°, which keeps the circumsolar light finite at sunrise and sunset.</summary>
    private const double LowestCircumsolar = 0.01745;

    /// <summary>Light that a level plane receives unchanged.</summary>
    public static SkyLight[] AsGiven(ReadOnlySpan<double> irradianceWM2) =>
        Array.ConvertAll(irradianceWM2.ToArray(), each => new SkyLight { Dome = Math.Max(0, each) });

    public static SkyLight[] Split(Sunlight year, double latitude, double longitude, SkyModel model, double albedo)
    {
        var sky = new SkyLight[year.Samples];
        for (int sample = 0; sample < sky.Length; sample++)
        {
            double? global = At(year.GhiWM2), beam = At(year.DniWM2), diffuse = At(year.DhiWM2);
            if (global is not > 0 && beam is not > 0 && diffuse is not > 0) continue;
            var sun = SunPosition.At(year.InstantsUtc.Span[sample], latitude, longitude);
            var (ghi, dni, dhi) = Complete(global, beam, diffuse, sun);
            sky[sample] = model == SkyModel.Hdkr ? Hdkr(ghi, dni, dhi, sun, albedo) : Light(sun, dni, dhi, 0, ghi * albedo);

            double? At(ReadOnlyMemory<double> series) => series.IsEmpty ? null : Math.Max(0, series.Span[sample]);
        }
        return sky;
    }

    /// <summary>Fills in what a file lacks from GHI = DNI cos z + DHI, by Erbs's correlation if it has GHI alone.</summary>
    private static (double Ghi, double Dni, double Dhi) Complete(double? global, double? beam, double? diffuse, SunPosition sun)
    {
        double up = Math.Max(0, sun.Up), ghi = global ?? (((beam ?? 0) * up) + (diffuse ?? 0));
        if (beam is { } dni) return (ghi, dni, diffuse ?? Math.Max(0, ghi - (dni * up)));
        if (up < LowestBeam) return (ghi, 0, ghi);

        double dhi = diffuse ?? (ghi * ErbsDiffuseFraction(ghi / (sun.ExtraterrestrialWM2 * Math.Max(up, 0.065))));
        // No beam is stronger than above the atmosphere: the rest of a low sun's light is diffuse.
        dni = Math.Clamp((ghi - dhi) / up, 0, sun.ExtraterrestrialWM2);
        return (ghi, dni, ghi - (dni * up));
    }

    /// <summary>Erbs, Klein and Duffie 1982, from the clearness index.</summary>
    private static double ErbsDiffuseFraction(double k) => k switch
    {
        <= 0.22 => 1 - (0.09 * k),
        <= 0.8 => 0.9511 + (k * (-0.1604 + (k * (4.388 + (k * (-16.638 + (k * 12.336))))))),
        _ => 0.165,
    };

    /// <summary>
    /// Reindl, Beckman and Duffie 1990: the share DNI/extraterrestrial of the diffuse light comes from the sun's direction.
    /// </summary>
    private static SkyLight Hdkr(double ghi, double dni, double dhi, SunPosition sun, double albedo)
    {
        double anisotropy = Math.Min(1, dni / sun.ExtraterrestrialWM2), dome = dhi * (1 - anisotropy);
        double circumsolar = dhi * anisotropy / Math.Max(sun.Up, LowestCircumsolar);
        // Near the horizon that quotient can outshine the sun itself, which a variable azimuth would seek out.
        if (sun.Up < LowestBeam) circumsolar = Math.Min(circumsolar, Math.Max(0, sun.ExtraterrestrialWM2 - dni));
        double beamShare = ghi > 0 ? Math.Clamp(dni * sun.Up / ghi, 0, 1) : 0;
        return Light(sun, dni + circumsolar, dome, dome * Math.Sqrt(beamShare), ghi * albedo);
    }

    private static SkyLight Light(SunPosition sun, double normal, double dome, double horizon, double ground) =>
        new(normal * sun.East, normal * sun.North, normal * sun.Up, dome, horizon, ground);
}
