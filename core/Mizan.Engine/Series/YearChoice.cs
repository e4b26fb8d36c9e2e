namespace Mizan.Engine;

/// <summary>Chooses the 365 days of a timeline that are simulated.</summary>
internal sealed class YearChoice(Timeline timeline)
{
    public const int LongestGapMinutes = 180;
    private readonly Series series = timeline.Series;
    private readonly int yearSlots = 365 * timeline.SlotsPerDay;

    /// <summary>The slots of 365 days, in the order of time; some may lie in a short gap, or just outside the timeline.</summary>
    /// <param name="needed">The channels that may have no long gap.</param>
    /// <exception cref="InputException">There is no such year.</exception>
    public int[] Choose(IReadOnlyList<Channel> needed)
    {
        if (series.Recording.Starts is null) CheckUnstamped();
        else if (timeline.Slots < yearSlots - (LongestGapMinutes / timeline.StepMinutes)) throw ShortYear();

        // Sun and wind are asked for apart, and should still come from one year.
        var chosen = Candidates().FirstOrDefault(window => LongGap(window, timeline.Values.Keys) is null)
            ?? Candidates().FirstOrDefault(window => LongGap(window, needed) is null)
            ?? throw Refusal(needed);
        int[] slots = [.. Enumerable.Range(0, yearSlots).Select(chosen.SlotAt)];
        bool dropsLeapDay = chosen.LeapDay < yearSlots;
        if (dropsLeapDay && chosen.LeapDay + chosen.First < timeline.Slots) series.Note("29 February is left out");
        if (timeline.Slots > yearSlots + (dropsLeapDay ? timeline.SlotsPerDay : 0))
        {
            series.Note(series.Recording.Starts is null
                ? "it is longer than a year; its first complete one is used"
                : $"it is longer than a year; the one from {Midday(slots[0]):yyyy-MM-dd} is "
                    + $"used{(series.Input.Year is null ? " (year chooses another)" : "")}");
        }
        else if (series.Recording.Starts is not null && Midday(slots[0]).DayOfYear != 1)
        {
            series.Note($"its year starts on {Midday(slots[0]):yyyy-MM-dd}; its days are placed by date, from 1 January");
        }
        return slots;
    }

    private DateTime Midday(int slot) => timeline.StartOf(slot).AddMinutes(720 - timeline.ShiftMinutes);

    private void CheckUnstamped()
    {
        if (series.Input.Year is not null)
            throw new InputException(series.Input, nameof(SeriesInput.Year), "the rows have no dates; remove it");
        int days = Math.DivRem(timeline.Slots, timeline.SlotsPerDay, out int rest);
        // Without stamps, a few rows too many are as likely a total or a header as the start of another year.
        if (rest == 0 && days >= 365 && (days % 365 <= (days / 1460) + 1 || series.Input.StepMinutes is not null)) return;
        throw series.Error(-1, $"{series.Rows:N0} values without time stamps are not a year (8,760 hours, or 35,040 quarters of an hour)"
            + $"{(series.Recording.Channels.Keys.Any(Channels.IsWeather) ? "" : ", a week or a day")}; mend the rows, or set the series' "
            + "step_minutes");
    }

    private IEnumerable<Window> Candidates()
    {
        var (first, last) = (timeline.Start, timeline.StartOf(timeline.Slots - 1));
        if (series.Input.Year is int asked)
        {
            yield return CalendarYear(asked);
            yield break;
        }
        if (timeline.Slots == yearSlots) yield return new(0, yearSlots, 0);
        if (timeline.Slots == yearSlots + timeline.SlotsPerDay && From(0) is var leap && leap.LeapDay < yearSlots) yield return leap;
        for (int year = first.Year; year <= last.Year; year++) yield return CalendarYear(year);

        yield return From(Math.Max(timeline.SlotFrom(first.AddTicks(-1).Date.AddDays(1)), 0));
        yield return From(0);
        yield return new(0, yearSlots, 0);
        for (var month = first.Date.AddDays(1 - first.Day).AddMonths(1); month.AddDays(364) < last; month = month.AddMonths(1))
            yield return From(timeline.SlotFrom(month));
    }

    /// <summary>
    /// A file in UTC may hold the year by its own clock and not by the site's; its last hours then stand in for the first.
    /// </summary>
    private Window CalendarYear(int year)
    {
        var newYear = new DateTime(year, 1, 1);
        int local = timeline.SlotFrom(newYear);
        int own = timeline.SlotFrom(newYear.AddMinutes(timeline.ShiftMinutes - (timeline.StepMinutes / 2)));
        return Missing(From(local)) <= Missing(From(own)) ? From(local) : From(own);
    }

    /// <summary>The year from a slot on, without 29 February.</summary>
    private Window From(int first)
    {
        var start = timeline.StartOf(first);
        for (int year = start.Year; year <= start.Year + 1; year++)
        {
            if (!DateTime.IsLeapYear(year)) continue;
            var leapDay = new DateTime(year, 2, 29);
            var local = new Window(first, timeline.SlotFrom(leapDay) - first, timeline.SlotsPerDay);
            if (local.LeapDay < 0 || local.LeapDay >= yearSlots) continue;
            // A file that leaves the day out does so by its own clock.
            var ownLeapDay = leapDay.AddMinutes(timeline.ShiftMinutes - (timeline.StepMinutes / 2));
            var own = local with { LeapDay = timeline.SlotFrom(ownLeapDay) - first };
            return Missing(own) < Missing(local) ? own : local;
        }
        return new(first, yearSlots, 0);
    }

    private int Missing(Window window)
    {
        int missing = 0;
        foreach (double[] values in timeline.Values.Values)
        {
            for (int index = 0; index < yearSlots; index++)
                if (IsMissing(values, window.SlotAt(index))) missing++;
        }
        return missing;
    }

    private static bool IsMissing(double[] values, int slot) => slot < 0 || slot >= values.Length || double.IsNaN(values[slot]);

    private Gap? LongGap(Window window, IEnumerable<Channel> channels)
    {
        foreach (var channel in channels)
        {
            double[] values = timeline.Values[channel];
            for (int index = 0; index < yearSlots; index++)
            {
                int from = index;
                while (index < yearSlots && IsMissing(values, window.SlotAt(index))) index++;
                if ((index - from) * timeline.StepMinutes > LongestGapMinutes) return new(channel, window.SlotAt(from), index - from);
            }
        }
        return null;
    }

    private InputException Refusal(IReadOnlyList<Channel> needed)
    {
        var best = Candidates().MinBy(Missing) ?? From(0);
        if (LongGap(best, needed) is not { } gap) return ShortYear();
        if (gap.First < 0 || gap.First >= timeline.Slots)
        {
            return series.Input.Year is int year
                ? new(series.Input, nameof(SeriesInput.Year), $"{series.Name} runs {Span()}, which does not cover {year}")
                : ShortYear();
        }
        string from = series.Recording.Starts is null ? "here" : OwnTime(gap.First);
        return series.Error(timeline.RowAt(gap.First),
            $"the {gap.Channel.Noun()} is missing for {gap.Slots * timeline.StepMinutes / 60.0:#,0.##} hours "
            + $"from {from}; gaps of up to 3 hours are filled, so fill this one or use another year");
    }

    private InputException ShortYear() =>
        series.Error(-1, $"it runs {Span()}, which is not a complete year"
            + (series.Recording.Channels.Keys.Any(Channels.IsWeather)
            ? "; give 365 days"
            : "; give 365 days, or exactly one day or week to repeat"));

    private string Span() => $"from {OwnTime(0)} to {OwnTime(timeline.Slots)}";

    private string OwnTime(int slot) => $"{timeline.StartOf(slot).AddMinutes(-timeline.ShiftMinutes):yyyy-MM-dd HH:mm}";

    /// <summary>
    /// 365 days from the slot <paramref name="First"/>, passing over <paramref name="Skipped"/> slots at the index
    /// <paramref name="LeapDay"/>.
    /// </summary>
    private sealed record Window(int First, int LeapDay, int Skipped)
    {
        public int SlotAt(int index) => First + index + (index >= LeapDay ? Skipped : 0);
    }

    private sealed record Gap(Channel Channel, int First, int Slots);
}
