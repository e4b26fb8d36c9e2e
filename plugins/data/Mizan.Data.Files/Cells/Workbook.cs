using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using ExcelDataReader;

namespace Mizan.Data;

/// <summary>Reads one sheet of an xlsx or xls workbook.</summary>
internal static class Workbook
{
    private const long MostBytesUnpacked = 200 << 20;

    /// <summary>A few cells at a sheet's far corner would otherwise take hours to reach.</summary>
    private const long MostCells = 100_000_000;

    public static bool Holds(DataFile file) => file.Bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Sheet Read(SheetOptions options)
    {
        var file = options.File;
        if (options.Separator is not null)
            throw new InputException(options.Owner, nameof(options.Separator), $"{file.Name} is a workbook; remove it");
        try
        {
            if (file.Bytes.Span[0] == 'P') CheckArchive(file);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(Open(file));
            List<string> names = [];
            List<(string Name, Sheet Cells)> sheets = [];
            do
            {
                names.Add(reader.Name);
                bool isWanted = options.Sheet is null
                    ? reader.VisibleState == "visible"
                    : reader.Name.Trim().Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);
                if (isWanted) sheets.Add((reader.Name, ReadCells(reader, file)));
            }
            while (reader.NextResult());
            if (options.Sheet is { } wanted && sheets.Count == 0)
                throw new InputException(options.Owner, nameof(options.Sheet),
                    $"{file.Name} has no sheet '{wanted}'; {Spelling.Suggest(wanted, names)}");
            return Choose(sheets.FindAll(sheet => sheet.Cells.Rows > 0), options);
        }
        // The library meets a damaged workbook with whatever exception the damage leads to.
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException(file, 0, 0,
                $"the workbook is damaged or has a password ({error.Message.Trim().TrimEnd('.')}); save it again, or as CSV");
        }
    }

    private static Sheet Choose(List<(string Name, Sheet Cells)> sheets, SheetOptions options)
    {
        if (sheets.Count == 0) throw new InputException(options.File, 0, 0, "the workbook is empty");
        if (sheets.Count == 1) return sheets[0].Cells;
        if (sheets.FindAll(sheet => HasNumbers(sheet.Cells)) is not [var (name, cells)])
        {
            throw new InputException(
                options.Owner, nameof(options.Sheet),
                    $"{options.File.Name} has several sheets; set sheet to one of {string.Join(", ", sheets.Select(sheet => sheet.Name))}");
        }
        cells.Notes.Add($"the sheet '{name}' is read, since no other holds a table of numbers");
        return cells;

        static bool HasNumbers(Sheet sheet) =>
            Enumerable.Range(0, Math.Min(sheet.Rows, 100))
                .Count(row => Array.Exists(sheet.CellsOf(row), cell => NumberText.IsNumber(cell))) > 3;
    }

    private static void CheckArchive(DataFile file)
    {
        using var archive = new ZipArchive(Open(file));
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostBytesUnpacked)
            throw new InputException(file, 0, 0, $"unpacked, the workbook is over the limit of {MostBytesUnpacked >> 20} MB");
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
            throw new InputException(file, 0, 0,
                "the file is an archive or a document, not an xlsx workbook; unpack it, or save it as xlsx or CSV");
    }

    private static MemoryStream Open(DataFile file) => MemoryMarshal.TryGetArray(file.Bytes, out var bytes) && bytes.Array is { } array
        ? new(array, bytes.Offset, bytes.Count, writable: false)
        : new(file.Bytes.ToArray());

    private static Sheet ReadCells(IExcelDataReader reader, DataFile file)
    {
        if ((long)reader.RowCount * reader.FieldCount > MostCells)
            throw new InputException(file, 0, 0,
                $"the sheet '{reader.Name}' spans over {MostCells:N0} cells; copy the table to a new workbook");
        var sheet = new Sheet(file);
        for (int line = 1; reader.Read(); line++)
        {
            for (int column = 0; column < reader.FieldCount; column++) sheet.Add(TextOf(reader.GetValue(column)));
            sheet.EndRow(line);
        }
        return sheet;
    }

    private static string? TextOf(object? value) => value switch
    {
        // A time of day alone is a date on the day before the calendar's first.
        DateTime { Year: < 1901 } time when time < new DateTime(1900, 1, 3) =>
            TextOf(time - new DateTime(1899, 12, time.Day == 30 ? 30 : 31)),
        DateTime time => time.AddMilliseconds(500).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeSpan span =>
            FormattableString.Invariant($"{(int)Math.Round(span.TotalMinutes) / 60}:{(int)Math.Round(span.TotalMinutes) % 60:00}"),
        string text => FullWidth.Narrowed(text),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
