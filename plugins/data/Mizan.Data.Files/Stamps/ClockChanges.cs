using System.Globalization;

namespace Mizan.Data;

/// <summary>Takes summer time out of stamps, which are given as minutes in the order of time.</summary>
internal static class ClockChanges
{
    /// <summary>Moves stamps that carry their offsets to the least of them, which it returns in hours.</summary>
    public static double ByOffsets(long[] minutes, short[] offsets, List<string> notes)
    {
        short standard = offsets.Min();
        for (int row = 0; row < minutes.Length; row++) minutes[row] -= offsets[row] - standard;
        if (offsets.Max() != standard) notes.Add("its summer time is turned into standard time, by the stamps' own offsets");
        return standard / 60.0;
    }

    /// <summary>Moves stamps to the standard time of the input's <c>time_zone</c>, whose offset it returns in hours.</summary>
    public static double ByZone(long[] minutes, string name, SeriesInput input, List<string> notes)
    {
        if (FixedHours(name) is double hours) return hours;
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone))
            throw new InputException(input, nameof(input.TimeZone),
                $"'{name}' is no time zone known here; write UTC, an offset such as +02:00, or a name such as Europe/Paris");

        HashSet<long> repeated = [];
        short[] offsets = new short[minutes.Length];
        for (int row = 0; row < minutes.Length; row++)
        {
            var time = Stamping.TimeOf(minutes[row]);
            // The hour that autumn repeats is summer time at its first showing.
            var offset = zone.IsAmbiguousTime(time) && repeated.Add(minutes[row])
                ? zone.GetAmbiguousTimeOffsets(time).Max()
                : zone.GetUtcOffset(time);
            offsets[row] = (short)offset.TotalMinutes;
        }
        double standard = StandardHours(zone, Stamping.TimeOf(minutes[0]).Year);
        for (int row = 0; row < minutes.Length; row++) minutes[row] -= offsets[row] - (long)(standard * 60);
        if (offsets.Max() != standard * 60) notes.Add($"its summer time is turned into standard time, by the rules of {name}");
        return standard;
    }

    public static double StandardHours(TimeZoneInfo zone, int year) =>
        Math.Min(zone.GetUtcOffset(new DateTime(year, 1, 15)).TotalHours, zone.GetUtcOffset(new DateTime(year, 7, 15)).TotalHours);

    /// <summary>The offset in hours of <c>UTC</c>, <c>UTC+2</c>, <c>-03:30</c> or <c>5.5</c>; null for any other text.</summary>
    public static double? FixedHours(string name)
    {
        string text = name.ToUpperInvariant().Replace("UTC", "").Replace("GMT", "").Replace(" ", "");
        if (text is "" or "Z") return 0;
        if (text is ['+' or '-', _, _, >= '0' and <= '9', _] && text[2] != ':' && text[2] != '.') text = text.Insert(3, ":");
        string[] parts = text.Split(':');
        if (!double.TryParse(parts[0], NumberStyles.Float, CultureInfo.InvariantCulture, out double hours)
            || hours is not (>= -12 and <= 14)) return null;
        if (parts.Length == 1) return hours;
        return parts.Length == 2 && int.TryParse(parts[1], out int extra) && extra is >= 0 and < 60
            ? hours + double.CopySign(extra / 60.0, hours)
            : null;
    }

    /// <summary>Finds summer time by the hour that it skips in spring and the one that it repeats in autumn.</summary>
    public static void ByJumps(long[] minutes, int step, List<string> notes, List<string> warnings)
    {
        List<Change> jumps = [];
        for (int row = 1; row < minutes.Length; row++)
        {
            if (Math.Abs(minutes[row] - minutes[row - 1] - step) != 60) continue;
            var time = Stamping.TimeOf(minutes[row]);
            if (time is
                {
                    Hour: <= 4 or 23, Month: (>= 2 and <= 5) or (>= 8 and <= 11),
                    DayOfWeek: DayOfWeek.Sunday or >= DayOfWeek.Thursday
                })
                jumps.Add(new(row, time, minutes[row] - minutes[row - 1] > step));
        }
        if (jumps.Count == 0) return;

        // Of several candidates in one season, the others are gaps or doubled rows.
        bool isNorthern = (jumps.Find(jump => !jump.IsForward) ?? jumps[0]) is var known && known.IsForward == known.Time.Month < 7;
        var changes = jumps.Where(jump => jump.IsForward == jump.Time.Month < 7 == isNorthern)
            .GroupBy(jump => (jump.Time.Year, jump.IsForward))
            .Select(season => season.FirstOrDefault(jump => jump.Time.DayOfWeek == DayOfWeek.Sunday) ?? season.First())
            .OrderBy(jump => jump.Row).ToList();
        if (changes.Count < 2 || changes.Zip(changes.Skip(1)).Any(pair => pair.First.IsForward == pair.Second.IsForward))
        {
            if (changes.Find(change => change.Time.DayOfWeek is DayOfWeek.Sunday or DayOfWeek.Friday) is { } lone)
                warnings.Add($"an hour is {(lone.IsForward ? "missing" : "repeated")} on {lone.Time:yyyy-MM-dd}, as at a clock change; if "
                    + "its stamps keep summer time, set time_zone");
            return;
        }

        bool isSummer = !changes[0].IsForward;
        for (int row = 0, next = 0; row < minutes.Length; row++)
        {
            if (next < changes.Count && changes[next].Row == row) isSummer = changes[next++].IsForward;
            if (isSummer) minutes[row] -= 60;
        }
        notes.Add($"its clock changes on {changes[0].Time:yyyy-MM-dd} and {changes[1].Time:yyyy-MM-dd}; summer time is turned into "
            + "standard time");
    }

    private sealed record Change(int Row, DateTime Time, bool IsForward);
}
