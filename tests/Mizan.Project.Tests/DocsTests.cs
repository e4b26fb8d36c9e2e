using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace Mizan.Project.Tests;

/// <summary>The manual's commands run, its manifests load, its code is compiled and its links lead somewhere.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed partial class DocsTests
{
    private static IEnumerable<string> PagesWithCommands =>
        Pages.Blocks("sh").Where(block => Commands(block).Any()).Select(block => block.Page).Distinct();

    private static IEnumerable<Block> Manifests => Pages.Blocks("yaml");

    private static IEnumerable<Block> Code => Pages.Blocks("csharp");

    [TestCaseSource(nameof(PagesWithCommands))]
    [Platform(Exclude = "Win")]
    public void The_commands_of_a_page_run_in_order(string page)
    {
        // Studies get a tiny budget, within which they may find nothing feasible.
        const string Prelude = """
            mizan() {
              if [ "$1" = run ]; then "$MIZAN" "$@" --set budget.evaluations=120 --set runs=2; else "$MIZAN" "$@"; fi
              local status=$?
              [ $status = 0 ] || [ $status = 3 ]
            }
            """;
        using var desk = Desk.Create();
        var environment = new Dictionary<string, string> { ["MIZAN"] = Cli.Program, ["SLURM_ARRAY_TASK_ID"] = "1" };
        foreach (string command in Pages.BlocksOf(page).Where(block => block.Language == "sh").SelectMany(Commands))
        {
            using var shell = new Child("bash", ["-c", $"{Prelude}\n{command}"], desk.Folder, environment);
            var done = shell.Wait();
            Assert.That(done.ExitCode, Is.Zero, $"{command}\n{done}");
        }
    }

    [Test]
    public void The_readmes_first_command_sizes_the_village()
    {
        using var scratch = new Scratch();
        string command = Pages.Text("README.md").Split('\n').First(line => line.StartsWith("dotnet run ", StringComparison.Ordinal));
        // Building again would replace files under the other tests.
        using var child = new Child("dotnet", ["run", "--no-build", .. command.Split(' ')[2..], "--out", scratch.Folder]);
        var done = child.Wait();

        Assert.That(done.ExitCode, Is.Zero, done.ToString());
        Assert.That(done.Output, Does.Contain("pv.rated_kw"));
        Assert.That(scratch["report.html"], Does.Exist);
    }

    [TestCaseSource(nameof(Manifests))]
    public void A_manifest_or_a_part_of_one_loads(Block block)
    {
        using var desk = Desk.Create();
        var manifest = Parse(block.Text);
        string folder = desk.Folder;
        if (!manifest.Children.ContainsKey("format"))
        {
            string over = block.Info.StartsWith("over=", StringComparison.Ordinal) ? block.Info["over=".Length..] : "examples/village.yaml";
            manifest = Overlay(Parse(File.ReadAllText(desk[over])), manifest);
            folder = Path.GetDirectoryName(desk[over]) ?? folder;
        }
        using var text = new StringWriter();
        new YamlStream(new YamlDocument(manifest)).Save(text, assignAnchors: false);
        var plugins = PluginCatalog.Load(Path.Combine(Repository.App, "plugins"), Repository.File("artifacts/build/examples/plugins"));

        Assert.That(Study.Load(Manifest.FromText(text.ToString(), folder, block.ToString()), plugins).Metrics, Is.Not.Empty);
    }

    [TestCaseSource(nameof(Code))]
    public void Code_is_taken_from_a_file_that_is_compiled(Block block)
    {
        var sources = new[] { "examples", "tests", "plugins" }.SelectMany(
            folder => Directory.GetFiles(Repository.File(folder), "*.cs", SearchOption.AllDirectories));
        Assert.That(
            sources.Where(file => Squeeze(File.ReadAllText(file)).Contains(Squeeze(block.Text), StringComparison.Ordinal)), Is.Not.Empty);
    }

    [Test]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var broken =
            from page in Pages.All
            from link in Link().Matches(Pages.Prose(page))
            let target = link.Groups["path"].Value is { Length: > 0 } path ? Path.Combine(Path.GetDirectoryName(page) ?? "", path) : page
            where !Path.Exists(Repository.File(target))
                || (link.Groups["anchor"].Success && !Anchors(target).Contains(link.Groups["anchor"].Value))
            select $"{page}: {link.Value}";
        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void The_readme_lists_every_page() =>
        Assert.That(Pages.All.Where(
            page => page != "README.md" && !Pages.Text("README.md").Contains($"]({page})", StringComparison.Ordinal)), Is.Empty);

    private static IEnumerable<string> Commands(Block block) =>
        block.Text.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n')
            .Where(line => line.StartsWith("mizan ", StringComparison.Ordinal));

    private static IEnumerable<string> Anchors(string page) => Pages.Prose(page).Split('\n').Where(line => line.StartsWith('#'))
        .Select(line => string.Concat(line.TrimStart('#').Trim().ToLowerInvariant()
            .Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')).Replace(' ', '-'));

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    private static YamlMappingNode Parse(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return (YamlMappingNode)stream.Documents[0].RootNode;
    }

    /// <summary>A map that names a plugin or a file replaces what it lands on; any other is merged into it.</summary>
    private static YamlMappingNode Overlay(YamlMappingNode under, YamlMappingNode over)
    {
        foreach (var (key, value) in over.Children)
        {
            under.Children[key] = value is YamlMappingNode map && !map.Children.ContainsKey("type") && !map.Children.ContainsKey("file")
                && under.Children.TryGetValue(key, out var old) && old is YamlMappingNode oldMap ? Overlay(oldMap, map) : value;
        }
        return under;
    }

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}
