namespace Mizan.Topologies;

/// <summary>One combination of load and weather, for which a load flow is solved.</summary>
/// <param name="Period">The hour of the day; 0 in a snapshot.</param>
/// <param name="Probability">Within that period.</param>
/// <param name="LoadShare">The load over the nominal load, at every bus.</param>
/// <param name="OutputsPerKw">Each unit's.</param>
internal readonly record struct State(int Period, double Probability, double LoadShare, double[] OutputsPerKw)
{
    public double ShareOfYear { get; init; }

    /// <summary>Of a kWh from the substation.</summary>
    public double Price { get; init; }

    public bool EndsPeriod { get; init; }
}

/// <summary>The states that stand for a year: one period for a snapshot, or 24 for a day, each with one state or many.</summary>
internal sealed class Schedule(IReadOnlyList<IReadOnlyList<State>> periods, IReadOnlyList<double>? prices)
{
    public const double HoursAYear = 8760;

    /// <summary>Period by period.</summary>
    public State[] States { get; } =
    [
        .. periods.SelectMany(states => states.Select((state, index) => state with
        {
            ShareOfYear = state.Probability / periods.Count,
            Price = prices?[state.Period] ?? 0,
            EndsPeriod = index == states.Count - 1,
        })),
    ];

    public int Periods { get; } = periods.Count;

    public bool HasPrices { get; } = prices is not null;

    public bool IsProbabilistic => States.Length > Periods;

    /// <summary>The expectation in each period.</summary>
    public double[] ByPeriod(Func<State, double> value)
    {
        double[] expected = new double[Periods];
        foreach (var state in States) expected[state.Period] += state.Probability * value(state);
        return expected;
    }

    /// <summary>The expectation over the year.</summary>
    public double Mean(Func<State, double> value) => ByPeriod(value).Average();
}
