namespace Mizan.Data;

/// <summary>Any table that no format claims: a meter's export, a spreadsheet, a bare column.</summary>
[SeriesSource("table", "Delimited text or a workbook: named columns, or one bare column")]
internal sealed class PlainTable : ISeriesSource
{
    public bool IsFallback => true;

    public bool Recognises(DataFile file) => true;

    public InputTable ReadTable(TableInput input)
    {
        var options = SheetOptions.Of(input);
        return new SheetTable(Sheet.Of(options), options);
    }

    public Recording Read(SeriesRequest request)
    {
        var options = SheetOptions.Of(request.Input);
        var table = new SheetTable(Sheet.Of(options), options);
        if (request.Input.Column is null && DayRows.Unfold(table) is { } unfolded) table = unfolded;
        var recording = WithEmptyLines(Extraction.Read(table, request, new("table") { HasKnownUnits = false }));

        if (request is not { Channel: Channel.Load, Input.Unit: null } || recording.Units[Channel.Load] != "") return recording;
        if (Heading.WordsOf(table.Title).Where(word => word is "w" or "wh" or "kw" or "kwh" or "mw" or "mwh" or "watts").Distinct()
            .ToList() is not [var unit] || unit == "kw") return recording;
        // A title may as well speak of the site's size or its yearly total.
        return unit == "kwh" && recording.StepMinutes == 60
            ? recording
            : recording with
            {
                Warnings = [.. recording.Warnings,
            $"its title speaks of {unit.Replace('w', 'W').Replace('m', 'M')}, but its column has no unit; set unit"]
            };
    }

    /// <summary>In a bare column, a missing value leaves an empty line. They are taken so where only then the days are whole.</summary>
    private static Recording WithEmptyLines(Recording recording)
    {
        if (recording is not { Starts: null, Lines: [var first, .., var last] lines } || lines.Count % 24 == 0
            || (last - first + 1) % 24 != 0 || last - first > 2 * lines.Count)
            return recording;
        return recording with
        {
            Lines = [.. Enumerable.Range(first, last - first + 1)],
            Channels = recording.Channels.ToDictionary(channel => channel.Key, channel =>
            {
                double[] values = [.. Enumerable.Repeat(double.NaN, last - first + 1)];
                for (int row = 0; row < lines.Count; row++) values[lines[row] - first] = channel.Value[row];
                return values;
            }),
        };
    }
}
