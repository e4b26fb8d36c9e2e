namespace Mizan.Topologies;

/// <summary>
/// Solves every state of the schedule for each of many designs. The pairs of design and state fill the lanes one after
/// another, so one design with many states is as fast as many designs with one. An instance serves one thread.
/// </summary>
internal sealed class Survey(Feeder feeder)
{
    /// <summary>Less than this flowing back counts as none, so that rounding breaks no limit.</summary>
    private const double NegligibleKw = 1e-9;

    private readonly LoadFlow flow = new(feeder.Network, feeder.Options.SourceVoltagePu);
    private readonly State[] states = feeder.Schedule.States;
    private readonly int units = feeder.Units.Length;
    private readonly double sourceVoltagePu = feeder.Options.SourceVoltagePu;
    private readonly double minVoltagePu = feeder.Options.Limits.MinVoltagePu ?? 0;
    private readonly double maxVoltagePu = feeder.Options.Limits.MaxVoltagePu ?? double.PositiveInfinity;
    private readonly double creditedShare = feeder.Options.ReverseFlow == ReverseFlow.Credited ? 1 : 0;
    private readonly (int Design, int State)[] pairs = new (int, int)[Lanes.Count];
    private readonly double[] loadShares = new double[Lanes.Count];
    private FlowFigures figures;
    private Extremes hour = Extremes.At(feeder.Options.SourceVoltagePu);

    /// <param name="injections">For each design in turn, each unit's.</param>
    /// <param name="outcomes">Gets each design's.</param>
    /// <param name="profile">Gets the details, where there is one design.</param>
    public void Run(ReadOnlySpan<Injection> injections, Span<Outcome> outcomes, Profile? profile = null)
    {
        outcomes.Fill(Outcome.Empty);
        for (int design = 0, state = 0; design < outcomes.Length;)
        {
            int filled = 0;
            for (; filled < pairs.Length && design < outcomes.Length; filled++)
            {
                pairs[filled] = (design, state);
                loadShares[filled] = states[state].LoadShare;
                if (++state == states.Length) (design, state) = (design + 1, 0);
            }
            Solve(injections, filled);
            for (int lane = 0; lane < filled; lane++)
            {
                Tally(ref outcomes[pairs[lane].Design], in states[pairs[lane].State], lane);
                profile?.Record(in states[pairs[lane].State], flow, in figures, lane);
            }
        }
    }

    public Profile Examine(ReadOnlySpan<Injection> injections)
    {
        var profile = new Profile(feeder.Schedule.Periods, feeder.Network.Buses.Length);
        Span<Outcome> outcome = [default];
        Run(injections, outcome, profile);
        profile.Outcome = outcome[0];
        return profile;
    }

    private void Solve(ReadOnlySpan<Injection> injections, int filled)
    {
        // Spare lanes carry no load, and so settle at once.
        loadShares.AsSpan(filled).Clear();
        flow.SetLoad(new(loadShares));
        for (int lane = 0; lane < filled; lane++)
        {
            var placed = injections.Slice(pairs[lane].Design * units, units);
            double[] outputs = states[pairs[lane].State].OutputsPerKw;
            for (int unit = 0; unit < placed.Length; unit++)
                flow.Inject(lane, placed[unit].Bus, outputs[unit] * placed[unit].Kw, outputs[unit] * placed[unit].Kvar);
        }
        flow.Solve(ref figures);
    }

    /// <summary>Adds a design's states in their own order, whichever lanes they fell in.</summary>
    private void Tally(ref Outcome outcome, in State state, int lane)
    {
        double share = state.ShareOfYear, upstreamKw = figures.UpstreamKw[lane];
        double importKw = upstreamKw > 0 ? upstreamKw : 0, exportKw = upstreamKw < -NegligibleKw ? -upstreamKw : 0;
        double yearlyPrice = share * Schedule.HoursAYear * state.Price;
        outcome.UnsolvedFlows += 1 - figures.Converged[lane];
        outcome.LossKw += share * figures.LossKw[lane];
        outcome.LossKvar += share * figures.LossKvar[lane];
        outcome.ImportKw += share * importKw;
        outcome.ExportKw += share * exportKw;
        outcome.Purchases += yearlyPrice * importKw;
        outcome.Sales += yearlyPrice * exportKw * creditedShare;
        outcome.VoltageDeviation += state.Probability * figures.VoltageDeviation[lane];
        outcome.StabilityIndex += state.Probability * figures.StabilityIndex[lane];
        if (figures.MinVoltagePu[lane] < minVoltagePu || figures.MaxVoltagePu[lane] > maxVoltagePu || figures.MaxLoading[lane] > 1)
            outcome.OutsideLimits += share;

        hour.Add(state.Probability, in figures, lane, sourceVoltagePu);
        if (!state.EndsPeriod) return;
        outcome.Worst.Include(in hour);
        hour = Extremes.At(sourceVoltagePu);
    }
}
