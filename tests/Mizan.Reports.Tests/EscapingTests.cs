using System.Xml.Linq;
using static Mizan.Reports.Tests.Samples;

namespace Mizan.Reports.Tests;

internal sealed class EscapingTests
{
    private static readonly Lazy<StudyResult> Result = new(() => Run(Village, AwkwardSettings));

    [Test]
    public void Labels_stay_text_in_every_file()
    {
        using var folder = Render(Result.Value);
        string Read(string path) => File.ReadAllText(folder[path]);

        Assert.That(Read("report.html"),
            Does.Not.Contain("<b id=x>").And.Not.Contain("<i>$").And.Contain("&lt;b id=x&gt;a_b &amp; 5% &lt;/script&gt;"));
        Assert.That(Read("tables/comparison.csv"), Does.Contain($"\n\"'{Awkward.Replace("\"", "\"\"")}\","));
        Assert.That(Read("tables/comparison.md"), Does.Contain(@"\<b id=x\>a_b \& 5% \</script\> \[red\]\$x^{2}\$ \\input{z} \|\*\|"));
        Assert.That(Read("tables/comparison.tex"), Does.Contain(@"a\_b \& 5\%").And.Contain(@"\textbackslash{}input\{z\}"));
        var texts = XDocument.Load(folder["figures/convergence.svg"]).Descendants().Select(element => element.Value.Replace("\u2060", ""));
        Assert.That(texts, Has.Some.StartsWith("=1+1 <b id=x>a_b & 5%").And.Some.EqualTo("Net present cost (<i>$_{)"));
    }

    [Test]
    public void The_tables_compile_with_booktabs_alone()
    {
        string pdflatex = Tool("pdflatex");
        var document = Composer.Compose(Result.Value);
        Cell[][] letters = [.. Enumerable.Range(0, 0x180).Concat("–—‘’“”†‡•…‰€™≤≥−χΩ₂漢".Select(letter => (int)letter))
            .Select(code => (Cell[])[$"{(char)code}x", new() { Number = -1.5e-9 * code, IsBold = code % 2 == 0, Superscript = "*" }])];
        Table wide = new("wide", "Wide", [.. Enumerable.Repeat(new TableColumn("Long heading", "kW"), 30)],
            [[.. Enumerable.Repeat((Cell)1234567.0, 30)]]);
        using var folder = Render(document with
        {
            Sections =
                [.. document.Sections, new("more", "More") { Tables = [new("letters", "Letters", [new("[a]"), new("b")], letters), wide] }],
        });
        var inputs = Directory.GetFiles(folder["tables"], "*.tex").Select(path => $"\\input{{tables/{Path.GetFileName(path)}}}\n");
        folder.Write("paper.tex",
            $"\\documentclass{{article}}\\usepackage{{booktabs}}\\begin{{document}}\n{string.Concat(inputs)}\\end{{document}}");

        using var latex = new Child(
            pdflatex, ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"], folder.Folder);
        var finished = latex.Wait();
        Assert.That(finished.ExitCode, Is.Zero, finished.Output[^Math.Min(1500, finished.Output.Length)..]);
        Assert.That(finished.Output, Does.Not.Contain("Float too large"));
    }
}
