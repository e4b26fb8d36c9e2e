using System.Text.Json;

namespace Mizan.Data;

/// <summary>Open-Meteo: radiation is the mean of the step before its stamp, and one offset from UTC holds for the whole file.</summary>
[SeriesSource("open-meteo", "Hourly and quarter-hourly weather from Open-Meteo, as CSV, xlsx or JSON")]
internal sealed class OpenMeteo : ISeriesSource
{
    private const string Offset = "utc_offset_seconds";

    public bool Recognises(DataFile file) => Sheet.HeadOf(file) is var head && head.Has(Offset) && head.Has("latitude");

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        if (JsonSheets.IsJson(options.File)) return JsonSheets.Read(request.Input, "Open-Meteo", root => ReadJson(root, options, request));

        var whole = Sheet.Of(options);
        if (whole.FindRow(cell => cell.Begins("location_id")) >= 0)
            throw new InputException(whole.File, 0, 0, "it holds several places; download one place to a file");
        int names = whole.RequiredRow(cell => cell.Begins("latitude"), "the rows that give its place");
        string[] keys = Array.ConvertAll(whole.CellsOf(names), Heading.Fold);
        var place = new Convention("open-meteo")
        {
            Latitude = whole.Required(names + 1, Array.IndexOf(keys, "latitude"), "latitude"),
            Longitude = whole.Required(names + 1, Array.IndexOf(keys, "longitude"), "longitude"),
            ClockOffsetHours = whole.Required(names + 1, Array.IndexOf(keys, Heading.Fold(Offset)), "offset from UTC") / 3600,
        };
        string zone = Array.IndexOf(keys, "timezone") is >= 0 and var column ? whole[names + 1, column].ToString() : "";
        return Read(new(LongestBlock(whole), options, headerRow: 0), request, place, zone);
    }

    /// <summary>Current, hourly and daily values stand in blocks, each under its own header.</summary>
    private static Sheet LongestBlock(Sheet whole)
    {
        List<int> headers = [.. Enumerable.Range(0, whole.Rows)
            .Where(row => NamesTime(whole, row)), whole.Rows];
        if (headers.Count == 1)
            throw new InputException(whole.File, 0, 0, "it lacks the column 'time'; download it again, with hourly values");
        var (from, to) = headers.Zip(headers.Skip(1)).MaxBy(block => block.Second - block.First);
        var block = new Sheet(whole.File) { Separator = whole.Separator };
        for (int row = from; row < to; row++) block.AddRow(whole.CellsOf(row), whole.Line(row));
        return block;
    }

    private static bool NamesTime(Sheet sheet, int row) =>
        Enumerable.Range(0, sheet.Width(row)).Any(column => sheet[row, column].Equals("time", StringComparison.OrdinalIgnoreCase));

    private static Recording ReadJson(JsonElement root, SheetOptions options, SeriesRequest request)
    {
        string block = root.At("hourly") is null ? "minutely_15" : "hourly";
        var columns = root.GetProperty(block).EnumerateObject().Select(column => (
            column.Name == "time" ? column.Name : $"{column.Name} ({root.At($"{block}_units", column.Name)})",
            column.Value.EnumerateArray().Select(cell => cell.ToString()).ToList()));
        var place = new Convention("open-meteo")
        {
            Latitude = root.NumberAt("latitude"),
            Longitude = root.NumberAt("longitude"),
            ClockOffsetHours = root.NumberAt(Offset) / 3600,
        };
        return Read(new(JsonSheets.FromColumns(options.File, [.. columns]), options, headerRow: 0), request, place,
            root.At("timezone")?.ToString() ?? "");
    }

    private static Recording Read(SheetTable table, SeriesRequest request, Convention place, string zoneName)
    {
        var light = table.Where(heading => heading.Key.Has("radiation") || heading.Key.Has("irradiance"));
        bool isInstant = light.Count > 0 && light.TrueForAll(column => table.Headings[column].Key.Has("instant"));
        var parts = table.FindColumn("shortwave_radiation") < 0 ? ColumnSum.Of(table, null, "direct_radiation", "diffuse_radiation") : null;
        var recording = Extraction.Read(table, request, place with
        {
            Position = isInstant ? StampPosition.Middle : StampPosition.End,
            Sums = new() { [Channel.Ghi] = parts },
        });
        // The file's offset is the zone's on the day of the download, which may be summer time. GMT is only the default.
        if (ClockChanges.FixedHours(zoneName) == 0) return recording;
        return recording with
        {
            UtcOffsetHours = TimeZoneInfo.TryFindSystemTimeZoneById(zoneName, out var zone) && recording.Starts is [var first, ..]
                ? ClockChanges.StandardHours(zone, first.Year)
                : place.ClockOffsetHours,
        };
    }
}
