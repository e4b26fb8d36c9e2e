namespace Mizan.Topologies;

/// <summary>The trace, charts and tables of one design, beside the feeder without its units.</summary>
internal sealed class FeederDetails
{
    private const string With = "With the units", Without = "Without the units";
    private readonly Feeder feeder;
    private readonly Profile baseCase, profile;
    private readonly Injection[] injections;
    private readonly double[] powerFactors;
    private readonly IReadOnlyList<int> buses;
    private readonly Axis busAxis, hourAxis = new("Hour of the day", "h");

    public FeederDetails(Feeder feeder, Profile baseCase, Design design)
    {
        (this.feeder, this.baseCase, buses) = (feeder, baseCase, feeder.Network.InNameOrder);
        injections = [.. feeder.Units.Select(unit => unit.In(design))];
        powerFactors = [.. feeder.Units.Select(unit => design[unit.Options.PowerFactor])];
        profile = new Survey(feeder).Examine(injections);
        busAxis = new("Bus") { Categories = [.. buses.Select(NameOf)] };
    }

    private IEnumerable<int> Periods => Enumerable.Range(0, feeder.Schedule.Periods);

    public void AddTo(Details details)
    {
        foreach (var column in Trace()) details.Trace.Add(column);
        foreach (string warning in Warnings()) details.Warnings.Add(warning);
        if (feeder.Units.Length > 0) details.Tables.Add(Placement());
        if (profile.Outcome.UnsolvedFlows > 0) return;
        if (feeder.Units.Length > 0) details.Tables.Add(Comparison());
        foreach (var chart in Charts()) details.Charts.Add(chart);
    }

    private IEnumerable<string> Warnings()
    {
        var outcome = profile.Outcome;
        if (outcome.UnsolvedFlows > 0)
        {
            yield return "The load flow does not converge, so the figures are undefined: the feeder cannot carry this much power. "
                + "Check that impedances are in ohms, loads in kW and base_kv from line to line.";
            yield break;
        }
        if (feeder.Schedule.IsProbabilistic && outcome.OutsideLimits > 0)
        {
            yield return FormattableString.Invariant($"A voltage or current is out of limits {outcome.OutsideLimits * 100:G3}% of the ")
                + "time: the limits bind each hour's expectation only. To restrict this, put outside_limits_fraction under subject_to.";
        }
    }

    private IEnumerable<TraceColumn> Trace()
    {
        yield return new("hour", [.. Periods.Select(period => (double)period)]);
        yield return new("load_kw", LoadKw());
        foreach (var (index, unit) in feeder.Units.Index()) yield return new($"{unit.Name}.output_kw", OutputKw(index));
        yield return new("upstream_kw", profile.UpstreamKw);
        yield return new("loss_kw", profile.LossKw);
        yield return new("stability_index_pu", profile.StabilityIndex);
        if (feeder.Schedule.HasPrices) yield return new("price_per_kwh", feeder.Schedule.ByPeriod(state => state.Price));
        foreach (int bus in buses) yield return new($"bus.{NameOf(bus)}.voltage_pu", [.. profile.VoltagePu.Select(hour => hour[bus])]);
    }

    private IEnumerable<Chart> Charts()
    {
        bool isDay = feeder.Schedule.Periods > 1;
        var voltage = new Axis(feeder.Schedule.IsProbabilistic ? "Expected voltage" : "Voltage", "pu");
        var voltages = Both(Mark.Line, each => [.. buses.Select(bus => each.VoltagePu.Min(hour => hour[bus]))]);
        if (feeder.Options.Limits.MinVoltagePu is { } limit) voltages.Add(new("Lower limit", Mark.Limit, [.. buses.Select(_ => limit)]));
        string title = isDay ? "Lowest voltage of the day at each bus" : "Voltage at each bus";
        yield return new("voltage-profile", title, busAxis, voltage, voltages);
        yield return new("branch-losses", "Loss in the branch that feeds each bus", busAxis, new("Mean loss", "kW"),
            Both(Mark.Bars, each => [.. buses.Select(bus => each.BranchLossKw[bus])]));
        if (!isDay) yield break;

        yield return new("hourly-supply", "Who supplies the load and the losses", hourAxis, new("Power", "kW"),
        [
            .. feeder.Units.Select((unit, index) => new ChartSeries(unit.Name, Mark.StackedBars, OutputKw(index))),
            new("Substation", Mark.StackedBars, profile.UpstreamKw),
            new("Load", Mark.Line, LoadKw()),
        ]);
        yield return new("hourly-losses", "Loss in each hour", hourAxis, new("Loss", "kW"), Both(Mark.Bars, each => each.LossKw));
        yield return new("hourly-stability", "Voltage stability in each hour", hourAxis, new("Stability index", "pu"),
            Both(Mark.Line, each => each.StabilityIndex));
        var map = new ChartSeries("Voltage", Mark.HeatMap, [.. buses.Select((_, place) => (double)place)])
        {
            X = [.. Periods.Select(period => (double)period)],
            Z = [.. profile.VoltagePu.SelectMany(hour => buses.Select(bus => hour[bus]))],
        };
        yield return new("voltage-by-hour", "Voltage by bus and hour", hourAxis, busAxis, [map]) { Z = voltage };
    }

    private List<ChartSeries> Both(Mark mark, Func<Profile, double[]> values) => feeder.Units.Length == 0
        ? [new("Feeder", mark, values(profile))]
        : [new(Without, mark, values(baseCase)), new(With, mark, values(profile))];

    private Table Placement()
    {
        TableColumn[] columns = [new("Unit"), new("Bus"), new("Rating", "kW"), new("Power factor"), new("Yearly output", "kWh")];
        return new("placement", "Where the units stand", columns, [.. feeder.Units.Select(Row)]) { IsHeadline = true };

        Cell[] Row(PlacedUnit unit, int i) =>
            [unit.Name, NameOf(injections[i].Bus), injections[i].Kw, powerFactors[i], OutputKw(i).Average() * Schedule.HoursAYear];
    }

    private Table Comparison()
    {
        List<IReadOnlyList<Cell>> rows =
        [
            Row("Mean loss (kW)", (in each) => each.LossKw),
            Row("Lowest voltage (pu)", (in each) => each.Worst.MinVoltagePu),
            Row("Voltage deviation (pu)", (in each) => each.VoltageDeviation),
            Row("Stability index (pu)", (in each) => each.StabilityIndex),
            Row("Highest current (A)", (in each) => each.Worst.MaxCurrentA),
            Row("Yearly energy from the substation (kWh)", (in each) => each.ImportKw * Schedule.HoursAYear),
        ];
        if (feeder.Schedule.HasPrices || feeder.Options.LossPrice > 0) rows.Add(Row("Yearly cost of energy and losses", feeder.EnergyCost));
        TableColumn[] columns = [new("Figure"), new(Without), new(With), new("Change", Units.Fraction)];
        return new("base-case", "Against the base case", columns, rows) { IsHeadline = true };

        Cell[] Row(string label, Reading read)
        {
            double before = baseCase.Outcome.IfSolved(read(baseCase.Outcome)), after = read(profile.Outcome);
            return [label, before, after, (after - before) / Math.Abs(before)];
        }
    }

    private double[] LoadKw() => feeder.Schedule.ByPeriod(state => state.LoadShare * feeder.Network.NominalLoadKw);

    private double[] OutputKw(int unit) => feeder.Schedule.ByPeriod(state => state.OutputsPerKw[unit] * injections[unit].Kw);

    private string NameOf(int bus) => feeder.Network.Names[bus].Text;
}
