using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Mizan.Data;

/// <summary>Splits text into cells.</summary>
internal static class DelimitedText
{
    /// <summary>Two years of minutes. More lines than this may well be empty ones, for which no room should be set aside.</summary>
    private const int MostRowsExpected = 1 << 20;

    public static Sheet Read(SheetOptions options)
    {
        var file = options.File;
        if (options.Sheet is not null)
            throw new InputException(options.Owner, nameof(options.Sheet), $"{file.Name} is text, not a workbook; remove it");
        string text = FullWidth.Narrowed(file.ReadText());
        if (WhatElse(file, text) is { } other) throw new InputException(file, 0, 0, other);

        List<string> notes = [];
        var separator = options.Separator ?? SeparatorSearch.Find(text, notes);
        int rows = Math.Min(text.AsSpan().Count('\n') + 2, MostRowsExpected);
        var sheet = new Sheet(file, text.Length, rows) { Separator = separator };
        sheet.Notes.AddRange(notes);
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = SeparatorSearch.LetterOf(separator).ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = separator is Separator.Space or Separator.Tab ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == Separator.Space ? [] : [' '],
            ExceptionMessagesContainRawData = false,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            for (int column = 0; column < parser.Count; column++)
            {
                string cell = parser[column];
                if (cell.Length > 500 && cell.AsSpan().ContainsAny('\r', '\n'))
                    throw new InputException(file, line, column + 1, "a quotation mark opens here and is not closed; close or remove it");
                if (cell.Length > 0 || separator != Separator.Space) sheet.Add(cell);
            }
            sheet.EndRow(line);
        }
        return sheet;
    }

    /// <summary>Why a file is no table at all, or null.</summary>
    private static string? WhatElse(DataFile file, string text) => text.AsSpan().TrimStart() switch
    {
        [] => "the file is empty",
        _ when file.Bytes.Span is [0x1F, 0x8B, ..] => "the file is compressed; unpack it first",
        ['<', ..] => "the file is a web page or XML, as a failed download is; download it again, as CSV",
        ['{', ..] or ['[', '{' or '[' or '\r' or '\n', ..] => "the file is JSON of no layout that is known here; save it as CSV",
        var start when start[..Math.Min(start.Length, 1000)].TrimEnd('\0').Contains('\0') || start.StartsWith("%PDF") =>
            "the file is neither text nor a workbook; save it as CSV or xlsx",
        _ => null,
    };
}
