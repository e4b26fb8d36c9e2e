namespace Mizan.Data;

/// <summary>NREL's TMY3: a line on the station, then named columns, stamped at the hour's end in standard time.</summary>
[SeriesSource("tmy3", "NREL's typical meteorological years, third edition")]
internal sealed class Tmy3 : ISeriesSource
{
    private const string FirstColumn = "Date (MM/DD/YYYY)";

    public bool Recognises(DataFile file) =>
        Sheet.HeadOf(file) is var head && head.Has(FirstColumn) && head.Has("ETRN") && !head.Begins(FirstColumn);

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        var sheet = Sheet.Of(options);
        int header = sheet.RequiredRow(cell => cell.Begins(FirstColumn), $"the column '{FirstColumn}'"), station = Math.Max(header - 1, 0);
        int zoneColumn = Math.Max(sheet.Width(station) - 4, 3);
        double zone = sheet.Required(station, zoneColumn, "time zone");
        return Extraction.Read(new(sheet, options, header), request, new("tmy3")
        {
            Position = StampPosition.End,
            DateOrder = DateOrder.MonthFirst,
            ClockOffsetHours = zone,
            UtcOffsetHours = zone,
            Latitude = sheet.Required(station, zoneColumn + 1, "latitude"),
            Longitude = sheet.Required(station, zoneColumn + 2, "longitude"),
            WindHeightM = 10,
        });
    }
}
