using System.Text;

namespace Mizan.Reports;

[Report("tables", "Every table as LaTeX (booktabs), Markdown and CSV, in tables/")]
internal sealed class TablesReport : IReport
{
    public IEnumerable<ReportFile> Render(ReportDocument document)
    {
        foreach (var section in document.Sections)
        {
            foreach (var table in section.Tables
                .Select(table => section.Case is null ? table : table with { Title = $"{table.Title} ({section.Case})" }))
            {
                var text = new TableText(table);
                yield return new($"tables/{table.Id}.tex", Encoding.UTF8.GetBytes(LatexTable.Write(table, text)));
                yield return new($"tables/{table.Id}.md", Encoding.UTF8.GetBytes(MarkdownTable.Write(table, text)));
                yield return new($"tables/{table.Id}.csv", Encoding.UTF8.GetBytes(CsvTable.Write(table)));
            }
        }
    }
}
