using System.Reflection;
using System.Runtime.Loader;
using System.Text;

namespace Mizan.Reports;

[Report("html", "report.html: one page with interactive charts that works offline")]
internal sealed class HtmlReport : IReport
{
    /// <summary>The browser itself then keeps the page from loading or sending anything.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:";

    public IEnumerable<ReportFile> Render(ReportDocument document)
    {
        using var page = new MemoryStream();
        var own = typeof(HtmlReport).Assembly;
        Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{Html.Text(document.Title)}</title>
            <style>

            """);
        Copy(own, "page.css");
        Write($"</style>\n</head>\n<body>\n{new PageBody(document).Write()}");
        if (document.Sections.Any(section => section.Charts.Count > 0))
        {
            // Assembly.Load would ask the host's context wherever the host has set one for reflection, as test runners do.
            var plotly = (AssemblyLoadContext.GetLoadContext(own) ?? AssemblyLoadContext.Default).LoadFromAssemblyName(new("Plotly.NET"));
            Write("<script>\n");
            foreach (string name in plotly.GetManifestResourceNames().Where(name => name.Contains(".min.js", StringComparison.Ordinal))
                .OrderDescending(StringComparer.Ordinal))
                Copy(plotly, name);
            Write("\n</script>\n");
        }
        Write("<script>\n");
        Copy(own, "page.js");
        Write("</script>\n</body>\n</html>\n");
        return [new("report.html", page.GetBuffer().AsMemory(0, (int)page.Length))];

        void Write(string text) => page.Write(Encoding.UTF8.GetBytes(text));

        void Copy(Assembly assembly, string name)
        {
            using var resource = assembly.GetManifestResourceStream(name)
                ?? throw new FileNotFoundException($"{assembly.GetName().Name} lacks {name}.");
            resource.CopyTo(page);
        }
    }
}
