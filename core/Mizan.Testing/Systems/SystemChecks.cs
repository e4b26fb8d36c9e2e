namespace Mizan.Testing;

/// <summary>What a component or a dispatch rule must do in the system that is built around it.</summary>
internal sealed class SystemChecks(Problem problem, CancellationToken cancellation)
{
    private const int TracedDesigns = 10;
    private const int LoneDesigns = 24;
    private const double ToleranceKw = 1e-6;
    private static readonly string[] Given = ["output_kw", "import_kw", "discharge_kw", "unmet_kw"];
    private static readonly string[] Taken = ["load_kw", "export_kw", "charge_kw", "loss_kw", "dumped_kw"];

    /// <summary>More than fill one batch, and not a whole number of vectors.</summary>
    private readonly double[][] designs = [.. Designs(problem.Variables).Take(Batch.Capacity + 13)];
    private readonly List<(double[] Design, IReadOnlyList<TraceColumn> Columns)> traces = [];

    public async Task<IReadOnlyList<CheckResult>> RunAsync()
    {
        var list = new Checklist();
        await list.AddAsync("limits", () => Guard(Limits));
        // The other checks read the traces, which a breach here leaves unmade.
        if (list.HasFailed) return list.Results;
        await list.AddAsync("balance", () => Guard(Balance));
        await list.AddAsync("lanes", () => Guard(Independence));
        return list.Results;
    }

    /// <summary>The least and the greatest design, then random ones in which a quarter of the sizes are the least.</summary>
    private static IEnumerable<double[]> Designs(Variable[] variables)
    {
        var random = new SeededRandom(1);
        yield return Array.ConvertAll(variables, each => each.Min);
        yield return Array.ConvertAll(variables, each => each.Snap(each.Max));
        while (true)
            yield return Array.ConvertAll(variables, x => random.Index(4) == 0 ? x.Min : x.Snap(random.Uniform(x.Min, x.Max)));
    }

    private Task<Finding> Guard(Func<Finding> check)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return Task.FromResult(check());
        }
        catch (PluginException error)
        {
            throw new BreachException(error.InnerException is { } cause ? PluginException.Describe(cause) : error.Message);
        }
    }

    /// <summary>While it traces a design, the topology holds each plugin to its promises in every step.</summary>
    private Finding Limits()
    {
        traces.AddRange(designs.Take(TracedDesigns).Select(design => (design, problem.Examine(design).Trace)));
        return new(Verdict.Pass, $"every limit and order was finite and in range through {TracedDesigns} years, also at size zero");
    }

    private Finding Balance()
    {
        foreach (var (design, columns) in traces)
        {
            double[] given = Total(columns, Given), taken = Total(columns, Taken);
            for (int step = 0; step < given.Length; step++)
            {
                if (!(Math.Abs(given[step] - taken[step]) <= ToleranceKw))
                    throw Breach(design, $"in step {step}, {given[step]:G6} kW are given and {taken[step]:G6} kW taken");
            }
            foreach (var stored in columns.Where(column => column.Name.EndsWith(".stored_kwh", StringComparison.Ordinal)))
                CheckStore(design, stored.Name[..^".stored_kwh".Length], stored.Values, columns);
        }
        return new(Verdict.Pass, $"what is given is taken in every step, and no store gains more than it takes");
    }

    private void CheckStore(double[] design, string name, IReadOnlyList<double> storedKwh, IReadOnlyList<TraceColumn> columns)
    {
        double[] chargeKw = Total(columns, [$"{name}.charge_kw"]), dischargeKw = Total(columns, [$"{name}.discharge_kw"]);
        for (int step = 1; step < storedKwh.Count; step++)
        {
            double gainedKwh = storedKwh[step] - storedKwh[step - 1];
            double netKwh = (chargeKw[step] - dischargeKw[step]) * problem.Model.Site.Time.StepHours;
            if (!(gainedKwh <= netKwh + ToleranceKw))
                throw Breach(design, $"energy from nowhere: in step {step} '{name}' gains {gainedKwh:G6} kWh of {netKwh:G6} taken");
        }
    }

    private Finding Independence()
    {
        var together = problem.Evaluate(designs).ToList();
        Compare(problem.Evaluate(Enumerable.Reverse(designs)).Reverse(), "in another place");
        Compare(designs.Take(LoneDesigns).SelectMany(design => problem.Evaluate([design])), "alone");
        return new(Verdict.Pass, $"{designs.Length} designs have the same figures, to the last bit, whatever their neighbours");

        void Compare(IEnumerable<DesignResult> again, string how)
        {
            foreach (var (design, first, second) in designs.Zip(together, again))
            {
                if (first.Metrics.Keys.FirstOrDefault(name => first.Metrics[name] != second.Metrics[name]) is not { } metric) continue;
                const string Advice = "work with Lanes.Select, never with one lane's value or a field that vectors share";
                throw Breach(design, $"{metric} is {first.Metrics[metric]} among other designs, {second.Metrics[metric]} {how}; {Advice}");
            }
        }
    }

    /// <summary>The sum in each step of the columns with these names, alone or after a component's.</summary>
    private static double[] Total(IReadOnlyList<TraceColumn> columns, string[] names)
    {
        double[] total = new double[columns[0].Values.Count];
        foreach (var column in columns.Where(column => names.Contains(column.Name) || names.Contains(column.Name.Split('.')[^1])))
            for (int step = 0; step < total.Length; step++) total[step] += column.Values[step];
        return total;
    }

    private BreachException Breach(double[] design, FormattableString what)
    {
        var sizes = problem.Name(design).Select(size => FormattableString.Invariant($"{size.Key}={size.Value:G4}"));
        return new($"{FormattableString.Invariant(what)} (at {string.Join(' ', sizes)})");
    }
}
