namespace Mizan.Data;

/// <summary>When each row of a table starts: its step, which end of the interval is stamped, and on which clock.</summary>
internal sealed class Stamping
{
    /// <summary>For rows that have a 29 February and no year. It begins on a Monday, as <see cref="Recording.NominalYear"/> does.</summary>
    public const int NominalLeapYear = 2024;

    private readonly SheetTable table;
    private readonly SeriesInput input;

    /// <exception cref="InputException">The stamps are broken, ambiguous or not at a steady step.</exception>
    public Stamping(SheetTable table, SeriesInput input, Convention convention)
    {
        (this.table, this.input) = (table, input);
        var columns = new TimeColumns(table);
        if (WallClock.Read(table, columns, input, convention.DateOrder) is not { } clock)
        {
            ReadUnstamped(columns);
            return;
        }

        long[] minutes = Array.ConvertAll(clock.Seconds, second => (second + 30) / 60);
        bool isBackwards = 2 * Enumerable.Range(1, minutes.Length - 1).Count(row => minutes[row] < minutes[row - 1]) > minutes.Length;
        if (isBackwards)
        {
            Array.Reverse(minutes);
            clock.Offsets.AsSpan().Reverse();
        }
        StepMinutes = FindStep(minutes, clock);
        // An interval that ends at 00:59 runs to the end of that minute.
        if (clock.Shown == StampPosition.End && StepMinutes > 1 && (minutes[0] + 1) % StepMinutes == 0)
            for (int row = 0; row < minutes.Length; row++) minutes[row]++;
        var position = Position(minutes, clock, convention);
        ToStandardTime(minutes, clock, convention);

        int lead = position switch { StampPosition.End => StepMinutes, StampPosition.Middle => StepMinutes / 2, _ => 0 };
        if (position == StampPosition.Middle) SunMinutes = lead;
        if (isBackwards) Array.Reverse(minutes);
        CheckSteady(minutes, clock.Column);
        Starts = Array.ConvertAll(minutes, minute => TimeOf(minute - lead));
        // Times of day alone, evenly from midnight, say no more than the step.
        bool isEven = Enumerable.Range(1, minutes.Length - 1).All(row => minutes[row] - minutes[row - 1] == StepMinutes);
        if (!clock.HasDates && isEven && Starts[0] is { DayOfYear: 1, TimeOfDay.Ticks: 0 } && minutes.Length * StepMinutes % 1440 == 0)
            Starts = null;
    }

    /// <summary>0 where only the number of rows can tell.</summary>
    public int StepMinutes { get; private set; }

    public DateTime[]? Starts { get; }

    public double? ClockOffsetHours { get; private set; }

    /// <summary>The site's standard time less UTC, where the stamps are in local time and say so.</summary>
    public double? UtcOffsetHours { get; private set; }

    public double? SunMinutes { get; }

    public List<string> Warnings { get; } = [];

    public static DateTime TimeOf(long minutes) => new(minutes * TimeSpan.TicksPerMinute);

    private void ReadUnstamped(TimeColumns columns)
    {
        string? idle = input.StampedAt is not null ? nameof(input.StampedAt) : input.DateOrder is not null ? nameof(input.DateOrder) : null;
        if (idle is not null) throw new InputException(input, idle, $"{table.Sheet.File.Name} has no time stamps; remove it");
        // A column of dates that cannot be read must not leave the rows to start on 1 January.
        if (table.Where(TimeColumns.IsTime).FirstOrDefault(column => table.Kinds[column] == CellKind.Text, -1) is >= 0 and var unread)
            throw table.Error(0, unread,
                $"'{SheetTable.Shortened(table.Cell(0, unread))}' is not a date or time; write it as in 2024-12-31 23:00, or "
                + "remove the column");
        if (input.TimeZone is { } zone)
            ClockOffsetHours = ClockChanges.FixedHours(zone)
                ?? throw new InputException(input, nameof(input.TimeZone), "without dates, give UTC or an offset such as +02:00");

        int counter = columns.Hour >= 0 ? columns.Hour : columns.Minute;
        if (counter < 0 || table.Rows < 3 || table.Number(2, counter) - table.Number(0, counter) is not double rise) return;
        if (rise < 0) throw table.Error(1, counter, "the rows run backwards; sort them from the first to the last");
        if (input.StepMinutes is null && Math.Round(rise / 2 * (counter == columns.Hour ? 60 : 1)) is >= 1 and <= 1e6 and var step)
            StepMinutes = (int)step;
    }

    private int FindStep(long[] minutes, WallClock clock)
    {
        if (minutes.Length == 1) throw table.Error(0, -1, "there is one row only; give a day, a week or a year");
        long[] sorted = [.. minutes];
        Array.Sort(sorted);
        var counts = new Dictionary<long, int>();
        for (int row = 1; row < sorted.Length; row++)
            if (sorted[row] - sorted[row - 1] is > 0 and var rise) counts[rise] = counts.GetValueOrDefault(rise) + 1;
        if (counts.Count == 0) throw table.Error(1, clock.Column, "every row has the same time; mend the stamps, or remove their column");

        long step = counts.OrderByDescending(each => each.Value).ThenBy(each => each.Key).First().Key;
        if (step > 60) throw table.Error(1, clock.Column,
            $"its rows are {step / 60.0:0.##} hours apart; steps of 1 to 60 minutes can be used");
        if (step == 1 && 3 * counts.Values.Sum() < 2 * minutes.Length
            && Math.Abs(clock.Seconds[1] - clock.Seconds[0]) is > 0 and < 60 and var seconds)
            throw table.Error(1, clock.Column, $"its rows are {seconds} seconds apart; average them to steps of 1 to 60 minutes");
        return (int)step;
    }

    private StampPosition Position(long[] minutes, WallClock clock, Convention convention)
    {
        if (clock.CountedFromOne)
        {
            if (convention.Position is null && input.StampedAt is null)
                table.Notes.Add("its hours run from 1 to 24, so hour 1 is taken as 00:00 to 01:00");
            if (input.StampedAt is null or StampPosition.End || StepMinutes < 60) return StampPosition.Start;
            for (int row = 0; row < minutes.Length; row++) minutes[row] += 60;
        }
        if ((input.StampedAt ?? convention.Position) is { } known) return known;

        var heading = table.Headings[clock.Column];
        // The months of a typical year are in order though their years are not; rows sorted as text are not.
        bool isInOrder = 20 * Enumerable.Range(1, minutes.Length - 1).Count(row => minutes[row] < minutes[row - 1]) < minutes.Length;
        var (first, last) = isInOrder ? (minutes[0], minutes[^1]) : (minutes.Min(), minutes.Max());
        var position = clock.Shown ?? (
            TimeColumns.SaysEnd(heading) ? StampPosition.End
            : TimeColumns.SaysStart(heading) ? StampPosition.Start
            : first % 1440 == StepMinutes && last % 1440 == 0 ? StampPosition.End
            : StepMinutes > 1 && first % 1440 == StepMinutes / 2 && clock.Offsets is null ? StampPosition.Middle
            : StampPosition.Start);
        table.Notes.Add(
            $"each stamp is taken as the {position.ToString().ToLowerInvariant()} of its {StepMinutes} minutes; set stamped_at "
                + "if it is not");
        return position;
    }

    private void ToStandardTime(long[] minutes, WallClock clock, Convention convention)
    {
        if (clock.Offsets is { } offsets)
        {
            if (input.TimeZone is not null)
                throw new InputException(input, nameof(input.TimeZone), "the stamps carry their own offset from UTC; remove it");
            ClockOffsetHours = ClockChanges.ByOffsets(minutes, offsets, table.Notes);
            UtcOffsetHours = offsets.Any(offset => offset != 0) ? ClockOffsetHours : null;
        }
        else if (input.TimeZone is { } zone)
        {
            ClockOffsetHours = ClockChanges.ByZone(minutes, zone, input, table.Notes);
            UtcOffsetHours = ClockChanges.FixedHours(zone) == 0 ? null : ClockOffsetHours;
        }
        else
        {
            ClockOffsetHours = convention.ClockOffsetHours ?? ZoneInHeading(clock.Column) ?? ZoneInHeading(new TimeColumns(table).Date);
            if (ClockOffsetHours is null) ClockChanges.ByJumps(minutes, StepMinutes, table.Notes, Warnings);
        }
    }

    /// <summary>As in <c>time (UTC)</c>, <c>utc_timestamp</c> or <c>Date GMT+2</c>.</summary>
    private double? ZoneInHeading(int column)
    {
        string text = column < 0 ? "" : table.Headings[column].Text.ToUpperInvariant();
        int at = Math.Max(text.IndexOf("UTC", StringComparison.Ordinal), text.IndexOf("GMT", StringComparison.Ordinal));
        return at < 0 ? null : ClockChanges.FixedHours(
            string.Concat(text[(at + 3)..].TakeWhile(letter => letter is '+' or '-' or ':' or ' ' or (>= '0' and <= '9')))) ?? 0;
    }

    /// <summary>Where a meter changes its step, energies per step would be read several times too large or too small.</summary>
    private void CheckSteady(long[] minutes, int column)
    {
        for (int row = 2, run = 0; row < minutes.Length; row++)
        {
            long rise = Math.Abs(minutes[row] - minutes[row - 1]);
            run = rise != StepMinutes && rise is > 0 and <= 180 && rise == Math.Abs(minutes[row - 1] - minutes[row - 2]) ? run + 1 : 0;
            if (run == 12) throw table.Error(row - 13, column,
                $"the step changes here to {rise} minutes, from {StepMinutes} elsewhere; give one step throughout");
        }
    }
}
