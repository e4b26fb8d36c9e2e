namespace Mizan.Data;

/// <summary>A made-up year of load, for sites of which only typical days are known.</summary>
[SeriesSource("synthetic-load", "A seeded year of load from day shapes, weekend and monthly factors, and noise")]
internal sealed class SyntheticLoad : ISeriesSource, IValidatableObject
{
    /// <summary>The calendar that gives the days of the week: 365 days, from a Monday.</summary>
    private static readonly DateTime NewYear = new(2018, 1, 1);

    [Description("A day from midnight in 24, 48, 96 or so equal steps: kW, or a shape if the mean or annual_kwh is given"), Range(0d, 1e9)]
    public required IReadOnlyList<double> Day { get; init; }

    [Description("A weekend's day, if it has another shape"), Range(0d, 1e9)]
    public IReadOnlyList<double>? WeekendDay { get; init; }

    [Description("Months that have days of their own")]
    public IReadOnlyList<Season> Seasons { get; init; } = [];

    [Description("The days of the weekend")]
    public IReadOnlyList<DayOfWeek> Weekend { get; init; } = [DayOfWeek.Saturday, DayOfWeek.Sunday];

    [Description("A factor on the days of the weekend"), Range(0d, 100d)]
    public double WeekendFactor { get; init; } = 1;

    [Description("A factor on each month, January first"), Range(0d, 1e9)]
    public IReadOnlyList<double>? MonthFactors { get; init; }

    [Description("Standard deviation of a random factor on each day"), Fraction]
    public double DailyNoise { get; init; }

    [Description("Standard deviation of a random factor on each step"), Fraction]
    public double StepNoise { get; init; }

    [Description("The mean to which the year is scaled"), Unit("kW"), Range(0d, 1e9, MinimumIsExclusive = true)]
    public double? MeanKw { get; init; }

    [Description("The year's highest load: the shape is sharpened or flattened to it, and its energy kept"), Unit("kW"), Range(0d, 1e9)]
    public double? PeakKw { get; init; }

    [Description("The seed of the noise")]
    public long Seed { get; init; } = 1;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Day.Count < 24 || 1440 % Day.Count != 0 || Day.Count % 24 != 0)
            yield return new(FormattableString.Invariant($"has {Day.Count} values; give 24, 48, 96 or so, for equal steps of an hour"),
                [nameof(Day)]);
        if (WeekendDay is not null && WeekendDay.Count != Day.Count) yield return new("needs as many values as day", [nameof(WeekendDay)]);
        if (Seasons.Any(season => season.Day.Count != Day.Count || (season.WeekendDay ?? season.Day).Count != Day.Count))
            yield return new("each of their days needs as many values as day", [nameof(Seasons)]);
        if (Seasons.SelectMany(season => season.Months).CountBy(month => month).Any(month => month.Value > 1))
            yield return new("a month is listed twice; keep one", [nameof(Seasons)]);
        if (MonthFactors is { Count: not 12 }) yield return new("needs 12 values, January first", [nameof(MonthFactors)]);
    }

    public Recording Read(SeriesRequest request)
    {
        if (request.Channel != Channel.Load) throw new InputException(this, null,
            "synthetic-load makes a load, which is not what is needed here");
        if (request.Input.File is not null || request.Input.Values is not null || request.Input.Unit is not null)
            throw new InputException(this, null, "synthetic-load makes its own series, in kW; remove the file, values or unit");
        if (MeanKw is not null && request.Input.AnnualKwh is not null)
            throw new InputException(this, nameof(MeanKw), "give either mean_kw or annual_kwh");

        double[] loadKw = Draw();
        if (!loadKw.Any(each => each > 0)) throw new InputException(this, nameof(Day),
            "the load is zero all year; give some value above 0");
        if ((MeanKw ?? request.Input.AnnualKwh / 8760) is { } meanKw) Months.ScaleTo(loadKw, meanKw * loadKw.Length);
        if (PeakKw is { } peakKw) loadKw = WithPeak(loadKw, peakKw);

        int stepMinutes = 1440 / Day.Count;
        return new("synthetic-load", stepMinutes, new Dictionary<Channel, double[]> { [Channel.Load] = loadKw })
        {
            Starts = [.. Enumerable.Range(0, loadKw.Length).Select(step => NewYear.AddMinutes(step * stepMinutes))],
            Notes = ["The load is synthetic: it is made from typical days, not measured."],
        };
    }

    private double[] Draw()
    {
        SeededRandom days = new(Seed, 11), steps = new(Seed, 12);
        List<double> loadKw = [];
        for (var date = NewYear; date.Year == NewYear.Year; date = date.AddDays(1))
        {
            bool isWeekend = Weekend.Contains(date.DayOfWeek);
            var (day, weekendDay) = Seasons.FirstOrDefault(each => each.Months.Contains(date.Month)) is { } season
                ? (season.Day, season.WeekendDay)
                : (Day, WeekendDay);
            double factor = (isWeekend ? WeekendFactor : 1) * (MonthFactors?[date.Month - 1] ?? 1) * Noise(DailyNoise, days);
            loadKw.AddRange((isWeekend ? weekendDay ?? day : day).Select(each => each * factor * Noise(StepNoise, steps)));
        }
        return [.. loadKw];
    }

    /// <summary>A log-normal factor of mean 1, so that no load is negative.</summary>
    private static double Noise(double deviation, SeededRandom random)
    {
        double variance = Math.Log(1 + (deviation * deviation));
        return Math.Exp((Math.Sqrt(variance) * random.Normal()) - (variance / 2));
    }

    /// <summary>Raises the load to the power that gives the peak at the same energy. The steps keep their order, and zeros stay.</summary>
    private double[] WithPeak(double[] loadKw, double peakKw)
    {
        double total = Months.Sum(loadKw), highest = loadKw.Max(), low = 0.01, high = 20;
        double[] logs = Array.ConvertAll(loadKw, each => Math.Log(each / highest));
        if (peakKw < PeakAt(low) * (1 - 1e-9) || peakKw > PeakAt(high) * (1 + 1e-9))
        {
            double meanKw = total / loadKw.Length;
            throw new InputException(this, nameof(PeakKw), FormattableString.Invariant(
                $"with this shape and a mean of {meanKw:G5} kW the peak can be from {PeakAt(low):G5} to {PeakAt(high):G5} kW"));
        }
        for (int halving = 0; halving < 48; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = PeakAt(middle) < peakKw ? (middle, high) : (low, middle);
        }
        return Array.ConvertAll(logs, each => peakKw * Math.Exp(low * each));

        double PeakAt(double power) => total / logs.Sum(each => Math.Exp(power * each));
    }
}

/// <summary>Months whose days have another shape.</summary>
internal sealed class Season
{
    [Description("Its months, 1 for January"), Range(1, 12)]
    public required IReadOnlyList<int> Months { get; init; }

    [Description("A day in those months"), Range(0d, 1e9)]
    public required IReadOnlyList<double> Day { get; init; }

    [Description("A weekend's day in those months, if it has another shape"), Range(0d, 1e9)]
    public IReadOnlyList<double>? WeekendDay { get; init; }
}
