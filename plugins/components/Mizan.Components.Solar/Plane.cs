using System.Runtime.CompilerServices;

namespace Mizan.Components;

/// <summary>The light of one moment in W/m², split so that a plane's irradiance is a few products.</summary>
/// <param name="East">The east part of the beam and circumsolar light, as a vector toward the sun.</param>
/// <param name="North">Its north part.</param>
/// <param name="Up">Its upward part.</param>
/// <param name="Dome">Diffuse light from the whole sky, on the horizontal.</param>
/// <param name="Horizon">The part of that which counts again for the bright horizon.</param>
/// <param name="Ground">Light that the ground reflects.</param>
internal readonly record struct SkyLight(double East, double North, double Up, double Dome, double Horizon, double Ground)
{
    public bool IsDark => this == default;
}

/// <summary>The modules' plane in each design of a vector: its normal, and how much of the sky and the ground it sees.</summary>
internal readonly struct Plane
{
    private readonly Lanes east, north, up, domeView, horizonView;

    public Plane(Lanes tiltDegrees, Lanes azimuthDegrees)
    {
        Lanes sinTilt = Map(tiltDegrees, Math.Sin), sinHalfTilt = Map(tiltDegrees / 2, Math.Sin);
        east = sinTilt * Map(azimuthDegrees, Math.Sin);
        north = sinTilt * Map(azimuthDegrees, Math.Cos);
        up = Map(tiltDegrees, Math.Cos);
        domeView = (1 + up) / 2;
        horizonView = domeView * sinHalfTilt * sinHalfTilt * sinHalfTilt;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IrradianceWM2(in SkyLight light) =>
        Lanes.Max((east * light.East) + (north * light.North) + (up * light.Up), 0)
        + (domeView * light.Dome) + (horizonView * light.Horizon) + ((1 - domeView) * light.Ground);

    private static Lanes Map(Lanes degrees, Func<double, double> function)
    {
        Span<double> values = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < values.Length; lane++) values[lane] = function(double.DegreesToRadians(degrees[lane]));
        return new(values);
    }
}
