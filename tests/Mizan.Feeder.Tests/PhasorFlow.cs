using System.Numerics;

namespace Mizan.Feeder.Tests;

/// <summary>A branch to bus i + 2 from an earlier bus, with the load at its end. Bus 1 is the source.</summary>
internal sealed record Line(int From, double ROhm, double XOhm, double Kw, double Kvar);

/// <summary>The oracle: a load flow on complex volts and amperes per phase, which shares no equation with the plugin's.</summary>
internal sealed class PhasorFlow
{
    private const double PhaseVolts = 11_000 / 1.7320508075688772;

    public PhasorFlow(IReadOnlyList<Line> lines, double loadShare = 1, double sourcePu = 1, params (int Bus, Complex Kva)[] units)
    {
        var demandKva = new Complex[lines.Count + 2];
        for (int i = 0; i < lines.Count; i++) demandKva[i + 2] = loadShare * new Complex(lines[i].Kw, lines[i].Kvar);
        foreach (var (bus, kva) in units) demandKva[bus] -= kva;

        Complex[] volts = [.. demandKva.Select(_ => (Complex)(sourcePu * PhaseVolts))], amperes = new Complex[volts.Length];
        for (double change = 1; change > 1e-10;)
        {
            for (int bus = 1; bus < volts.Length; bus++) amperes[bus] = Complex.Conjugate(demandKva[bus] * 1000 / 3 / volts[bus]);
            for (int i = lines.Count - 1; i >= 0; i--) amperes[lines[i].From] += amperes[i + 2];
            change = 0;
            for (int i = 0; i < lines.Count; i++)
            {
                var next = volts[lines[i].From] - (new Complex(lines[i].ROhm, lines[i].XOhm) * amperes[i + 2]);
                (change, volts[i + 2]) = (Math.Max(change, (next - volts[i + 2]).Magnitude), next);
            }
        }
        VoltagesPu = [.. volts.Skip(1).Select(each => each.Magnitude / PhaseVolts)];
        MaxCurrentA = amperes.Skip(2).Max(each => each.Magnitude);
        UpstreamKw = 3 * (volts[1] * Complex.Conjugate(amperes[1])).Real / 1000;
        LossKw = lines.Select((line, i) => 3 * line.ROhm * Math.Pow(amperes[i + 2].Magnitude, 2) / 1000).Sum();
        LossKvar = lines.Select((line, i) => 3 * line.XOhm * Math.Pow(amperes[i + 2].Magnitude, 2) / 1000).Sum();
    }

    /// <summary>From bus 1.</summary>
    public double[] VoltagesPu { get; }

    public double LossKw { get; }

    public double LossKvar { get; }

    public double UpstreamKw { get; }

    public double MaxCurrentA { get; }

    public double Deviation => VoltagesPu.Sum(voltage => Math.Abs(voltage - 1));

    public static Complex Supplying(double kw, double powerFactor) => new(kw, kw * Math.Tan(Math.Acos(powerFactor)));
}
