using System.Text.Json;

namespace Mizan.Data;

/// <summary>NASA POWER: hours stamped at their start, or days and months, from whose means a synthetic year is made.</summary>
[SeriesSource("nasa-power", "NASA POWER point data, as CSV or JSON: hourly, or daily and monthly for a synthetic year")]
internal sealed class NasaPower : ISeriesSource
{
    [Inline]
    public Variability? Variability { get; init; }

    public bool Recognises(DataFile file) => Sheet.HeadOf(file) is var head && (JsonSheets.IsJson(file)
        ? head.Has("\"geometry\"") && head.Has("\"parameter\"")
        : head.Has("BEGIN HEADER") || (head.Has("NASA/POWER") && head.Has("Parameter(s)")));

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        if (JsonSheets.IsJson(options.File)) return JsonSheets.Read(request.Input, "NASA POWER", root => ReadJson(root, options, request));

        var sheet = Sheet.Of(options);
        int header = sheet.RequiredRow(cell => Heading.Fold(cell) is "year" or "parameter", "the columns below its header");
        string[] lines = [.. Enumerable.Range(0, header).Select(sheet.TextOf)];
        string title = string.Join('\n', lines);
        if (sheet.CellsOf(header).Any(cell => Heading.Fold(cell) == "lat") && title.Has("Regional"))
            throw new InputException(sheet.File, 0, 0, "it holds a region; download a single point");
        var place = Place(title.NumberAfter("Latitude"), title.NumberAfter("Longitude"), isUtc: title.Has("in UTC"));

        var table = new SheetTable(sheet, options, header, (_, name) => new(name, UnitOf(name)));
        if (table.FindColumn("HR") >= 0) return ReadHours(table, request, place);
        return MonthlyMeans.ToYear(table.FindColumn("PARAMETER") >= 0 ? MonthlyMeans.OfMonths(table, UnitOf) : table, request, place,
            Variability);

        // Each parameter has a line of legend that ends in its unit.
        string UnitOf(string parameter) =>
            Array.Find(lines, line => line.Begins($"{parameter} ")) is { } legend && legend.LastIndexOf('(') is >= 0 and var open
            ? Spelt(legend[(open + 1)..].Trim(')', ' '))
            : "";
    }

    private Recording ReadJson(JsonElement root, SheetOptions options, SeriesRequest request)
    {
        var point = root.GetProperty("geometry").GetProperty("coordinates");
        var place = Place(point[1].GetDouble(), point[0].GetDouble(), isUtc: root.At("header", "time_standard")?.ToString() == "UTC");
        var parameters = root.GetProperty("properties").GetProperty("parameter").EnumerateObject().ToList();
        var keys = parameters.First().Value.EnumerateObject().Select(entry => entry.Name).ToList();
        bool isHourly = keys.First().Length == 10;
        // Keys are yyyyMMddHH, yyyyMMdd, yyyyMM or JAN; month 13 and ANN are the year's mean.
        List<(string, List<string>)> columns =
        [
            isHourly ? ("time", keys)
                : ("month", keys.ConvertAll(key => key.Length >= 6 ? key[4..6] : $"{CalendarWords.MonthOf(key.ToLowerInvariant())}")),
            .. parameters.Select(parameter =>
            (parameter.Name, parameter.Value.EnumerateObject().Select(entry => entry.Value.ToString()).ToList())),
        ];
        var sheet = JsonSheets.FromColumns(options.File, columns);
        var table = new SheetTable(sheet, options, 0,
            (_, name) => new(name, Spelt(root.At("parameters", name, "units")?.ToString() ?? "")));
        return isHourly ? ReadHours(table, request, place) : MonthlyMeans.ToYear(table, request, place, Variability);
    }

    private Recording ReadHours(SheetTable table, SeriesRequest request, Convention place) => Variability is null
        ? Extraction.Read(table, request, place)
        : throw new InputException(this, null, "the file is hourly, so no year is drawn at random; remove the options of that");

    /// <summary>POWER's local solar time is that of the 15° band of longitude in which the point lies.</summary>
    private static Convention Place(double? latitude, double? longitude, bool isUtc) => new("nasa-power")
    {
        Position = StampPosition.Start,
        ClockOffsetHours = isUtc ? 0 : longitude is double east ? Math.Round(east / 15, MidpointRounding.AwayFromZero) : null,
        Latitude = latitude,
        Longitude = longitude,
        IsFill = (_, number) => number <= -99,
    };

    /// <summary>The agricultural community's hourly files leave out the square metre.</summary>
    private static string Spelt(string unit) => unit == "MJ/hr" ? "MJ/m2/hr" : unit;
}
