namespace Mizan;

/// <summary>The simulated year: 365 days of the site's standard time in equal steps, from 1 January at 00:00.</summary>
public sealed class TimeGrid
{
    internal const int YearMinutes = 365 * 1440;

    internal TimeGrid(int stepMinutes, IReadOnlyList<DateTime> days) => (StepMinutes, Days) = (stepMinutes, days);

    /// <summary>A calendar year, without 29 February.</summary>
    internal TimeGrid(int stepMinutes, int calendarYear)
        : this(stepMinutes, DaysOf(calendarYear))
    {
    }

    /// <summary>The length of a step, 1 to 60 minutes.</summary>
    public int StepMinutes { get; }

    /// <summary>The length of a step in hours.</summary>
    public double StepHours => StepMinutes / 60.0;

    /// <summary>The number of steps in a day.</summary>
    public int StepsPerDay => 1440 / StepMinutes;

    /// <summary>The number of steps in the year.</summary>
    public int Steps => 365 * StepsPerDay;

    /// <summary>The date of each of the 365 days.</summary>
    internal IReadOnlyList<DateTime> Days { get; }

    /// <summary>
    /// When a step starts on the load's own calendar, which gives its month and its day of the week. Where the load's year
    /// begins in another month than January, the months before that one are of the following year.
    /// </summary>
    public DateTime StartOf(int step) => Days[step / StepsPerDay].AddMinutes(step % StepsPerDay * StepMinutes);

    internal static DateTime[] DaysOf(int year)
    {
        var days = new DateTime[365];
        for (int day = 0; day < days.Length; day++)
            days[day] = new DateTime(year, 1, 1).AddDays(day >= 59 && DateTime.IsLeapYear(year) ? day + 1 : day);
        return days;
    }

    /// <summary>Averages or holds a year of samples, the first of which starts at <paramref name="startMinutes"/>, into steps.</summary>
    internal static double[] Resample(ReadOnlySpan<double> samples, int sampleMinutes, int startMinutes, int stepMinutes)
    {
        int count = YearMinutes / sampleMinutes;
        if (sampleMinutes == stepMinutes && startMinutes == 0) return samples[..count].ToArray();
        var steps = new double[YearMinutes / stepMinutes];
        for (int step = 0; step < steps.Length; step++)
        {
            int from = (step * stepMinutes) - startMinutes + YearMinutes, to = from + stepMinutes;
            // Summing departures from the first sample keeps a steady series exact: a grid that is up all hour stays 1.
            double first = samples[from / sampleMinutes % count], departure = 0;
            for (int sample = (from / sampleMinutes) + 1; sample * sampleMinutes < to; sample++)
                departure += (samples[sample % count] - first) * (Math.Min(to, (sample + 1) * sampleMinutes) - (sample * sampleMinutes));
            steps[step] = first + (departure / stepMinutes);
        }
        return steps;
    }
}
