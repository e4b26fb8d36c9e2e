namespace Mizan;

/// <summary>The simulated year: 365 days of the site's standard time in equal steps, from 1 January at 00:00.</summary>
public sealed class TimeGrid
{
    private readonly int calendarYear;

    internal TimeGrid(int stepMinutes, int calendarYear) => (StepMinutes, this.calendarYear) = (stepMinutes, calendarYear);

    /// <summary>The length of a step, 1 to 60 minutes.</summary>
    public int StepMinutes { get; }

    /// <summary>The length of a step in hours.</summary>
    public double StepHours => StepMinutes / 60.0;

    /// <summary>The number of steps in a day.</summary>
    public int StepsPerDay => 1440 / StepMinutes;

    /// <summary>The number of steps in the year.</summary>
    public int Steps => 365 * StepsPerDay;

    /// <summary>When a step starts on the load's own calendar, which gives its month and its day of the week.</summary>
    public DateTime StartOf(int step)
    {
        var common = new DateTime(2001, 1, 1).AddMinutes((double)step * StepMinutes);
        return new DateTime(calendarYear, common.Month, common.Day) + common.TimeOfDay;
    }
}
