namespace Mizan.Data;

/// <summary>Finds what stands between the cells of delimited text.</summary>
internal static class SeparatorSearch
{
    private const int LinesSampled = 400;

    public static char LetterOf(Separator separator) => separator switch
    {
        Separator.Comma => ',',
        Separator.Semicolon => ';',
        Separator.Tab => '\t',
        Separator.Pipe => '|',
        Separator.Space => ' ',
        _ => '\u001F',
    };

    public static Separator Find(string text, List<string> notes)
    {
        List<string> lines = [];
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (!line.IsWhiteSpace() && line[0] != '#') lines.Add(line[..Math.Min(line.Length, 4000)].ToString());
            if (lines.Count == LinesSampled) break;
        }
        // Titles and legends are prose, and say little of the rows' separator.
        var rows = lines.FindAll(line => line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter));
        if (rows.Count == 0) rows = lines;

        // The comma comes last, since it also stands within numbers.
        foreach (var separator in (ReadOnlySpan<Separator>)[Separator.Tab, Separator.Semicolon, Separator.Pipe])
        {
            char letter = LetterOf(separator);
            if (MostHave(rows, letter) && !(MostHave(rows, ',') && rows.TrueForAll(row => OnlyPads(row, letter)))) return separator;
        }

        bool areNumbers = 2 * rows.Count(row => NumberText.IsNumber(row.AsSpan().Trim())) > rows.Count;
        if (areNumbers && rows.Exists(row => row.Contains(','))) return CommaOrDecimals(lines, rows, notes);
        if (areNumbers) return HasRunningIndex(rows, ' ') ? Separator.Space : Separator.None;
        bool spacesPartNumbers = MostHave(rows, ' ') && rows.TrueForAll(row => !row.Contains(", ") && !row.Contains(" ,"))
            && 2 * rows.Count(row =>
            row.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] cells && Array.TrueForAll(cells, IsValue)) > rows.Count;
        return spacesPartNumbers && !(MostHave(rows, ',') && lines.Except(rows).Any(line => line.Contains(',')))
            ? Separator.Space
            : Separator.Comma;

        static bool IsValue(string cell) => NumberText.IsNumber(cell) || StampText.TryParse(cell, out _);
    }

    /// <summary>Lines such as <c>12,5</c> are two columns, or one with a decimal comma or thousands marks.</summary>
    private static Separator CommaOrDecimals(List<string> lines, List<string> rows, List<string> notes)
    {
        if (HasRunningIndex(rows, ',')) return Separator.Comma;
        string? header = lines.TakeWhile(line => !NumberText.IsNumber(line.AsSpan().Trim())).LastOrDefault();
        if (header is not null && Count(header, ',') > 0 && !Heading.IsUnit(header[(header.LastIndexOf(',') + 1)..].Trim()))
            return Separator.Comma;
        if (header is null || header.Contains(','))
            notes.Add($"lines such as '{rows.Find(row => row.Contains(','))?.Trim()}' are taken as one number; set separator: comma if "
                + "they are two");
        return Separator.None;
    }

    private static bool HasRunningIndex(List<string> rows, char letter)
    {
        int counted = 0;
        for (int row = 1; row < rows.Count; row++)
            if (Lead(rows[row]) is int index && index - 1 == Lead(rows[row - 1])) counted++;
        return rows.Count > 2 && counted >= 0.9 * (rows.Count - 1);

        int? Lead(string row) => row.Trim().Split(letter) is [var first, _, ..] && int.TryParse(first, out int number) ? number : null;
    }

    /// <summary>Whether the letter stands only beside commas, as a tab that lines up columns does.</summary>
    private static bool OnlyPads(string row, char letter) =>
        letter == '\t' && row.Split(',') is [_, _, ..] cells && Array.TrueForAll(cells, cell => !cell.Trim().Contains(letter))
            && row.Trim().Contains(letter);

    private static bool MostHave(List<string> rows, char letter) =>
        2 * rows.Count(row => Count(letter == ' ' ? row.Trim() : row, letter) > 0) > rows.Count;

    private static int Count(string line, char letter)
    {
        int count = 0;
        bool isQuoted = false;
        foreach (char each in line)
        {
            if (each == '"') isQuoted = !isQuoted;
            else if (each == letter && !isQuoted) count++;
        }
        return count;
    }
}
