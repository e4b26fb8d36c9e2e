namespace Mizan.Engine;

/// <summary>Sorts all that a timeline holds by the hour of the day.</summary>
internal static class History
{
    /// <summary>The mean of each clock hour of which at least half was recorded, by the hour of the day.</summary>
    /// <exception cref="InputException">An hour of the day has no value.</exception>
    public static List<double>[] ByHour(Timeline timeline, Channel channel)
    {
        double[] values = timeline.Values[channel];
        List<double>[] byHour = [.. Enumerable.Range(0, 24).Select(_ => new List<double>())];
        if (timeline.Series.Input.Values is [_])
        {
            foreach (var hour in byHour) hour.Add(values[0]);
            return byHour;
        }
        if (timeline.Series.Recording.Starts is null && timeline.Slots % timeline.SlotsPerDay != 0)
            throw timeline.Series.Error(-1,
                $"{timeline.Series.Rows:N0} values without time stamps are not whole days; mend the rows, or set the series' step_minutes");

        int step = timeline.StepMinutes;
        int? year = timeline.Series.Input.Year;
        var firstHour = timeline.Start.AddMinutes(-timeline.Start.Minute);
        for (long from = -timeline.Start.Minute; from < (long)values.Length * step; from += 60)
        {
            double sum = 0, minutes = 0;
            for (long slot = Math.Max(from, 0) / step; slot < values.Length && slot * step < from + 60; slot++)
            {
                if (double.IsNaN(values[slot])) continue;
                long overlap = Math.Min(from + 60, (slot + 1) * step) - Math.Max(from, slot * step);
                (sum, minutes) = (sum + (values[slot] * (overlap / 60.0)), minutes + overlap);
            }
            var hour = firstHour.AddMinutes(from + timeline.Start.Minute);
            if (minutes >= 30 && (year is null || hour.Year == year)) byHour[hour.Hour].Add(sum / (minutes / 60));
        }
        return Array.FindIndex(byHour, hour => hour.Count == 0) is >= 0 and var empty
            ? throw timeline.Series.Error(-1,
            $"it has no {channel.Noun()} for the hour from {empty:00}:00{(year is null ? "" : $" in {year}")}; give at least one whole day")
            : byHour;
    }
}
