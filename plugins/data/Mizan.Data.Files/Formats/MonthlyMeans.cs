namespace Mizan.Data;

/// <summary>Makes a synthetic year from rows that are days or months.</summary>
internal static class MonthlyMeans
{
    /// <summary>Turns a row for each parameter and year, with a column for each month, into a column for each parameter.</summary>
    public static SheetTable OfMonths(SheetTable table, Func<string, string> unitOf)
    {
        int parameter = table.FindColumn("PARAMETER");
        var months = table.Where(heading => CalendarWords.MonthOf(heading.Key) > 0)
            .OrderBy(column => CalendarWords.MonthOf(table.Headings[column].Key)).ToList();
        if (months.Count != 12) throw table.Error(-1, -1, "it lacks the columns JAN to DEC; download the file again");
        var rows = Enumerable.Range(0, table.Rows)
            .GroupBy(row => table.Text(row, parameter), (name, own) => (Name: name, Rows: own.ToList())).ToList();

        var sheet = new Sheet(table.Sheet.File);
        sheet.AddRow(["month", .. rows.Select(each => each.Name)]);
        for (int year = 0; year < rows.Max(each => each.Rows.Count); year++)
        {
            for (int month = 0; month < 12; month++)
            {
                var numbers = rows.Select(each => year < each.Rows.Count ? table.Number(each.Rows[year], months[month]) : null);
                sheet.AddRow([$"{month + 1}", .. numbers.Select(number => FormattableString.Invariant($"{number}"))]);
            }
        }
        return new(sheet, table.Options with { DecimalMark = null }, 0, (_, name) => new(name, unitOf(name)));
    }

    /// <exception cref="InputException">A month has no value, or an option is one for hourly rows.</exception>
    public static Recording ToYear(SheetTable table, SeriesRequest request, Convention place, Variability? variability)
    {
        var (input, file) = (request.Input, table.Sheet.File);
        if (input is not { Year: null, StampedAt: null, DateOrder: null, TimeZone: null, Unit: null })
            throw new InputException(input, null,
                $"{file.Name} gives monthly means; remove year, unit, stamped_at, date_order and time_zone");
        Extraction.CheckPlace(file, place);
        if ((request.Latitude ?? place.Latitude, request.Longitude ?? place.Longitude) is not (double latitude, double longitude))
            throw new InputException(input, null, $"{file.Name} does not say where it is; set site.latitude and site.longitude");

        var choice = new ColumnChoice(table, input, place);
        var chosen = request.Channel is { } wanted ? new() { [wanted] = choice.One(wanted) } : choice.AllWeather();
        int[] months = MonthsOfRows(table);
        var climate = new MonthlyClimate(latitude, longitude,
            request.UtcOffsetHours ?? Math.Round(longitude / 15, MidpointRounding.AwayFromZero))
        {
            GhiKwhM2Day = Means(Channel.Ghi, 0, 500)?.Select(wattsPerM2 => wattsPerM2 * 24 / 1000).ToArray(),
            TemperatureC = Means(Channel.Temperature, -70, 60),
            WindMS = Means(Channel.WindSpeed, 0, 30),
            Variability = variability ?? new(),
        };
        return new(place.Format, 60, SyntheticYear.Make(climate))
        {
            Latitude = place.Latitude,
            Longitude = place.Longitude,
            UtcOffsetHours = climate.UtcOffsetHours,
            WindHeightM = chosen.TryGetValue(Channel.WindSpeed, out var wind)
                ? ColumnNames.HeightOf(table.Headings[wind.Columns[0]])
                : null,
            Notes = [.. table.Notes,
                "it holds no hours, so a synthetic year is drawn that keeps its monthly means over all its years; hourly data are better"],
        };

        double[]? Means(Channel channel, double least, double most)
        {
            if (chosen.GetValueOrDefault(channel) is not { Columns: [var column] }) return null;
            string written = table.Headings[column].UnitFor(channel);
            var unit = SeriesUnit.Find(written, channel)
                ?? throw table.Error(-1, -1, $"its header gives no known unit for {table.Columns[column]}; download the file again");
            return [.. Enumerable.Range(1, 12).Select(month =>
            {
                var values = Enumerable.Range(0, table.Rows).Where(row => months[row] == month).Select(row => table.Number(row, column))
                    .OfType<double>().Where(number => !place.IsFill(channel, number)).ToList();
                if (values.Count == 0)
                    throw table.Error(-1, -1, $"{table.Columns[column]} has no value for month {month}; download at least one whole year");
                double mean = unit.Convert(values.Average(), 1440);
                return mean >= least && mean <= most ? mean : throw table.Error(-1, -1,
                    $"a mean {table.Columns[column]} of {values.Average():G4} {written} in month {month} cannot be right");
            })];
        }
    }

    private static int[] MonthsOfRows(SheetTable table)
    {
        var columns = new TimeColumns(table);
        if (columns.Month >= 0) return [.. Enumerable.Range(0, table.Rows).Select(row => (int)(table.Number(row, columns.Month) ?? 0))];
        if (columns.YearDay < 0 || columns.Year < 0)
            throw table.Error(-1, -1, "it lacks the columns that give the month; download the file again");
        return [.. Enumerable.Range(0, table.Rows).Select(row =>
            Dates.DayNumber((int)(table.Number(row, columns.Year) ?? -1), 1, 1) is > 0 and var newYear
                && table.Number(row, columns.YearDay) is >= 1 and <= 366 and var day
                ? DateOnly.FromDayNumber(newYear + (int)day - 1).Month
                : throw table.Error(row, columns.YearDay, "this is no day of a year; mend it"))];
    }
}
