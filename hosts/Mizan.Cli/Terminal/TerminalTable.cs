using Spectre.Console;

namespace Mizan.Cli;

/// <summary>Lays a table out for a terminal. One that is too wide comes in parts, so that no number is ever broken.</summary>
internal static class TerminalTable
{
    private const int Gap = 2;

    public static IEnumerable<Grid> Parts(Table table, int width)
    {
        var text = new TableText(table);
        return text.Split(width).Select(columns => Part(table, text, columns, width));
    }

    public static Style StyleOf(Tone tone, bool isBold) =>
        new(tone switch { Tone.Good => Color.Green, Tone.Bad => Color.Red, _ => Color.Default },
            decoration: isBold ? Decoration.Bold : Decoration.None);

    private static Grid Part(Table table, TableText text, IReadOnlyList<int> columns, int width)
    {
        int[] widths = Widths(text, columns, width);
        var grid = new Grid();
        foreach (var (i, column) in columns.Index())
        {
            var alignment = text.IsNumeric(column) ? Justify.Right : Justify.Left;
            grid.AddColumn(new GridColumn { Width = widths[i], Alignment = alignment, Padding = new(i == 0 ? 0 : Gap, 0, 0, 0) });
        }

        grid.AddRow([.. columns.Select(column => new Text(Messages.Plain(text.Headings[column])))]);
        grid.AddRow([.. widths.Select(letters => new Text(new('─', letters), new Style(decoration: Decoration.Dim)))]);
        bool[] isMarked = [.. table.Columns.Select((_, column) => table.Rows.Any(row => row[column].Superscript is not null))];
        foreach (var (cells, words) in table.Rows.Zip(text.Rows))
        {
            // A blank in place of the mark keeps the digits of a column in line.
            grid.AddRow([.. columns.Select(column => new Text(
                Messages.Plain(words[column] + (cells[column].Superscript ?? (isMarked[column] ? " " : ""))),
                StyleOf(cells[column].Tone, cells[column].IsBold)))]);
        }
        return grid;
    }

    private static int OnTwoLines(string heading) =>
        heading.Select((letter, i) => letter == ' ' ? Math.Max(i, heading.Length - i - 1) : heading.Length).DefaultIfEmpty().Min();

    /// <summary>What is left of the line goes to texts that would wrap, and then to headings.</summary>
    private static int[] Widths(TableText text, IReadOnlyList<int> columns, int width)
    {
        int[] widths = [.. columns.Select(text.LeastWidth)];
        int spare = width - widths.Sum() - (Gap * (columns.Count - 1));
        Widen(text.FullWidth);
        Widen(column => OnTwoLines(text.Headings[column]));
        if (columns.Select((column, i) => Math.Max(0, text.Headings[column].Length - widths[i])).Sum() <= spare)
            Widen(column => text.Headings[column].Length);
        // On a very narrow line even two columns may not fit, and the first gives way.
        if (spare < 0 && !text.IsNumeric(columns[0])) widths[0] = Math.Max(4, widths[0] + spare);
        return widths;

        void Widen(Func<int, int> wish)
        {
            foreach (var (i, column) in columns.Index())
            {
                int more = Math.Max(0, Math.Min(wish(column) - widths[i], spare));
                (widths[i], spare) = (widths[i] + more, spare - more);
            }
        }
    }
}
