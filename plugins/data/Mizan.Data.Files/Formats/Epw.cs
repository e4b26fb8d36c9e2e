namespace Mizan.Data;

/// <summary>EnergyPlus weather files: eight lines of header, then unnamed columns, stamped at the hour's end in standard time.</summary>
[SeriesSource("epw", "EnergyPlus weather files, those of PVGIS included")]
internal sealed class Epw : ISeriesSource
{
    private static readonly Dictionary<int, string> Names = new()
    {
        [0] = "year",
        [1] = "month",
        [2] = "day",
        [3] = "hour",
        [6] = "temperature",
        [13] = "ghi",
        [14] = "dni",
        [15] = "dhi",
        [21] = "wind_speed",
    };

    public bool Recognises(DataFile file) =>
        Sheet.HeadOf(file) is var head && head.Has("LOCATION") && head.Has("DESIGN CONDITIONS") && head.Has("GROUND TEMPERATURES");

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        var sheet = Sheet.Of(options);
        int location = sheet.RequiredRow(cell => cell.Begins("LOCATION"), "the LOCATION line");
        int periods = sheet.RequiredRow(cell => cell.Begins("DATA PERIODS"), "the DATA PERIODS line");
        // In hourly files the minute is 0 or 60 by the writer's taste, and means nothing.
        bool isHourly = HeaderText.NumberOf(sheet[periods, 2]) is null or 1;
        var table = new SheetTable(sheet, options, periods,
            (column, _) => new(column == 4 && !isHourly ? "minute" : Names.GetValueOrDefault(column, "")));
        if (table.Columns.Count < 22)
            throw table.Error(0, -1, "an EPW row has at least 22 fields, and this has fewer; download the file again");

        // A place's name may hold commas, so the numbers are counted from the line's end.
        int latitude = Math.Max(sheet.Width(location) - 4, 6);
        double zone = sheet.Required(location, latitude + 2, "time zone");
        var convention = new Convention("epw")
        {
            Position = StampPosition.End,
            ClockOffsetHours = zone,
            UtcOffsetHours = zone,
            Latitude = sheet.Required(location, latitude, "latitude"),
            Longitude = sheet.Required(location, latitude + 1, "longitude"),
            WindHeightM = 10,
            IsFill = (channel, number) =>
                number <= -999 || number >= channel switch { Channel.Temperature => 99.9, Channel.WindSpeed => 99, _ => 9999 },
        };

        double? offsetHours = table.Title.NumberAfter(Pvgis.OffsetLabel);
        if (offsetHours is null && !(sheet[location, 4] is "ECMWF/ERA" && sheet[location, 1] is "unknown"))
            return Extraction.Read(table, request, convention);
        table.Notes.Add("it is from PVGIS, whose rows are in UTC whatever the header says");
        var recording = Extraction.Read(table, request, convention with { Format = "pvgis", ClockOffsetHours = 0, UtcOffsetHours = null });
        // The offset counts from the hour's end here.
        return recording with { SunMinutes = 60 * (offsetHours + 1) ?? Pvgis.UsualSunMinutes };
    }
}
