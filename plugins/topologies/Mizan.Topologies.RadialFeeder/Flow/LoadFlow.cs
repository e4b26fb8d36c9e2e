using System.Runtime.InteropServices;

namespace Mizan.Topologies;

/// <summary>
/// A backward/forward sweep by power summation, one load flow in each lane. On a tree the branch equations need no angles
/// and hold exactly: with P and Q arriving at a bus and ℓ = (P² + Q²)/V² its branch's squared current, P + Rℓ and Q + Xℓ
/// leave the parent, and V² = V²(parent) − 2(RP + XQ) − (R² + X²)ℓ.
/// </summary>
internal sealed class LoadFlow(RadialNetwork network, double sourceVoltagePu)
{
    /// <summary>On the change of any V² in a sweep. What is left of the error is far smaller, except close to collapse.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>Ordinary loads take under ten.</summary>
    private const int MostSweeps = 500;

    private readonly LaneArray storage = new(network.Buses.Length * BusState.Vectors);

    private Span<BusState> States => MemoryMarshal.Cast<Lanes, BusState>(storage.Span);

    /// <summary>Starts afresh, with every bus drawing this share of its nominal load.</summary>
    public void SetLoad(Lanes share)
    {
        var buses = network.Buses;
        var states = States;
        for (int i = 0; i < buses.Length; i++)
        {
            ref var state = ref states[i];
            state.NetKw = share * buses[i].LoadKw;
            state.NetKvar = share * buses[i].LoadKvar;
        }
    }

    public void Inject(int lane, int bus, double kw, double kvar)
    {
        ref var state = ref States[bus];
        MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref state.NetKw))[lane] -= kw;
        MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref state.NetKvar))[lane] -= kvar;
    }

    /// <summary>Solves every lane. The figures of a lane that did not converge mean nothing.</summary>
    public void Solve(ref FlowFigures figures)
    {
        foreach (ref var state in States)
            (state.Kw, state.Kvar, state.VoltageSquared) = (state.NetKw, state.NetKvar, sourceVoltagePu * sourceVoltagePu);

        // A lane's voltages freeze once it settles or collapses. Its flows follow from them alone, so its neighbours play no part.
        LaneMask moving = !default(LaneMask), converged = default;
        SweepBackward();
        for (int sweep = 0; sweep < MostSweeps && moving.Any; sweep++)
        {
            SweepForward(ref moving, ref converged);
            SweepBackward();
        }
        figures.Converged = Lanes.Select(converged, 1, 0);
        SumFlows(ref figures);
        SumVoltages(ref figures);
    }

    public double VoltagePu(int lane, int bus) => Math.Sqrt(States[bus].VoltageSquared[lane]);

    public double BranchLossKw(int lane, int bus) => network.Buses[bus].R * States[bus].CurrentSquared[lane];

    private void SweepBackward()
    {
        var buses = network.Buses;
        var states = States;
        for (int i = buses.Length - 1; i > RadialNetwork.Source; i--)
        {
            ref readonly var bus = ref buses[i];
            ref BusState state = ref states[i], parent = ref states[bus.Parent];
            Lanes kw = state.Kw, kvar = state.Kvar;
            // The reciprocal does not wait for the buses downstream, as a division of the sum would.
            var currentSquared = ((kw * kw) + (kvar * kvar)) * (1 / state.VoltageSquared);
            state.CurrentSquared = currentSquared;
            parent.Kw = parent.Kw + kw + (bus.R * currentSquared);
            parent.Kvar = parent.Kvar + kvar + (bus.X * currentSquared);
        }
    }

    private void SweepForward(ref LaneMask moving, ref LaneMask converged)
    {
        var buses = network.Buses;
        var states = States;
        LaneMask free = moving, settled = moving, standing = moving;
        ref var source = ref states[RadialNetwork.Source];
        (source.Kw, source.Kvar) = (source.NetKw, source.NetKvar);
        for (int i = RadialNetwork.Source + 1; i < buses.Length; i++)
        {
            ref readonly var bus = ref buses[i];
            ref var state = ref states[i];
            var drop = (2 * bus.R * state.Kw) + (2 * bus.X * state.Kvar) + (((bus.R * bus.R) + (bus.X * bus.X)) * state.CurrentSquared);
            var next = states[bus.Parent].VoltageSquared - drop;
            settled &= Lanes.Abs(next - state.VoltageSquared) <= Tolerance;
            standing &= next > 0;
            state.VoltageSquared = Lanes.Select(free, next, state.VoltageSquared);
            state.Kw = state.NetKw;
            state.Kvar = state.NetKvar;
        }
        converged |= settled & standing;
        moving = standing & !settled;
    }

    private void SumFlows(ref FlowFigures figures)
    {
        var buses = network.Buses;
        var states = States;
        Lanes lossKw = 0, lossKvar = 0, current = 0, loading = 0;
        for (int i = RadialNetwork.Source + 1; i < buses.Length; i++)
        {
            var currentSquared = states[i].CurrentSquared;
            lossKw += buses[i].R * currentSquared;
            lossKvar += buses[i].X * currentSquared;
            current = Lanes.Max(current, currentSquared);
            loading = Lanes.Max(loading, buses[i].PerLimitSquared * currentSquared);
        }
        (figures.LossKw, figures.LossKvar, figures.UpstreamKw) = (lossKw, lossKvar, states[RadialNetwork.Source].Kw);
        (figures.MaxCurrentA, figures.MaxLoading) = (Lanes.Sqrt(current) * network.BaseCurrentA, Lanes.Sqrt(loading));
    }

    private void SumVoltages(ref FlowFigures figures)
    {
        var buses = network.Buses;
        var states = States;
        Lanes lowest = sourceVoltagePu, highest = lowest, deviation = Math.Abs(sourceVoltagePu - 1);
        Lanes stability = 0, weakest = double.MaxValue;
        for (int i = RadialNetwork.Source + 1; i < buses.Length; i++)
        {
            ref readonly var bus = ref buses[i];
            ref var state = ref states[i];
            Lanes voltage = Lanes.Sqrt(state.VoltageSquared), sending = states[bus.Parent].VoltageSquared;
            lowest = Lanes.Min(lowest, voltage);
            highest = Lanes.Max(highest, voltage);
            deviation += Lanes.Abs(voltage - 1);

            // The discriminant of the branch's equation in V², which falls to 0 at collapse: Ahmed et al.'s eq. 14, corrected.
            Lanes across = (bus.X * state.Kw) - (bus.R * state.Kvar), along = (bus.R * state.Kw) + (bus.X * state.Kvar);
            var index = (sending * sending) - (4 * ((across * across) + (along * sending)));
            stability += index;
            weakest = Lanes.Min(weakest, index);
        }
        (figures.MinVoltagePu, figures.MaxVoltagePu, figures.VoltageDeviation) = (lowest, highest, deviation);
        (figures.StabilityIndex, figures.MinStabilityIndex) = (stability, weakest);
    }

    private struct BusState
    {
        public const int Vectors = 6;

        /// <summary>Load less generation at the bus itself.</summary>
        public Lanes NetKw, NetKvar;

        /// <summary>What arrives through its branch, for itself and everything downstream.</summary>
        public Lanes Kw, Kvar;

        public Lanes CurrentSquared, VoltageSquared;
    }
}

/// <summary>What each lane's load flow comes to.</summary>
internal struct FlowFigures
{
    /// <summary>1 or 0.</summary>
    public Lanes Converged;

    /// <summary>Drawn from the substation; negative when power flows back.</summary>
    public Lanes UpstreamKw;

    public Lanes LossKw, LossKvar, MaxCurrentA, MaxLoading;
    public Lanes MinVoltagePu, MaxVoltagePu, VoltageDeviation, StabilityIndex, MinStabilityIndex;
}
