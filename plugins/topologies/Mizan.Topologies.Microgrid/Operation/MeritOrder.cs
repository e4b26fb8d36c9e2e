namespace Mizan.Topologies;

/// <summary>
/// Shares a demand between grids and idle generators by the whole cost of the step. In each round the supplier with the least
/// cost for each useful kWh takes what it can. That alone would start a small unit beside a large one that has to run anyway,
/// so each round also prices every supplier that could finish the job by itself, and the cheapest complete plan wins.
/// </summary>
internal sealed class MeritOrder(Generators generators, Grids grids, Converters converters)
{
    private const double Never = double.MaxValue;
    private readonly Aligned<Bid> bids = new(grids.Meters.PerVector + generators.Meters.PerVector);

    /// <summary>The demand, and the converter's spare rating, which generators on the DC bus share; then what each bus got.</summary>
    public Aligned<Order> Orders { get; } = new();

    /// <summary>
    /// Carries out the first of <see cref="Orders"/>. Of equally dear suppliers, grids come first, then the manifest's order.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Supply(int vector, bool withGrids)
    {
        ref var order = ref Orders.First;
        var all = bids.Of(0);
        foreach (ref var bid in all) bid.Round = Never;
        Lanes restKw = order.DemandKw, spent = default, bestCost = Never;
        order.Finisher = -1;
        order.LastRound = all.Length;

        for (int round = 0; round < all.Length && (restKw > NegligibleKw).Any; round++)
        {
            order.RestKw = restKw;
            Price(vector, withGrids);
            Lanes winner = -1, leastRate = Never, wonKw = default, wonCost = default;
            for (int i = 0; i < all.Length; i++)
            {
                ref var bid = ref all[i];
                var open = (bid.Round >= Never) & (bid.UsefulKw > NegligibleKw);
                var finishes = open & (restKw - bid.UsefulKw <= NegligibleKw) & (spent + bid.Cost < bestCost);
                bestCost = Lanes.Select(finishes, spent + bid.Cost, bestCost);
                order.Finisher = Lanes.Select(finishes, i, order.Finisher);
                order.FinisherKw = Lanes.Select(finishes, bid.UsefulKw, order.FinisherKw);
                order.LastRound = Lanes.Select(finishes, round, order.LastRound);

                var rate = bid.Cost / bid.UsefulKw;
                var wins = open & (rate < leastRate);
                leastRate = Lanes.Select(wins, rate, leastRate);
                winner = Lanes.Select(wins, i, winner);
                wonKw = Lanes.Select(wins, bid.UsefulKw, wonKw);
                wonCost = Lanes.Select(wins, bid.Cost, wonCost);
            }
            for (int i = 0; i < all.Length; i++)
            {
                ref var bid = ref all[i];
                var won = Lanes.Equal(winner, i);
                bid.Round = Lanes.Select(won, round, bid.Round);
                bid.WonKw = Lanes.Select(won, wonKw, bid.WonKw);
                if (bid.IsOnDc) order.SpareLinkKw -= Lanes.Select(won, wonKw);
            }
            restKw -= wonKw;
            spent += wonCost;
        }
        Commit(vector);
    }

    /// <summary>What each supplier could give of the rest of the demand, and what that would cost for an hour.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Price(int vector, bool withGrids)
    {
        ref var order = ref Orders.First;
        var all = bids.Of(0);
        var lines = grids.Meters.Of(vector);
        for (int i = 0; i < lines.Length; i++)
        {
            all[i].UsefulKw = withGrids && grids.Now[i].IsUp ? Lanes.Min(order.RestKw, lines[i].MaxKw - lines[i].FlowKw) : default;
            all[i].Cost = all[i].UsefulKw * grids.Now[i].CostPerKwh;
        }

        var meters = generators.Meters.Of(vector);
        var ports = generators.Ports.Of(vector);
        for (int i = 0; i < meters.Length; i++)
        {
            ref var bid = ref all[lines.Length + i];
            ref var meter = ref meters[i];
            ref var port = ref ports[i];
            bid.IsOnDc = meter.IsOnDc;
            var kw = meter.IsOnDc ? Lanes.Min(order.RestKw, order.SpareLinkKw) * converters.Links[vector].DcPerAcOut : order.RestKw;
            var outputKw =
                GeneratorMeter.Start(kw, port.MinKw, port.MaxKw, meter.Units - port.UnitsOn, meter.HasSeveralUnits, out var units);
            kw = Lanes.Min(kw, outputKw);
            bid.Cost = (units * port.CostPerHour) + (outputKw * port.CostPerKwh);
            bid.UsefulKw = meter.IsOnDc ? kw * converters.Links[vector].AcPerDcOut : kw;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Commit(int vector)
    {
        ref var order = ref Orders.First;
        var all = bids.Of(0);
        var lines = grids.Meters.Of(vector);
        Lanes acKw = default, dcKw = default;
        for (int i = 0; i < all.Length; i++)
        {
            var kw = Lanes.Select(all[i].Round < order.LastRound, all[i].WonKw);
            kw = Lanes.Select(Lanes.Equal(order.Finisher, i), order.FinisherKw, kw);
            if (i < lines.Length)
            {
                lines[i].FlowKw += kw;
                acKw += kw;
                continue;
            }

            ref var meter = ref generators.Meters[vector, i - lines.Length];
            ref var port = ref generators.Ports[vector, i - lines.Length];
            if (meter.IsOnDc) kw *= converters.Links[vector].DcPerAcOut;
            kw = GeneratorMeter.Start(kw, port.MinKw, port.MaxKw, meter.Units - port.UnitsOn, meter.HasSeveralUnits, out var units);
            port.UnitsOn += units;
            port.OutputKw += kw;
            if (meter.IsOnDc) dcKw += kw;
            else acKw += kw;
        }
        order.AcKw = acKw;
        order.DcKw = dcKw;
    }

    internal struct Order
    {
        public Lanes DemandKw, SpareLinkKw, AcKw, DcKw, RestKw;

        /// <summary>The best plan: the winners of the rounds before its last, and then this supplier with this much.</summary>
        public Lanes LastRound, Finisher, FinisherKw;
    }

    private struct Bid
    {
        public Lanes UsefulKw, Cost, Round, WonKw;
        public bool IsOnDc;
    }
}
