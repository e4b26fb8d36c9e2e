using System.Buffers;
using System.Runtime.CompilerServices;

namespace Mizan.Data;

/// <summary>The trimmed cells of a file's non-empty rows. They share one buffer: a year of minutes has a million of them.</summary>
internal sealed class Sheet(DataFile file, int expectedLetters = 256, int expectedRows = 0)
{
    private const int HeadBytes = 16_384;
    private const int MostColumns = 16_384;

    /// <summary>A file lives as long as its study, which may ask for several of its columns.</summary>
    private static readonly ConditionalWeakTable<DataFile, Dictionary<(string?, Separator?), Sheet>> Parsed = [];
    private static readonly ConditionalWeakTable<DataFile, string> Heads = [];

    private readonly ArrayBufferWriter<char> letters = new(Math.Max(expectedLetters, 1));
    private readonly List<int> cellEnds = new(2 * expectedRows) { 0 };
    private readonly List<int> rowEnds = new(expectedRows) { 0 };
    private readonly List<int> lines = new(expectedRows);

    public DataFile File => file;

    /// <summary>What stood between the cells; null for a workbook or JSON, whose numbers have a decimal point.</summary>
    public Separator? Separator { get; init; }

    public List<string> Notes { get; } = [];

    public int Rows => lines.Count;

    public ReadOnlySpan<char> this[int row, int column]
    {
        get
        {
            int cell = rowEnds[row] + column;
            return cell < rowEnds[row + 1] ? letters.WrittenSpan[cellEnds[cell]..cellEnds[cell + 1]] : [];
        }
    }

    /// <exception cref="InputException">The file is no table, or an option does not fit it.</exception>
    public static Sheet Of(SheetOptions options)
    {
        var known = Parsed.GetOrCreateValue(options.File);
        lock (known)
        {
            if (known.TryGetValue((options.Sheet, options.Separator), out var sheet)) return sheet;
            return known[(options.Sheet, options.Separator)] = Workbook.Holds(options.File)
                ? Workbook.Read(options)
                : DelimitedText.Read(options);
        }
    }

    /// <summary>The start of a file as text, by which formats are recognised; for a workbook, its first rows.</summary>
    public static string HeadOf(DataFile file) => Heads.GetValue(file, static file =>
    {
        if (!Workbook.Holds(file))
        {
            var head = new DataFile(file.Name, file.Bytes[..Math.Min(file.Bytes.Length, HeadBytes)]);
            return FullWidth.Narrowed(head.ReadText()).TrimStart();
        }
        try
        {
            var sheet = Of(new(file, file));
            return string.Join('\n', Enumerable.Range(0, Math.Min(sheet.Rows, 60)).Select(sheet.TextOf));
        }
        catch (InputException)
        {
            // The reader of plain tables meets the same fault, and reports it.
            return "";
        }
    });

    /// <summary>The number of cells up to the row's last that is not empty.</summary>
    public int Width(int row) => rowEnds[row + 1] - rowEnds[row];

    /// <summary>The row's line in the file, from 1; 0 where lines say nothing.</summary>
    public int Line(int row) => lines[row];

    public string[] CellsOf(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => this[row, column].ToString())];

    public string TextOf(int row) => string.Join(',', CellsOf(row));

    /// <summary>The first of the top rows with a cell that passes a test, or −1.</summary>
    public int FindRow(Func<string, bool> test) =>
        Enumerable.Range(0, Math.Min(Rows, 300)).FirstOrDefault(row => CellsOf(row).Any(test), -1);

    public void Add(ReadOnlySpan<char> cell)
    {
        if (cellEnds.Count - rowEnds[^1] > MostColumns)
            throw new InputException(file, 0, 0, $"a row has over {MostColumns:N0} cells; give a series as a column, one value to a line");
        letters.Write(cell.Trim().Trim("\uFEFF\u200B\u001A\0"));
        cellEnds.Add(letters.WrittenCount);
    }

    public void EndRow(int line)
    {
        while (cellEnds.Count - 1 > rowEnds[^1] && cellEnds[^1] == cellEnds[^2]) cellEnds.RemoveAt(cellEnds.Count - 1);
        if (cellEnds.Count - 1 == rowEnds[^1]) return;
        rowEnds.Add(cellEnds.Count - 1);
        lines.Add(line);
    }

    public void AddRow(IEnumerable<string> cells, int line = 0)
    {
        foreach (string cell in cells) Add(cell);
        EndRow(line);
    }
}

/// <summary>What a series and a table both may say of their file.</summary>
/// <param name="Owner">The input at which errors about these options are placed.</param>
/// <param name="File">The file.</param>
internal sealed record SheetOptions(object Owner, DataFile File)
{
    public string? Sheet { get; init; }

    public Separator? Separator { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public static SheetOptions Of(TableInput input) =>
        new(input, input.File) { Sheet = input.Sheet, Separator = input.Separator, DecimalMark = input.DecimalMark };

    public static SheetOptions Of(SeriesInput input) =>
        new(input, input.File ?? throw new InputException(input, null, "'file' is missing; this type of source reads one"))
        {
            Sheet = input.Sheet,
            Separator = input.Separator,
            DecimalMark = input.DecimalMark,
        };
}
