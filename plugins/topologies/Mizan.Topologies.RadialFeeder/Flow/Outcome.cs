namespace Mizan.Topologies;

/// <summary>What one design's load flows come to over a schedule. Powers are means over the year.</summary>
internal struct Outcome
{
    public double UnsolvedFlows;
    public double LossKw, LossKvar, ImportKw, ExportKw;

    /// <summary>Money a year.</summary>
    public double Purchases, Sales;

    /// <summary>Summed over the hours of the day.</summary>
    public double VoltageDeviation, StabilityIndex;

    /// <summary>The share of the time in which a limit on voltage or current is broken.</summary>
    public double OutsideLimits;

    /// <summary>Each is the expectation in the hour in which that is worst.</summary>
    public Extremes Worst;

    public static Outcome Empty => new()
    {
        Worst = { MinVoltagePu = double.PositiveInfinity, MinStabilityIndex = double.PositiveInfinity },
    };

    /// <summary>The value, or undefined if any load flow failed.</summary>
    public readonly double IfSolved(double value) => UnsolvedFlows == 0 ? value : double.NaN;
}

/// <summary>The extremes over the buses and branches.</summary>
internal struct Extremes
{
    public double MinVoltagePu, MaxVoltagePu, MinStabilityIndex, MaxCurrentA, MaxLoading;

    /// <summary>
    /// The start of an hour's expectation. Voltages are averaged as differences from the source's, so that rounding cannot
    /// take a source that is held exactly at a limit past it.
    /// </summary>
    public static Extremes At(double sourceVoltagePu) => new() { MinVoltagePu = sourceVoltagePu, MaxVoltagePu = sourceVoltagePu };

    public void Add(double probability, in FlowFigures figures, int lane, double sourceVoltagePu)
    {
        MinVoltagePu += probability * (figures.MinVoltagePu[lane] - sourceVoltagePu);
        MaxVoltagePu += probability * (figures.MaxVoltagePu[lane] - sourceVoltagePu);
        MinStabilityIndex += probability * figures.MinStabilityIndex[lane];
        MaxCurrentA += probability * figures.MaxCurrentA[lane];
        MaxLoading += probability * figures.MaxLoading[lane];
    }

    public void Include(in Extremes hour)
    {
        MinVoltagePu = Math.Min(MinVoltagePu, hour.MinVoltagePu);
        MaxVoltagePu = Math.Max(MaxVoltagePu, hour.MaxVoltagePu);
        MinStabilityIndex = Math.Min(MinStabilityIndex, hour.MinStabilityIndex);
        MaxCurrentA = Math.Max(MaxCurrentA, hour.MaxCurrentA);
        MaxLoading = Math.Max(MaxLoading, hour.MaxLoading);
    }
}

/// <summary>One design hour by hour and bus by bus, as expectations.</summary>
internal sealed class Profile(int periods, int buses)
{
    public Outcome Outcome { get; set; }

    /// <summary>For each period, at each bus.</summary>
    public double[][] VoltagePu { get; } = [.. Enumerable.Range(0, periods).Select(_ => new double[buses])];

    /// <summary>In the branch that feeds each bus, as a mean over the periods.</summary>
    public double[] BranchLossKw { get; } = new double[buses];

    public double[] LossKw { get; } = new double[periods];

    public double[] UpstreamKw { get; } = new double[periods];

    public double[] StabilityIndex { get; } = new double[periods];

    /// <summary>A flow that did not converge leaves its whole period undefined.</summary>
    public void Record(in State state, LoadFlow flow, in FlowFigures figures, int lane)
    {
        double weight = figures.Converged[lane] == 1 ? state.Probability : double.NaN;
        LossKw[state.Period] += weight * figures.LossKw[lane];
        UpstreamKw[state.Period] += weight * figures.UpstreamKw[lane];
        StabilityIndex[state.Period] += weight * figures.StabilityIndex[lane];
        for (int bus = 0; bus < buses; bus++)
        {
            VoltagePu[state.Period][bus] += weight * flow.VoltagePu(lane, bus);
            BranchLossKw[bus] += weight * flow.BranchLossKw(lane, bus) / periods;
        }
    }
}
