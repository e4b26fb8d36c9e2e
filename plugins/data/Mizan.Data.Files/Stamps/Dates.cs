namespace Mizan.Data;

/// <summary>Turns a column of dates as written into days, settling the order of day and month for all of them at once.</summary>
internal static class Dates
{
    /// <summary>The day number of each stamp.</summary>
    /// <exception cref="InputException">A date does not exist, or the order cannot be told.</exception>
    public static int[] Resolve(StampText[] stamps, SheetTable table, int column, SeriesInput input, DateOrder? usual)
    {
        int open = Array.FindIndex(stamps, stamp => stamp.Shape == DateShape.Open);
        DateOrder[] orders = open < 0 ? [DateOrder.YearFirst] : input.DateOrder is { } given ? [given] : Enum.GetValues<DateOrder>();
        var attempts = Array.ConvertAll(orders, order => Attempt.Of(stamps, order));
        var valid = attempts.Where(attempt => attempt.Read == stamps.Length).OrderBy(attempt => attempt.Jumps).ToList();
        if (valid.Count == 0)
        {
            int row = attempts.Max(attempt => attempt.Read);
            throw table.Error(row, column,
                $"'{table.Text(row, column)}' is not a date{(open < 0 ? "" : " in the order of the others; mend it, or set date_order")}");
        }

        var best = valid[0];
        // A two-digit year comes first only where nothing else fits.
        var rival = valid.Skip(1)
            .FirstOrDefault(other => other.Order != DateOrder.YearFirst && !other.Days.AsSpan().SequenceEqual(best.Days));
        if (rival is null) return best.Days;
        if (rival.Jumps == best.Jumps)
        {
            return valid.Find(attempt => attempt.Order == usual)?.Days ?? throw new InputException(input, nameof(input.DateOrder),
                $"'{table.Text(open, column)}' in {table.Sheet.File.Name} may have the day or the month first; set date_order to day-first "
                    + "or month-first");
        }
        string first = best.Order switch { DateOrder.MonthFirst => "month", DateOrder.DayFirst => "day", _ => "year" };
        table.Notes.Add($"its dates are read {first} first, since only so do they follow one another; set date_order if that is wrong");
        return best.Days;
    }

    /// <summary>The day number of a date, or −1 if there is no such day. A two-digit year lies from 1970 to 2069.</summary>
    public static int DayNumber(int year, int month, int day)
    {
        if (year is >= 0 and < 100) year += year < 70 ? 2000 : 1900;
        return year is >= 1800 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : -1;
    }

    /// <summary>The dates in one order, the number that could be read so, and how often they leap over days.</summary>
    private sealed record Attempt(DateOrder Order, int[] Days, int Read, int Jumps)
    {
        public static Attempt Of(StampText[] stamps, DateOrder order)
        {
            int[] days = new int[stamps.Length];
            bool hasLeapDay = Array.Exists(stamps, stamp => Parts(stamp, order) is (-1, 2, 29));
            int jumps = 0;
            for (int row = 0; row < stamps.Length; row++)
            {
                var (year, month, day) = Parts(stamps[row], order);
                days[row] = DayNumber(year >= 0 ? year : hasLeapDay ? Stamping.NominalLeapYear : Recording.NominalYear, month, day);
                if (days[row] < 0) return new(order, days, row, jumps);
                if (row > 0 && Math.Abs(days[row] - days[row - 1]) > 1) jumps++;
            }
            return new(order, days, stamps.Length, jumps);
        }

        private static (int Year, int Month, int Day) Parts(StampText stamp, DateOrder order) =>
            stamp.Shape == DateShape.Known || order == DateOrder.YearFirst ? (stamp.A, stamp.B, stamp.C)
            : order == DateOrder.DayFirst ? (stamp.C, stamp.B, stamp.A)
            : (stamp.C, stamp.A, stamp.B);
    }
}
