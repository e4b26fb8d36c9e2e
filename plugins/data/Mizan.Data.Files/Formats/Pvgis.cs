using System.Text.Json;

namespace Mizan.Data;

/// <summary>
/// PVGIS's typical years and hourly series. Their rows are in UTC, and each holds the sun of one instant within its hour.
/// </summary>
[SeriesSource("pvgis", "PVGIS typical years and hourly series, as CSV or JSON")]
internal sealed class Pvgis : ISeriesSource
{
    public const string OffsetLabel = "Irradiance Time Offset (h)";

    /// <summary>When the satellite passes over Europe and Africa, for older files that do not say.</summary>
    public const double UsualSunMinutes = 10;

    private const string LatitudeLabel = "Latitude (decimal degrees)";

    public bool Recognises(DataFile file) => Sheet.HeadOf(file) is var head && (JsonSheets.IsJson(file)
        ? head.Has("\"radiation_db\"") || head.Has("\"tmy_hourly\"")
        : (head.Has(LatitudeLabel) && head.Has("Elevation (m)"))
        || (head.Begins("time") && head.Has("WS10m") && (head.Has("H_sun") || head.Has("Gb(n)"))));

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        if (JsonSheets.IsJson(options.File)) return JsonSheets.Read(request.Input, "PVGIS", root => ReadJson(root, options, request));

        var sheet = Sheet.Of(options);
        var table = new SheetTable(
            sheet, options, sheet.RequiredRow(cell => Heading.Fold(cell) is "time" or "timeutc", "hourly rows under a column 'time'"));
        string title = table.Title;
        var header = new Convention("pvgis")
        {
            Latitude = title.NumberAfter(LatitudeLabel),
            Longitude = title.NumberAfter("Longitude (decimal degrees)"),
            CapacityKw = title.NumberAfter("(kWp)"),
        };
        return Read(table, request, header, title.NumberAfter(OffsetLabel), title.NumberAfter("Slope"));
    }

    private static Recording ReadJson(JsonElement root, SheetOptions options, SeriesRequest request)
    {
        var (inputs, outputs) = (root.GetProperty("inputs"), root.GetProperty("outputs"));
        var rows = (outputs.At("tmy_hourly") ?? outputs.GetProperty("hourly")).EnumerateArray().Select(row => ((string?)null, row));
        var header = new Convention("pvgis")
        {
            Latitude = inputs.NumberAt("location", "latitude"),
            Longitude = inputs.NumberAt("location", "longitude"),
            CapacityKw = inputs.NumberAt("pv_module", "peak_power"),
        };
        var table = new SheetTable(JsonSheets.FromRecords(options.File, rows), options, headerRow: 0);
        return Read(table, request, header, inputs.NumberAt("location", "irradiance_time_offset"),
            inputs.NumberAt("mounting_system", "fixed", "slope", "value"));
    }

    private static Recording Read(SheetTable table, SeriesRequest request, Convention header, double? offsetHours, double? slope)
    {
        if (offsetHours is < -1 or > 1)
            throw table.Error(-1, -1, "the irradiance time offset in its header cannot be right; download the file again");
        var plane = ColumnSum.Of(table, null, "G(i)") ?? ColumnSum.Of(table, null, "Gb(i)", "Gd(i)", "Gr(i)");
        if (plane is not null && request is { Channel: null, Input.Columns.Ghi: null } or { Channel: null, Input.Columns: null })
        {
            table.Notes.Add(slope == 0 && plane.Columns.Count == 1
                ? "its irradiance is for level modules; to tilt them, set columns: { ghi: G(i) }"
                : $"its irradiance is already on the plane chosen in PVGIS{(slope is null ? "" : $", tilted by {slope}°")}");
        }
        var recording = Extraction.Read(table, request, header with
        {
            Position = StampPosition.Start,
            ClockOffsetHours = 0,
            Sums = new()
            {
                [Channel.PlaneIrradiance] = plane,
                [Channel.OutputPerKw] = header.CapacityKw is null ? null : ColumnSum.Of(table, "W", "P")
            },
        });
        if (recording.Starts is not [var first, ..] starts || request.Input.StampedAt is not null) return recording;

        // An hourly series has the instant in its stamps; a typical year has whole hours, and the instant in its header.
        return recording with
        {
            Starts = [.. starts.Select(start => start.AddMinutes(-start.Minute))],
            SunMinutes = first.Minute + (60 * offsetHours ?? (first.Minute == 0 && plane is null ? UsualSunMinutes : 0)),
        };
    }
}
