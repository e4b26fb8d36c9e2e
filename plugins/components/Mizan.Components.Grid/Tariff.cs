namespace Mizan.Components;

/// <summary>The price of a kWh through the year: one price, a price with periods that differ from it, or a series.</summary>
internal sealed class Tariff : IValidatableObject
{
    [Description("Price of a kWh outside the periods"), Shorthand, Unit(Units.Money + "/kWh"), Range(-1e12, 1e12)]
    public double? Price { get; init; }

    [Description("Times with another price; where several apply, the first holds")]
    public IReadOnlyList<Period> Periods { get; init; } = [];

    [Description("A price for each step, in place of price and periods"), Inline, Shorthand]
    public SeriesInput? Series { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Series is not null && (Price is not null || Periods.Count > 0))
            yield return new("give a series, or a price with its periods, not both");
        if (Series is null && Price is null && Periods.Count == 0)
            yield return new("give a number, { price, periods } or a series");
    }

    /// <summary>A step that spans a change of price has the mean of its minutes.</summary>
    public ReadOnlyMemory<double> ForEachStep(ISite site)
    {
        if (Series is not null) return site.Read(Series, Channel.Price);
        var time = site.Time;
        double[] prices = new double[time.Steps];
        var unused = Periods.ToHashSet();
        for (int step = 0; step < prices.Length; step++)
        {
            var start = time.StartOf(step);
            var end = start.AddMinutes(time.StepMinutes);
            for (var from = start; from < end;)
            {
                var until = Periods.Aggregate(end, (soonest, period) => period.NextEdge(from, soonest));
                var period = Periods.FirstOrDefault(period => period.Holds(from));
                if (period is not null) unused.Remove(period);
                prices[step] += (period?.Price ?? Price ?? throw Uncovered(from)) * ((until - from) / (end - start));
                from = until;
            }
        }
        return Periods.FirstOrDefault(unused.Contains) is { } hidden
            ? throw new InputException(hidden, null, "earlier periods cover this one, so it never applies; put the narrower first")
            : prices;
    }

    private InputException Uncovered(DateTime time) =>
        new(this, nameof(Periods), $"no period covers {time:dddd d MMMM 'at' HH:mm}; add price, for all other times");
}

/// <summary>The times at which a price holds: some hours of some days of some months, on the load's own calendar.</summary>
internal sealed class Period : IValidatableObject
{
    [Description("Price of a kWh"), Unit(Units.Money + "/kWh"), Range(-1e12, 1e12)]
    public required double Price { get; init; }

    [Description("Hour of the day at which it begins, in standard time; 17.5 is 17:30"), Unit("h"), Range(0d, 24d)]
    public double FromHour { get; init; }

    [Description("Hour at which it ends; below from_hour, it holds at the day's end and at its start"), Unit("h"), Range(0d, 24d)]
    public double ToHour { get; init; } = 24;

    [Description("Days on which it holds; every day unless given. The weekend is Saturday and Sunday")]
    public IReadOnlyList<Day> Days { get; init; } = [];

    [Description("Months in which it holds, from 1 to 12; every month unless given"), Range(1, 12)]
    public IReadOnlyList<int> Months { get; init; } = [];

    private TimeSpan From => TimeSpan.FromMinutes(Math.Round(FromHour * 60));

    private TimeSpan To => TimeSpan.FromMinutes(Math.Round(ToHour * 60));

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (From == To || From - To == TimeSpan.FromDays(1))
            yield return new("the period has no length; for the whole day leave both hours out", [nameof(ToHour)]);
    }

    public bool Holds(DateTime time)
    {
        bool begun = time.TimeOfDay >= From, ended = time.TimeOfDay >= To;
        var kind = time.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday ? Day.Weekends : Day.Weekdays;
        return (From < To ? begun && !ended : begun || !ended)
            && (Days.Count == 0 || Days.Contains((Day)time.DayOfWeek) || Days.Contains(kind))
            && (Months.Count == 0 || Months.Contains(time.Month));
    }

    /// <summary>Its first beginning or end after a time and before a limit, or else the limit.</summary>
    public DateTime NextEdge(DateTime after, DateTime limit)
    {
        foreach (var edge in (ReadOnlySpan<DateTime>)[after.Date + From, after.Date + To])
            if (edge > after && edge < limit) limit = edge;
        return limit;
    }
}

/// <summary>The days of the week as <see cref="DayOfWeek"/> numbers them, and their two groups.</summary>
internal enum Day
{
    Sunday,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Weekdays,
    Weekends,
}
