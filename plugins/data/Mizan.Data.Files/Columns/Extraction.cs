namespace Mizan.Data;

/// <summary>The one way from a table to a recording, which every format takes.</summary>
internal static class Extraction
{
    /// <exception cref="InputException">The table is broken or ambiguous.</exception>
    public static Recording Read(SheetTable table, SeriesRequest request, Convention convention)
    {
        var input = request.Input;
        CheckPlace(table.Sheet.File, convention);
        var choice = new ColumnChoice(table, input, convention);
        var chosen = request.Channel is { } wanted ? new() { [wanted] = choice.One(wanted) } : choice.AllWeather();
        var stamping = new Stamping(table, input, convention);

        Dictionary<Channel, double[]> channels = [];
        Dictionary<Channel, string> units = [];
        foreach (var (channel, sum) in chosen)
        {
            double[] values = channels[channel] = Sum(table, sum.Columns, channel, convention);
            string unit = sum.Unit ?? table.Headings[sum.Columns[0]].UnitFor(channel);
            if (channel == Channel.OutputPerKw && convention.CapacityKw is double size && SeriesUnit.Find(unit, Channel.Load) is { } power)
            {
                for (int row = 0; row < values.Length; row++) values[row] = power.Convert(values[row], stamping.StepMinutes) / size;
                table.Notes.Add($"its output is divided by its own size, {size} kW");
            }
            else if (unit != "" || !convention.HasKnownUnits)
            {
                units[channel] = unit;
            }
        }

        int[] lines = new int[table.Rows];
        for (int row = 0; row < lines.Length; row++) lines[row] = table.Line(row);
        return new(convention.Format, stamping.StepMinutes, channels)
        {
            Starts = stamping.Starts,
            Lines = lines,
            Units = units,
            SunMinutes = stamping.SunMinutes,
            ClockOffsetHours = stamping.ClockOffsetHours,
            UtcOffsetHours = convention.UtcOffsetHours ?? stamping.UtcOffsetHours,
            Latitude = convention.Latitude,
            Longitude = convention.Longitude,
            WindHeightM = chosen.TryGetValue(Channel.WindSpeed, out var wind)
                ? ColumnNames.HeightOf(table.Headings[wind.Columns[0]]) ?? convention.WindHeightM
                : null,
            Notes = [.. table.Notes],
            Warnings = stamping.Warnings,
        };
    }

    /// <exception cref="InputException">The header gives no place on Earth.</exception>
    public static void CheckPlace(DataFile file, Convention place)
    {
        if (place.Latitude is < -90 or > 90 || place.Longitude is < -180 or > 360 || place.UtcOffsetHours is < -12 or > 14
            || place.ClockOffsetHours is < -12 or > 14)
            throw new InputException(file, 0, 0,
                "the latitude, longitude or time zone in its header cannot be right; mend it, or download the file again");
        if (place.CapacityKw is <= 0 || place.WindHeightM is <= 0)
            throw new InputException(file, 0, 0, "the size or height in its header cannot be right; mend it, or download the file again");
    }

    private static double[] Sum(SheetTable table, IReadOnlyList<int> columns, Channel channel, Convention convention)
    {
        double[] sum = new double[table.Rows];
        foreach (int column in columns)
        {
            for (int row = 0; row < sum.Length; row++)
                sum[row] += table.Number(row, column) is double number && !convention.IsFill(channel, number) ? number : double.NaN;
        }
        return sum;
    }
}
