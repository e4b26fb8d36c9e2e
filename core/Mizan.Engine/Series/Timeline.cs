namespace Mizan.Engine;

/// <summary>All the rows of a series in equal slots of the site's standard time, with NaN where nothing was recorded.</summary>
internal sealed class Timeline
{
    private readonly int[] slotOfRow;

    /// <param name="series">The series.</param>
    /// <param name="shiftMinutes">The site's standard time less the clock of the rows.</param>
    /// <exception cref="InputException">The stamps are not those of one steady series.</exception>
    public Timeline(Series series, int shiftMinutes)
    {
        (Series, ShiftMinutes) = (series, shiftMinutes);
        int rowMinutes = series.Recording.StepMinutes;
        var minutes = MinutesOfRows();
        long first = minutes.Min();
        first -= Modulo(first - UsualPhase(minutes, rowMinutes) + (rowMinutes / 2), rowMinutes) - (rowMinutes / 2);
        if ((minutes.Max() - first) / rowMinutes > (20L * minutes.Length) + (2 * TimeGrid.YearMinutes)) throw Outlier(minutes);

        // A step that does not divide the day, such as 25 minutes, is held over slots that do.
        StepMinutes = Enumerable.Range(1, rowMinutes).Last(step => rowMinutes % step == 0 && 1440 % step == 0);
        int slotsPerRow = rowMinutes / StepMinutes;
        slotOfRow = new int[minutes.Length];
        for (int row = 0; row < minutes.Length; row++)
            slotOfRow[row] = (int)((minutes[row] - first + (rowMinutes / 2)) / rowMinutes) * slotsPerRow;
        Start = new DateTime((first + shiftMinutes) * TimeSpan.TicksPerMinute);
        Slots = slotOfRow.Max() + slotsPerRow;
        foreach (var (channel, values) in series.Recording.Channels) Values[channel] = Spread(values, slotsPerRow);
    }

    public Series Series { get; }

    public int ShiftMinutes { get; }

    public int StepMinutes { get; }

    public int SlotsPerDay => 1440 / StepMinutes;

    /// <summary>When the first slot starts.</summary>
    public DateTime Start { get; }

    public int Slots { get; }

    public Dictionary<Channel, double[]> Values { get; } = [];

    public DateTime StartOf(int slot) => Start.AddTicks((long)slot * StepMinutes * TimeSpan.TicksPerMinute);

    /// <summary>The first slot that starts at or after a time; it may lie outside the timeline.</summary>
    public int SlotFrom(DateTime time) => (int)Math.Ceiling((time - Start).TotalMinutes / StepMinutes);

    /// <summary>The last row at or before a slot, for messages.</summary>
    public int RowAt(int slot)
    {
        int found = 0;
        for (int row = 0; row < slotOfRow.Length; row++)
            if (slotOfRow[row] <= slot && (slotOfRow[row] >= slotOfRow[found] || slotOfRow[found] > slot)) found = row;
        return found;
    }

    public static int Modulo(long value, int period) => (int)(((value % period) + period) % period);

    private long[] MinutesOfRows()
    {
        var (minutes, step) = (new long[Series.Rows], Series.Recording.StepMinutes);
        if (Series.Recording.Starts is not { } starts)
        {
            long newYear = new DateTime(NominalYear((long)minutes.Length * step == 366 * 1440), 1, 1).Ticks / TimeSpan.TicksPerMinute;
            for (int row = 0; row < minutes.Length; row++) minutes[row] = newYear + ((long)row * step);
            return minutes;
        }

        bool isTypical = IsTypicalYear(starts, step);
        int year = NominalYear(isTypical && starts.Count(start => start is { Month: 2, Day: 29 }) * step > 720);
        for (int row = 0; row < minutes.Length; row++)
        {
            var start = isTypical ? starts[row].AddYears(year - starts[row].Year) : starts[row];
            minutes[row] = (start.Ticks + (TimeSpan.TicksPerMinute / 2)) / TimeSpan.TicksPerMinute;
            if (start.Year is < 1700 or > 2300) throw Series.Error(row, $"the year {start.Year} cannot be right");
        }
        return minutes;
    }

    /// <summary>2024 is a leap year that begins on a Monday, as the nominal one does.</summary>
    private static int NominalYear(bool isLeap) => isLeap ? 2024 : Recording.NominalYear;

    /// <summary>Whether it is one year of rows, in which the year jumps from one month to the next.</summary>
    public static bool IsTypicalYear(IReadOnlyList<DateTime> starts, int step)
    {
        if ((long)starts.Count * step > 367 * 1440) return false;
        for (int row = 1; row < starts.Count; row++)
        {
            var (before, after) = (starts[row - 1], starts[row]);
            if (before.Year == after.Year || Math.Abs((after - before).TotalDays) < 300 || after.Day is > 1 and < 28) continue;
            int daysApart = Math.Abs(after.DayOfYear - before.DayOfYear);
            if (daysApart <= 2 || (daysApart >= 364 && Math.Abs((after - before).TotalDays) > 367)) return true;
        }
        return false;
    }

    /// <summary>The minute within the step at which most rows start: a logger's stamps may wander around it.</summary>
    private static int UsualPhase(long[] minutes, int step)
    {
        int[] counts = new int[step];
        foreach (long minute in minutes) counts[minute % step]++;
        return Array.IndexOf(counts, counts.Max());
    }

    private InputException Outlier(long[] minutes)
    {
        int row = Enumerable.Range(1, minutes.Length - 1).MaxBy(row => Math.Abs(minutes[row] - minutes[row - 1]));
        return Series.Error(row, $"the time jumps by {(minutes[row] - minutes[row - 1]) / 1440:N0} days here; mend the stamp");
    }

    private double[] Spread(double[] values, int slotsPerRow)
    {
        var (slots, counts) = (new double[Slots], new int[Slots]);
        Array.Fill(slots, double.NaN);
        int clashes = 0, firstClash = 0;
        for (int row = 0; row < values.Length; row++)
        {
            int slot = slotOfRow[row];
            if (double.IsNaN(values[row])) continue;
            if (++counts[slot] > 1 && slots[slot] != values[row] && clashes++ == 0) firstClash = row;
            double mean = counts[slot] == 1 ? values[row] : slots[slot] + ((values[row] - slots[slot]) / counts[slot]);
            for (int part = 0; part < slotsPerRow; part++) slots[slot + part] = mean;
        }
        if (clashes == 0) return slots;

        string when = $"{StartOf(slotOfRow[firstClash]).AddMinutes(-ShiftMinutes):yyyy-MM-dd HH:mm}";
        // A clock change repeats an hour a year; more than that is several meters in one table.
        if (clashes > Math.Max(60 / Series.Recording.StepMinutes, values.Length / 200))
            throw Series.Error(firstClash,
                $"{clashes:N0} rows give another value for a time already given, first for {when}; keep one series in the file");
        Series.Note($"rows for the same time are averaged, first for {when}");
        return slots;
    }
}
