using System.Text.Json;

namespace Mizan.Data;

/// <summary>Renewables.ninja: output of a given size and the weather behind it, stamped at the hour's start in UTC.</summary>
[SeriesSource("renewables-ninja", "Solar, wind and weather downloads of Renewables.ninja, as CSV or JSON")]
internal sealed class RenewablesNinja : ISeriesSource
{
    public bool Recognises(DataFile file)
    {
        string head = Sheet.HeadOf(file);
        if (!JsonSheets.IsJson(file)) return head.Has("# Renewables.ninja") || (head.Begins("Renewables.ninja") && head.Has("UTC"));
        // The metadata follow the rows.
        var tail = file.Bytes.Span[Math.Max(file.Bytes.Length - 4096, 0)..];
        return head.Has("\"data\"") && (head.Has("\"electricity\"") || tail.IndexOf("\"params\""u8) >= 0);
    }

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        if (JsonSheets.IsJson(options.File))
            return JsonSheets.Read(request.Input, "Renewables.ninja", root => ReadJson(root, options, request));
        var sheet = Sheet.Of(options);
        var table = new SheetTable(
            sheet, options, sheet.RequiredRow(cell => cell.ToLowerInvariant() is "time" or "utc", "the column 'time'"));
        return Read(table, request, table.Title);
    }

    private static Recording ReadJson(JsonElement root, SheetOptions options, SeriesRequest request)
    {
        var rows = root.GetProperty("data").EnumerateObject().Select(row => ((string?)row.Name, row.Value));
        return Read(new(JsonSheets.FromRecords(options.File, rows), options, headerRow: 0), request,
            root.At("metadata", "params")?.ToString() ?? "");
    }

    /// <summary>The parameters are JSON in a comment, which a spreadsheet may have split and quoted; so they are read as text.</summary>
    private static Recording Read(SheetTable table, SeriesRequest request, string header)
    {
        string parameters = header.Replace("\"", "").Replace(",", " ");
        var output = ColumnSum.Of(table, "kW", "electricity");
        double? capacityKw = parameters.NumberAfter("capacity:");
        if (output is not null && capacityKw is null && request.Channel == Channel.OutputPerKw)
            table.Notes.Add("its header gives no capacity, so its output is taken as that of 1 kW; set scale if it is not");
        return Extraction.Read(table, request, new("renewables-ninja")
        {
            Position = StampPosition.Start,
            ClockOffsetHours = 0,
            UtcOffsetHours = StandardOffsetHours(table),
            Latitude = parameters.NumberAfter("lat:"),
            Longitude = parameters.NumberAfter("lon:"),
            // A turbine's wind is at its hub; the weather's is MERRA-2's at 2 m.
            WindHeightM = parameters.NumberAfter("height:") ?? 2,
            CapacityKw = capacityKw ?? (output is null ? null : 1),
            Sums = new()
            {
                [Channel.OutputPerKw] = output,
                [Channel.PlaneIrradiance] = ColumnSum.Of(table, "kW/m2", "irradiance_direct", "irradiance_diffuse")
                    ?? ColumnSum.Of(table, "kW/m2", "direct", "diffuse"),
            },
        });
    }

    /// <summary>The least lead of local time over UTC; null where the rows do not give both.</summary>
    private static double? StandardOffsetHours(SheetTable table)
    {
        int local = table.FindColumn("local_time");
        double? least = null;
        for (int row = 0; local >= 0 && row < table.Rows; row += 24)
        {
            if (!StampText.TryParse(table.Cell(row, 0), out var utc) || !StampText.TryParse(table.Cell(row, local), out var here)
                || utc.Seconds < 0 || here.Seconds < 0) return null;
            double hours = (here.Seconds - utc.Seconds) / 3600.0;
            if ((here.A, here.B, here.C) != (utc.A, utc.B, utc.C)) hours += hours > 0 ? -24 : 24;
            if (hours is >= -12 and <= 14) least = Math.Min(least ?? hours, hours);
        }
        return least;
    }
}
