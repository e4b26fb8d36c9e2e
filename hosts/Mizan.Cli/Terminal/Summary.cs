using Spectre.Console;

namespace Mizan.Cli;

/// <summary>Prints the headlines of a report for people. Users' text goes in as text, never as markup.</summary>
internal static class Summary
{
    private const int RedirectedWidth = 80;
    private const int LongestLine = 100;

    /// <summary>Of a sweep with more cases than this, only the overview is printed.</summary>
    private const int MostCases = 3;

    /// <param name="document">The report.</param>
    /// <param name="saidAlready">Warnings that were printed when the study was loaded.</param>
    public static void Print(ReportDocument document, IReadOnlyList<string> saidAlready)
    {
        // Left to itself, Spectre would colour the logs of build servers too.
        var ansi = Console.IsOutputRedirected ? AnsiSupport.No : AnsiSupport.Detect;
        var console = AnsiConsole.Create(new() { Ansi = ansi, Enrichment = new() { UseDefaultEnrichers = false } });
        int width = console.Profile.Width = Console.IsOutputRedirected ? RedirectedWidth : Math.Max(40, console.Profile.Width);

        Say(document.Title, new(decoration: Decoration.Bold | Decoration.Underline));
        Say(document.Subtitle, new(decoration: Decoration.Dim));
        bool showsCases = document.Sections.Select(section => section.Case).OfType<string>().Distinct().Count() <= MostCases;
        string? lastCase = null;
        foreach (var section in document.Sections.Where(section => section.Case is null || showsCases))
        {
            if (section.Case is not null && section.Case != lastCase)
                Paragraph(section.Case, new(decoration: Decoration.Bold | Decoration.Underline));
            lastCase = section.Case;
            Paragraph(section.Lead, TerminalTable.StyleOf(section.Tone, isBold: false));
            foreach (var table in section.Tables.Where(table => table.IsHeadline))
            {
                Paragraph(table.Title, new(decoration: Decoration.Bold));
                foreach (var (index, part) in TerminalTable.Parts(table, width).Index())
                {
                    if (index > 0) console.WriteLine();
                    console.Write(part);
                }
                Say(table.Caption, new(decoration: Decoration.Dim));
            }
            var warnings = section.Warnings.Except(saidAlready).ToList();
            if (warnings.Count > 0) console.WriteLine();
            foreach (string warning in warnings) Say($"! {warning}", new(Color.Olive));
            Paragraph(section.Conclusion, new(decoration: Decoration.Bold));
        }

        void Paragraph(string? text, Style style)
        {
            if (text is not null) console.WriteLine();
            Say(text, style);
        }

        void Say(string? text, Style style)
        {
            if (string.IsNullOrEmpty(text)) return;
            console.Profile.Width = Math.Min(width, LongestLine);
            console.Write(new Text(Messages.Plain(text), style));
            console.WriteLine();
            console.Profile.Width = width;
        }
    }
}
