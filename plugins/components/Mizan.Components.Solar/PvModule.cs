using System.Runtime.CompilerServices;

namespace Mizan.Components;

/// <summary>
/// Output = derating × G/1000 × (1 + γ (Tc − 25)), with cells at Tc = Ta + G (NOCT − 20)/800. In low light G/1000 becomes
/// G²/(1000 × threshold) (Ahmed et al. 2021, eq. 11).
/// </summary>
internal sealed class PvModule(double derating, double temperatureCoefficient, double noctC, double lowLightWM2, double maxOutput)
{
    private readonly double kwPerWM2 = derating / 1000;
    private readonly double heatingCPerWM2 = (noctC - 20) / 800;

    /// <summary>kW per kW, from irradiance on the modules' plane and the air's temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes OutputPerKw(Lanes planeWM2, double airC)
    {
        var cellsAbove25C = (airC - 25) + (planeWM2 * heatingCPerWM2);
        var usefulWM2 = lowLightWM2 > 0 ? Lanes.Min(planeWM2, planeWM2 * planeWM2 / lowLightWM2) : planeWM2;
        return Lanes.Min(usefulWM2 * kwPerWM2 * Lanes.Max(1 + (temperatureCoefficient * cellsAbove25C), 0), maxOutput);
    }
}
