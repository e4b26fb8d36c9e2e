namespace Mizan.Engine;

/// <summary>A series as one year of samples at its own step, from 1 January in the site's standard time.</summary>
internal sealed class PlacedYear
{
    private readonly Timeline timeline;

    /// <summary>The timeline's slot for each sample.</summary>
    private readonly int[] slots;

    /// <param name="timeline">The series.</param>
    /// <param name="needed">The channels that will be asked for.</param>
    /// <param name="calendar">The days of the load, which every other series follows; null for the load itself.</param>
    /// <exception cref="InputException">The series neither holds a complete year nor can be repeated.</exception>
    public PlacedYear(Timeline timeline, IReadOnlyList<Channel> needed, IReadOnlyList<DateTime>? calendar)
    {
        this.timeline = timeline;
        var series = timeline.Series;
        int perDay = timeline.SlotsPerDay;
        StartMinutes = (int)timeline.Start.TimeOfDay.TotalMinutes % SampleMinutes;
        int period = Period(series, needed);
        if (period > 0)
        {
            Days = calendar ?? TimeGrid.DaysOf(timeline.StartOf(period / 2).Year);
            slots = new int[365 * perDay];
            for (int day = 0; day < 365; day++)
            {
                int first = timeline.SlotFrom(Days[day]);
                for (int slot = 0; slot < perDay; slot++) slots[(day * perDay) + slot] = Timeline.Modulo(first + slot, period);
            }
            return;
        }

        slots = FromNewYear(new YearChoice(timeline).Choose(needed));
        Days = [.. Enumerable.Range(0, 365).Select(day => timeline.StartOf(slots[(day * perDay) + (perDay / 2)]).Date)];
        if (series.Recording.Starts is null) Days = TimeGrid.DaysOf(Recording.NominalYear);
        else if (calendar is not null) slots = OnCalendar(calendar);
    }

    public int SampleMinutes => timeline.StepMinutes;

    /// <summary>The minutes from midnight to the first sample's start.</summary>
    public int StartMinutes { get; }

    /// <summary>The date of each of its own 365 days.</summary>
    public IReadOnlyList<DateTime> Days { get; }

    /// <summary>When a sample starts, in the site's standard time and on the series' own calendar.</summary>
    public DateTime StartOf(int sample) => timeline.StartOf(slots[sample]);

    /// <summary>A value for each sample, with short gaps filled.</summary>
    public double[] Samples(Channel channel)
    {
        double[] recorded = timeline.Values[channel], samples = new double[slots.Length];
        for (int sample = 0; sample < slots.Length; sample++)
            samples[sample] = (uint)slots[sample] < recorded.Length ? recorded[slots[sample]] : double.NaN;
        FillGaps(samples, channel);
        return samples;
    }

    /// <summary>The slots after which the series repeats, or 0 if it is to be a year.</summary>
    private int Period(Series series, IReadOnlyList<Channel> needed)
    {
        int perDay = timeline.SlotsPerDay;
        if (needed.Any(Channels.IsWeather) || series.Input.Year is not null) return 0;
        if (series.Input.Values is [_]) return 1;
        // A day that is written from 00:00 to 24:00 has its first step twice.
        int period = series.Recording.Starts is not null && timeline.Slots % perDay == 1 ? timeline.Slots - 1 : timeline.Slots;
        if (period != perDay && period != 7 * perDay) return 0;
        series.Note(period == perDay ? "one day is repeated all year"
            : series.Recording.Starts is null ? "one week, from Monday, is repeated all year"
            : "one week is repeated all year, each day on its weekday");
        return period;
    }

    /// <summary>Turns the year so that it begins on 1 January; the months before its own first come from its end.</summary>
    private int[] FromNewYear(int[] inOrder)
    {
        int first = 0, year = timeline.StartOf(inOrder[0]).AddTicks(-1).Year + 1, newYear = timeline.SlotFrom(new DateTime(year, 1, 1));
        while (first < inOrder.Length && inOrder[first] < newYear) first++;
        // 365 days that keep 29 February and start early on 1 January end before the next one.
        if (first == inOrder.Length) first = Timeline.Modulo(timeline.SlotFrom(new DateTime(year - 1, 1, 1)) - inOrder[0], inOrder.Length);
        return [.. inOrder.AsSpan(first), .. inOrder.AsSpan(0, first)];
    }

    /// <summary>
    /// Matches its days to the load's by date. Where just one of them keeps 29 February, that day pairs with the one left over.
    /// </summary>
    private int[] OnCalendar(IReadOnlyList<DateTime> calendar)
    {
        var unused = new Dictionary<int, int>();
        for (int day = 0; day < 365; day++) unused[Key(Days[day])] = day;
        int[] sources = [.. calendar.Select(date => unused.Remove(Key(date), out int day) ? day : -1)];
        var spare = new Queue<int>(Enumerable.Range(0, 365).Except(sources));

        int perDay = timeline.SlotsPerDay;
        int[] matched = new int[slots.Length];
        for (int day = 0; day < 365; day++)
            Array.Copy(slots, (sources[day] < 0 ? spare.Dequeue() : sources[day]) * perDay, matched, day * perDay, perDay);
        return matched;

        static int Key(DateTime date) => (date.Month * 32) + date.Day;
    }

    private void FillGaps(double[] samples, Channel channel)
    {
        var series = timeline.Series;
        int count = samples.Length, anchor = Array.FindIndex(samples, double.IsFinite), filled = 0;
        if (anchor < 0) throw series.Error(-1, $"the {channel.Noun()} has no values");
        for (int before = anchor, after = anchor + 1; after <= anchor + count; after++)
        {
            if (double.IsNaN(samples[after % count])) continue;
            if ((after - before - 1) * SampleMinutes > YearChoice.LongestGapMinutes)
            {
                throw series.Error(timeline.RowAt(slots[(before + 1) % count]),
                    $"the {channel.Noun()} is missing for {(after - before - 1) * SampleMinutes / 60.0:0.##} hours; gaps of up to 3 "
                        + "hours are filled");
            }
            double from = samples[before % count], rise = channel.IsHeld() ? 0 : samples[after % count] - from;
            for (int sample = before + 1; sample < after; sample++, filled++)
                samples[sample % count] = from + (rise * (sample - before) / (after - before));
            before = after;
        }
        if (filled == 0) return;
        string message = $"{filled:N0} missing {(filled == 1 ? "step" : "steps")} of {channel.Noun()} in the year "
            + $"{(filled == 1 ? "is" : "are")} {(channel.IsHeld() ? "given the value before" : "interpolated")}";
        if (filled > count / 20) series.Warn(message);
        else series.Note(message);
    }
}
