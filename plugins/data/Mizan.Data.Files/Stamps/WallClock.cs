namespace Mizan.Data;

/// <summary>The time that each row of a table shows, whichever columns spell it, before anything is known of its clock.</summary>
internal sealed class WallClock
{
    private const int SecondsPerDay = 86_400;
    private readonly SheetTable table;
    private readonly TimeColumns columns;

    private WallClock(SheetTable table, TimeColumns columns) =>
        (this.table, this.columns, Seconds) = (table, columns, new long[table.Rows]);

    /// <summary>Seconds since the calendar's start.</summary>
    public long[] Seconds { get; }

    /// <summary>Each row's offset from UTC in minutes, where the stamps carry one.</summary>
    public short[]? Offsets { get; private set; }

    /// <summary>Where the stamps themselves show that they stand in their intervals, as 24:00 or a range does.</summary>
    public StampPosition? Shown { get; private set; }

    /// <summary>Whether hours 1 to 24 were turned into their starts, 00:00 to 23:00.</summary>
    public bool CountedFromOne { get; private set; }

    public bool HasDates { get; private set; }

    /// <summary>The column at which errors about times are placed.</summary>
    public int Column { get; private set; } = -1;

    /// <summary>The rows' times; null for a table that has none.</summary>
    public static WallClock? Read(SheetTable table, TimeColumns columns, SeriesInput input, DateOrder? usualOrder)
    {
        var clock = new WallClock(table, columns);
        bool hasTimes = false;
        if (columns.Date >= 0)
            hasTimes = table.Kinds[columns.Date] == CellKind.Number ? clock.ReadNumbers(input) : clock.ReadDates(input, usualOrder);
        else if ((columns.Month >= 0 && columns.Day >= 0) || columns.YearDay >= 0) clock.ReadParts();
        clock.HasDates = clock.Column >= 0;

        if (!hasTimes && columns.Clock >= 0) clock.ReadClock();
        else if (!hasTimes && !(columns.Hour >= 0 && clock.ReadHours()) && clock.HasDates) clock.Subdivide(SecondsPerDay);
        if (clock.Column < 0) return null;
        if (!clock.HasDates) clock.CountDays();
        return clock;
    }

    private StampText[] ReadStamps(int column, bool needsDate)
    {
        var stamps = new StampText[table.Rows];
        for (int row = 0; row < stamps.Length; row++)
        {
            if (StampText.TryParse(table.Cell(row, column), out stamps[row])
                && (needsDate ? stamps[row].Shape != DateShape.None : stamps[row].Seconds >= 0)) continue;
            // A report may give the date on each day's first row only.
            if (needsDate && row > 0 && columns.Clock >= 0 && table.Cell(row, column).IsEmpty) stamps[row] = stamps[row - 1];
            else throw table.Error(row, column,
                $"'{SheetTable.Shortened(table.Cell(row, column))}' is not a {(needsDate ? "date" : "time")}; write it as in "
                + "2024-12-31 23:00");
        }
        return stamps;
    }

    private bool ReadDates(SeriesInput input, DateOrder? usualOrder)
    {
        var stamps = ReadStamps(Column = columns.Date, needsDate: true);
        int[] days = Dates.Resolve(stamps, table, Column, input, usualOrder);
        for (int row = 0; row < days.Length; row++) Seconds[row] = (long)days[row] * SecondsPerDay;
        bool hasTimes = Array.Exists(stamps, stamp => stamp.Seconds > 0);
        if (hasTimes) AddTimes(stamps);
        return hasTimes;
    }

    private void ReadClock() => AddTimes(ReadStamps(Column = columns.Clock, needsDate: false));

    private void AddTimes(StampText[] stamps)
    {
        for (int row = 0; row < stamps.Length; row++) Seconds[row] += Math.Max(stamps[row].Seconds, 0);
        // In 2024-01-01 00:00-00:15, what looks like an offset is the interval's end.
        bool areRanges = stamps[0].IsRange || stamps.Take(24).Select(stamp => stamp.OffsetMinutes).Distinct().Count() > 3;
        if (areRanges) Shown = StampPosition.Start;
        else if (Array.Exists(stamps, stamp => stamp.Seconds == SecondsPerDay) && !Array.Exists(stamps, stamp => stamp.Seconds == 0))
            Shown = StampPosition.End;
        else if (stamps.Take(24).All(stamp => stamp.Seconds % 60 == 59 || stamp.Seconds % 3600 == 3540)) Shown = StampPosition.End;
        if (areRanges || !Array.Exists(stamps, stamp => stamp.OffsetMinutes is not null)) return;

        Offsets = new short[stamps.Length];
        for (int row = 0; row < stamps.Length; row++)
        {
            Offsets[row] = stamps[row].OffsetMinutes is >= -720 and <= 840 and var offset
                ? offset
                : throw table.Error(row, Column, "this stamp lacks a right offset from UTC, which the others have; mend it");
        }
    }

    /// <summary>Dates such as 2024123123, seconds or milliseconds since 1970, or a spreadsheet's days since 1900.</summary>
    private bool ReadNumbers(SeriesInput input)
    {
        Column = columns.Date;
        if (StampText.TryParse(table.Cell(0, Column), out var packed) && Dates.DayNumber(packed.A, packed.B, packed.C) > 0
            && packed.A >= 1900) return ReadDates(input, null);
        double first = Required(0, Column, 0, 1e19),
            perSecond = first < 1e5 ? 1.0 / SecondsPerDay : first < 1e10 ? 1 : first < 1e13 ? 1e3 : first < 1e16 ? 1e6 : 1e9;
        long origin = (first < 1e5 ? new DateTime(1899, 12, 30) : DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerSecond;
        for (int row = 0; row < Seconds.Length; row++)
            Seconds[row] = origin + (long)Math.Round(Required(row, Column, 0, 7e9 * perSecond) / perSecond);
        if (first >= 1e5) Offsets = new short[Seconds.Length];
        return Array.Exists(Seconds, second => second % SecondsPerDay != 0);
    }

    private void ReadParts()
    {
        bool byMonth = columns.Month >= 0 && columns.Day >= 0;
        Column = byMonth ? columns.Day : columns.YearDay;
        var parts = new (int Month, int Day)[Seconds.Length];
        for (int row = 0; row < parts.Length; row++) parts[row] = (byMonth ? MonthOf(row) : 1, (int)Required(row, Column, 1, 366));
        int nominal = parts.Contains((2, 29)) || parts.Contains((1, 366)) ? Stamping.NominalLeapYear : Recording.NominalYear;
        for (int row = 0; row < parts.Length; row++)
        {
            int year = columns.Year < 0 ? nominal : (int)Required(row, columns.Year, 0, 2200);
            int day = Dates.DayNumber(year, parts[row].Month, byMonth ? parts[row].Day : 1);
            if (day < 0) throw table.Error(row, Column,
                $"there is no day {parts[row].Day} in month {parts[row].Month} of {year}; mend the date");
            Seconds[row] = (long)(byMonth ? day : day + parts[row].Day - 1) * SecondsPerDay;
        }

        int MonthOf(int row) => table.Kinds[columns.Month] == CellKind.Number
            ? (int)Required(row, columns.Month, 1, 12)
            : CalendarWords.MonthOf(table.Text(row, columns.Month).ToLowerInvariant());
    }

    /// <summary>Adds hours from 0 to 23 or 1 to 24, and any minutes; false if the column counts something else.</summary>
    private bool ReadHours()
    {
        double[] hours = new double[Seconds.Length];
        for (int row = 0; row < hours.Length; row++) hours[row] = Required(row, columns.Hour, 0, 1e9);
        var (least, most) = (hours.Min(), hours.Max());
        bool isPacked = HasDates && most is >= 2300 and <= 2400 && Array.TrueForAll(hours, hour => hour % 100 < 60);
        if (most > 25 && !isPacked) return false;

        Column = columns.Hour;
        int[] minutes = new int[hours.Length];
        for (int row = 0; row < hours.Length; row++)
        {
            if (isPacked) (hours[row], minutes[row]) = (Math.Floor(hours[row] / 100), (int)(hours[row] % 100));
            else if (columns.Minute >= 0) minutes[row] = (int)Required(row, columns.Minute, 0, 60);
        }
        // Hour 1 is the day's first, so its minute 15 is 00:15.
        bool countsFromOne = !isPacked && least == 1 && most >= 24;
        for (int row = 0; row < hours.Length; row++)
            Seconds[row] += (long)Math.Round((hours[row] - (countsFromOne ? 1 : 0)) * 3600) + (minutes[row] * 60);
        if (minutes.Contains(60) || (!countsFromOne && least > 0 && most is 24 or 2400)) Shown = StampPosition.End;
        else if (countsFromOne && minutes.Max() == 0) CountedFromOne = true;
        if (columns.Minute < 0 && !isPacked) Subdivide(3600);
        return true;
    }

    /// <summary>Spreads rows that share a date, or an hour, evenly over it.</summary>
    private void Subdivide(int periodSeconds)
    {
        List<int> runs = [];
        for (int row = 0; row < Seconds.Length; row++)
        {
            if (row > 0 && Seconds[row] == Seconds[row - 1]) runs[^1]++;
            else runs.Add(1);
        }
        int usual = runs.CountBy(run => run).MaxBy(each => each.Value).Key, at = 0;
        if (usual == 1) return;
        // Two meters' rows for each hour look just like two half hours, unless they say which they are.
        if (periodSeconds % (usual * 60) != 0)
            throw table.Error(0, Column, $"{usual} rows share each time, which gives no whole step; add a column of times");
        table.Notes.Add($"the {usual} rows of each {(periodSeconds == 3600 ? "hour" : "date")} are taken as its steps, in order");
        foreach (int run in runs)
        {
            if (run != usual && Math.Abs(run - usual) != usual / 24)
                throw table.Error(at, Column,
                    $"{run} rows share this time, where {usual} share the others; mend them, or add a column of times");
            for (int index = 0; index < run; index++) Seconds[at++] += (long)index * periodSeconds / usual;
        }
        Shown = StampPosition.Start;
    }

    /// <summary>Without dates, a new day begins whenever the time falls back.</summary>
    private void CountDays()
    {
        long day = 0, before = 0;
        for (int row = 0; row < Seconds.Length; row++)
        {
            if (Seconds[row] < before - (SecondsPerDay / 2)) day++;
            (before, Seconds[row]) = (Seconds[row], Seconds[row] + (day * SecondsPerDay));
        }
        int year = (Seconds[^1] - 1) / SecondsPerDay == 365 ? Stamping.NominalLeapYear : Recording.NominalYear;
        for (int row = 0; row < Seconds.Length; row++) Seconds[row] += (long)Dates.DayNumber(year, 1, 1) * SecondsPerDay;
    }

    private double Required(int row, int column, double least, double most) =>
        table.Number(row, column) is double number && number >= least && number <= most
        ? number
        : throw table.Error(row, column, $"'{table.Text(row, column)}' cannot be right under '{table.Columns[column]}'; mend it");
}
