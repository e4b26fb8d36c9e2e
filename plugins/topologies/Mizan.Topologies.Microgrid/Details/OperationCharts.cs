using System.Globalization;

namespace Mizan.Topologies;

/// <summary>The charts of one design's year, from its trace.</summary>
internal static class OperationCharts
{
    private const int Days = 365, HoursInDay = 24;

    public static IEnumerable<Chart> Draw(IEnumerable<(Column Column, double[] Values)> trace, TimeGrid time)
    {
        var drawn = trace.Where(each => each.Column.Kind != ColumnKind.Other)
            .Where(each => each.Column.Kind == ColumnKind.Load || each.Values.Any(value => value > NegligibleKw))
            .Select(each => (each.Column.Kind, each.Column.Label, Hourly: HourlyMeans(each.Values, time.StepMinutes))).ToList();

        // Supplies stack upward and sinks downward, with the load as a line on top.
        var flows = drawn.Where(each => each.Kind != ColumnKind.Stored).OrderBy(each => each.Kind == ColumnKind.Load)
            .ThenBy(each => each.Kind)
            .Select(each => (each.Label, IsLoad: each.Kind == ColumnKind.Load,
                Kw: each.Kind == ColumnKind.Sink ? Array.ConvertAll(each.Hourly, kw => 0 - kw) : each.Hourly)).ToList();
        const string Reading = "Above zero is where the energy comes from; below, where it goes other than to the load.";

        Axis months = new("Month") { Categories = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[..12] };
        yield return new("monthly-energy", "Energy by month", months, new("Energy", "kWh"),
            [.. flows.Select(flow => new ChartSeries(flow.Label, flow.IsLoad ? Mark.Line : Mark.StackedBars, MonthlySums(flow.Kw)))])
        { Caption = Reading };

        yield return new("dispatch", "Dispatch through the year", new("Time") { Scale = AxisScale.HourOfYear }, new("Power", "kW"),
            [.. flows.Select(flow => new ChartSeries(flow.Label, flow.IsLoad ? Mark.Line : Mark.StackedArea, Rounded(flow.Kw)))])
        { Caption = Reading };

        int stores = 0;
        foreach (var (kind, label, hourly) in drawn)
        {
            if (kind == ColumnKind.Stored)
            {
                string id = ++stores == 1 ? "stored-energy" : FormattableString.Invariant($"stored-energy-{stores}");
                yield return DayByHour(id, $"Energy stored in {label}", new("Stored", "kWh"), hourly, "Each column is a day.");
            }
            if (kind == ColumnKind.Unmet)
                yield return DayByHour(
                    "unmet-load", "Unmet load", new("Unmet", "kW"), hourly, "When the load is not served; each column is a day.");
        }
    }

    private static Chart DayByHour(string id, string title, Axis colour, double[] hourly, string caption)
    {
        var cells = new ChartSeries(colour.Label, Mark.HeatMap, [.. Enumerable.Range(0, HoursInDay).Select(hour => (double)hour)])
        {
            X = [.. Enumerable.Range(0, Days).Select(day => (double)day * HoursInDay)],
            Z = Rounded(hourly),
        };
        Axis days = new("Day") { Scale = AxisScale.HourOfYear };
        return new(id, title, days, new("Hour of the day"), [cells]) { Z = colour, Caption = caption };
    }

    /// <summary>A step need not divide the hour, so each is shared between the hours that it overlaps.</summary>
    private static double[] HourlyMeans(double[] values, int stepMinutes)
    {
        double[] means = new double[Days * HoursInDay];
        for (int step = 0; step < values.Length; step++)
        {
            int hour = Math.DivRem(step * stepMinutes, 60, out int minute), within = Math.Min(stepMinutes, 60 - minute);
            means[hour] += values[step] * (within / 60.0);
            if (within < stepMinutes) means[hour + 1] += values[step] * ((stepMinutes - within) / 60.0);
        }
        return means;
    }

    private static double[] MonthlySums(double[] hourly)
    {
        double[] sums = new double[12];
        for (int hour = 0; hour < hourly.Length; hour++)
            sums[new DateOnly(2001, 1, 1).AddDays(hour / HoursInDay).Month - 1] += hourly[hour];
        return sums;
    }

    /// <summary>Five digits of the largest value are more than a chart shows, and a third of the bytes.</summary>
    private static double[] Rounded(double[] values)
    {
        int decimals = 0;
        for (double largest = values.Max(Math.Abs); largest < 1e4 && decimals < 12; largest *= 10) decimals++;
        return Array.ConvertAll(values, value => Math.Round(value, decimals) + 0.0);
    }
}
