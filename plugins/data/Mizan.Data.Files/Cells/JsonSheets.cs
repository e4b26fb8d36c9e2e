using System.Text.Json;

namespace Mizan.Data;

/// <summary>Lays JSON out as a sheet, so that a format's JSON and its CSV go the same way.</summary>
internal static class JsonSheets
{
    public static bool IsJson(DataFile file) => Sheet.HeadOf(file) is ['{', ..];

    /// <summary>Gives a file's JSON to a reader that takes its layout for granted.</summary>
    /// <exception cref="InputException">It is not JSON, or not of that layout.</exception>
    public static Recording Read(SeriesInput input, string format, Func<JsonElement, Recording> read)
    {
        var options = SheetOptions.Of(input);
        if (input.Sheet is not null || input.Separator is not null || input.DecimalMark is not null)
            throw new InputException(input, null,
                $"{options.File.Name} is JSON, which has no sheet, separator or decimal_mark; remove them");
        try
        {
            using var document = JsonDocument.Parse(options.File.ReadText());
            return read(document.RootElement);
        }
        catch (JsonException error)
        {
            throw new InputException(options.File, (int)(error.LineNumber ?? -1) + 1, (int)(error.BytePositionInLine ?? -1) + 1,
                "the JSON is broken or cut short here; download the file again");
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException
            or IndexOutOfRangeException)
        {
            throw new InputException(options.File, 0, 0,
                $"the JSON lacks a part that {format} writes; download the file again, with hourly values");
        }
    }

    /// <summary>The member at a path, or null.</summary>
    public static JsonElement? At(this JsonElement element, params ReadOnlySpan<string> path)
    {
        foreach (string name in path)
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out element)) return null;
        return element;
    }

    public static double? NumberAt(this JsonElement element, params ReadOnlySpan<string> path) =>
        NumberText.TryParse(element.At(path)?.ToString(), DecimalMark.Point, out double number) ? number : null;

    /// <summary>A row for each object; a key beside it, if any, goes into a first column of times.</summary>
    public static Sheet FromRecords(DataFile file, IEnumerable<(string? Key, JsonElement Fields)> records)
    {
        var sheet = new Sheet(file);
        string[]? names = null;
        foreach (var (key, fields) in records)
        {
            if (names is null)
            {
                names = [.. fields.EnumerateObject().Select(field => field.Name)];
                sheet.AddRow(key is null ? names : ["time", .. names]);
            }
            if (key is not null) sheet.Add(key);
            sheet.AddRow(names.Select(name => fields.At(name)?.ToString() ?? ""));
        }
        return sheet;
    }

    public static Sheet FromColumns(DataFile file, IReadOnlyList<(string Name, List<string> Cells)> columns)
    {
        if (columns.Select(column => column.Cells.Count).Distinct().ToList() is not [int rows])
            throw new InputException(file, 0, 0, "its series are missing or differ in length; download the file again");
        var sheet = new Sheet(file);
        sheet.AddRow(columns.Select(column => column.Name));
        for (int row = 0; row < rows; row++) sheet.AddRow(columns.Select(column => column.Cells[row]));
        return sheet;
    }
}
