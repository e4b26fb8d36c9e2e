using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Mizan.Topologies;

/// <summary>The Weibull distribution of wind speed: P(V ≤ v) = 1 − exp(−(v/c)^k). Shape 2 is Rayleigh's.</summary>
/// <param name="Shape">k.</param>
/// <param name="MeanMS">The mean, c Γ(1 + 1/k).</param>
internal readonly record struct Weibull(double Shape, double MeanMS)
{
    public const double RayleighShape = 2;

    public double ScaleMS => MeanMS / SpecialFunctions.Gamma(1 + (1 / Shape));

    public double StdDevMS => MeanMS * Variation(Shape);

    /// <summary>The one with these moments; the standard deviation lies between 1e-6 and 100 times the mean.</summary>
    public static Weibull WithMoments(double meanMS, double stdDevMS) =>
        new(Math.Exp(Bisection.FindRoot(logShape => Variation(Math.Exp(logShape)) - (stdDevMS / meanMS), -3, 16, 1e-7, 200)), meanMS);

    /// <summary>∫ vⁿ f(v) dv from 0 to a speed, which may be infinite: with n = 0, the probability of no more than that speed.</summary>
    public double PartialMoment(int order, double upToMS)
    {
        double a = 1 + (order / Shape), x = Math.Pow(upToMS / ScaleMS, Shape);
        double share = x > 1e3 ? 1 : x < 1e-300 ? 0 : SpecialFunctions.GammaLowerRegularized(a, x);
        return Math.Pow(ScaleMS, order) * SpecialFunctions.Gamma(a) * share;
    }

    /// <summary>The standard deviation over the mean.</summary>
    private static double Variation(double shape) =>
        Math.Sqrt(Math.Max(0, Math.Exp(SpecialFunctions.GammaLn(1 + (2 / shape)) - (2 * SpecialFunctions.GammaLn(1 + (1 / shape)))) - 1));
}
