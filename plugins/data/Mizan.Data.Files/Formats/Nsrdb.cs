namespace Mizan.Data;

/// <summary>SAM's CSV, in which the NSRDB is served: a row of names and a row of facts on the place, then named columns.</summary>
[SeriesSource("nsrdb", "The National Solar Radiation Database, and other weather in the CSV format of SAM")]
internal sealed class Nsrdb : ISeriesSource
{
    private static readonly string[] Latitudes = ["latitude", "lat"];
    private static readonly string[] Longitudes = ["longitude", "lon", "long", "lng"];
    private static readonly string[] Zones = ["timezone", "tz"];

    public bool Recognises(DataFile file)
    {
        var lines = Sheet.HeadOf(file).Split(['\r', '\n'], 12, StringSplitOptions.RemoveEmptyEntries).SkipLast(1).ToList();
        int facts = lines.FindIndex(line => line.Split(',', ';', '\t').Select(Heading.Fold).ToList() is var keys
            && keys.Exists(Latitudes.Contains) && keys.Exists(Zones.Contains));
        return facts >= 0 && lines.Skip(facts + 2)
            .Any(line => Heading.WordsOf(line) is var words && words.Contains("day") && (words.Contains("hour") || words.Contains("hr")));
    }

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        var sheet = Sheet.Of(options);
        int names = Enumerable.Range(0, Math.Clamp(sheet.Rows - 3, 0, 12))
            .FirstOrDefault(row => sheet.CellsOf(row).Any(cell => Latitudes.Contains(Heading.Fold(cell))), -1);
        if (names < 0) throw new InputException(sheet.File, 0, 0,
            "it lacks the two rows that give its place, or the rows below them; download the file again");
        string[] keys = Array.ConvertAll(sheet.CellsOf(names), Heading.Fold);
        int header = Enumerable.Range(names + 2, Math.Min(sheet.Rows - names - 2, 10))
            .FirstOrDefault(row => Heading.WordsOf(sheet.TextOf(row)).Contains("day"), names + 2);
        var table = new SheetTable(sheet, options, header);

        double zone = Fact(Zones, "time zone");
        // The database's own wind is MERRA-2's at 2 m. TMY2 and TMY3 stations in the same format measured at 10 m.
        bool isSatellite = Text("source").Begins("NSRDB") || keys.Contains("localtimezone");
        if (isSatellite && request is { Channel: null or Channel.WindSpeed, Input.WindHeightM: null }
            && table.FindColumn("Wind Speed") >= 0)
            table.Notes.Add("its wind is taken as at 2 m, as the NSRDB gives it; set wind_height_m if it is not");
        double longitude = Fact(Longitudes, "longitude");
        return WithGlobal(Extraction.Read(table, request, new("nsrdb")
        {
            Position = PositionOf(table, isSatellite),
            ClockOffsetHours = zone,
            UtcOffsetHours = HeaderText.NumberOf(Text("localtimezone")) ?? (zone == 0 && Math.Abs(longitude) > 25 ? null : zone),
            Latitude = Fact(Latitudes, "latitude"),
            Longitude = longitude,
            WindHeightM = isSatellite ? 2 : Text("source").Begins("TMY") ? 10 : null,
        }));

        double Fact(string[] spellings, string what) => sheet.Required(names + 1, Array.FindIndex(keys, spellings.Contains), what);

        string Text(string key) => Array.IndexOf(keys, key) is >= 0 and var column ? sheet[names + 1, column].ToString() : "";
    }

    /// <summary>SAM asks for only two of the three irradiances; global is diffuse + direct × cos(zenith).</summary>
    private static Recording WithGlobal(Recording recording)
    {
        var channels = recording.Channels.ToDictionary();
        if (channels.ContainsKey(Channel.Ghi) || !channels.TryGetValue(Channel.Dni, out double[]? direct)
            || !channels.TryGetValue(Channel.Dhi, out double[]? diffuse)
            || recording is not { Starts: { } starts, Latitude: double north, Longitude: double east, ClockOffsetHours: double clock })
        {
            return recording;
        }
        double toInstant = (recording.SunMinutes ?? (recording.StepMinutes / 2.0)) - (60 * clock);
        channels[Channel.Ghi] = [.. starts.Select((start, row) =>
            diffuse[row] + (direct[row] * Math.Max(SunPosition.At(start.AddMinutes(toInstant), north, east).Up, 0)))];
        return recording with
        {
            Channels = channels,
            Notes = [.. recording.Notes, "its global irradiance is made from direct and diffuse"]
        };
    }

    /// <summary>A row with a minute is a reading at that instant; one without stands for the hour that it starts.</summary>
    private static StampPosition PositionOf(SheetTable table, bool isSatellite)
    {
        int minute = table.FindColumn("minute", "min");
        if (minute < 0) return StampPosition.Start;
        bool isOnTheHour = Enumerable.Range(0, Math.Min(table.Rows, 4)).All(row => table.Number(row, minute) == 0);
        return isOnTheHour && !isSatellite ? StampPosition.Start : StampPosition.Middle;
    }
}
