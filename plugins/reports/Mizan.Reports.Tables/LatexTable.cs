using System.Text;
using static System.FormattableString;

namespace Mizan.Reports;

/// <summary>A table as floats that need the booktabs package and nothing else. One too wide or long for a page comes in parts.</summary>
internal static class LatexTable
{
    /// <summary>
    /// The letters of small type that a line of the article class holds, less what its columns' margins take beyond two each.
    /// </summary>
    private const int LettersAcross = 72;
    private const int LinesDown = 40;
    private const double EmsPerLetter = 0.5;

    public static string Write(Table table, TableText text)
    {
        var tex = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
        int part = 0;
        foreach (var columns in text.Split(LettersAcross))
        {
            int[] widths = Widths(text, columns);
            foreach (var rows in Pages(text, columns, widths))
            {
                // TeX holds only so many floats back for later pages.
                if (++part % 8 == 0) tex.Append("\\clearpage\n");
                tex.Append("\\begin{table}[htbp]\n\\centering\n").Append(part == 1
                    ? $"\\caption{{{LatexText.Of($"{table.Title}. {table.Caption}".TrimEnd())}}}\n\\label{{tab:{table.Id}}}\n"
                    : $"{{\\small {LatexText.Of(table.Title)} (continued)\\par}}\n");
                tex.Append("\\smallskip\\small\\setlength{\\tabcolsep}{4pt}\n");
                Tabular(tex, table, text, columns, widths, rows);
                tex.Append("\\end{table}\n");
            }
        }
        return tex.ToString();
    }

    private static void Tabular(StringBuilder tex, Table table, TableText text, IReadOnlyList<int> columns, int[] widths, List<int> rows)
    {
        var formats = columns.Select((column, i) =>
            text.IsNumeric(column) ? "r" : widths[i] >= text.FullWidth(column) ? "l" : Invariant($"p{{{EmsPerLetter * widths[i]}em}}"));
        tex.Append("\\begin{tabular}{").AppendJoin("", formats).Append("}\n\\toprule\n");
        Row(columns.Select((column, i) => Heading(text.Headings[column], widths[i], text.IsNumeric(column) ? 'r' : 'l')));
        tex.Append("\\midrule\n");
        foreach (int row in rows) Row(columns.Select(column => Field(table.Rows[row][column], text.Rows[row][column])));
        tex.Append("\\bottomrule\n\\end{tabular}\n");

        void Row(IEnumerable<string> fields) => tex.AppendJoin(" & ", fields).Append(" \\\\\n");
    }

    /// <summary>What is left of the line goes to the texts that would wrap.</summary>
    private static int[] Widths(TableText text, IReadOnlyList<int> columns)
    {
        int spare = Math.Max(0, LettersAcross + 2 - columns.Sum(column => text.LeastWidth(column) + 2));
        int wrapping = Math.Max(1, columns.Count(column => text.FullWidth(column) > text.LeastWidth(column)));
        return [.. columns.Select(
            column => text.LeastWidth(column) + (spare / (text.FullWidth(column) > text.LeastWidth(column) ? wrapping : columns.Count)))];
    }

    private static IEnumerable<List<int>> Pages(TableText text, IReadOnlyList<int> columns, int[] widths)
    {
        int lines = 0;
        return text.Rows.Select((row, index) =>
            (Index: index, Page: (lines += columns.Select((column, i) => 1 + ((row[column].Length - 1) / widths[i])).Max()) / LinesDown))
            .GroupBy(row => row.Page, row => row.Index).Select(page => page.ToList());
    }

    private static string Heading(string heading, int width, char alignment)
    {
        List<string> lines = [];
        foreach (string word in heading.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= Math.Max(width, 8)) lines[^1] += " " + word;
            else lines.Add(word);
        }
        string stacked = string.Join(@"\\", lines.Select(LatexText.Of));
        return lines.Count == 1 ? stacked : $"\\begin{{tabular}}[b]{{@{{}}{alignment}@{{}}}}{stacked}\\end{{tabular}}";
    }

    private static string Field(Cell cell, string shown)
    {
        string tex = cell.Number is null || cell.Text is not null ? LatexText.Of(shown) : LatexText.OfNumber(shown);
        if (cell.IsBold)
            tex = $"\\textbf{{{(tex.Contains('$', StringComparison.Ordinal) ? "\\boldmath" + (tex[0] == '$' ? "" : " ") : "")}{tex}}}";
        return cell.Superscript is null ? tex : $"{tex}\\rlap{{\\textsuperscript{{{LatexText.Of(cell.Superscript)}}}}}";
    }
}
