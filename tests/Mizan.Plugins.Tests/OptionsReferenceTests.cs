using System.Text;

namespace Mizan.Plugins.Tests;

/// <summary>Writes <c>docs/options.md</c> from the plugins' own properties, and fails while the stored page differs.</summary>
internal sealed class OptionsReferenceTests
{
    private const string Rewrite = "MIZAN_WRITE_DOCS";

    private static readonly PluginCatalog Catalog = Studies.Plugins;

    [Test]
    public void The_reference_of_options_is_current()
    {
        string path = Repository.File("docs/options.md"), page = Page();
        if (Environment.GetEnvironmentVariable(Rewrite) == "1") File.WriteAllText(path, page);
        Assert.That(File.ReadAllText(path), Is.EqualTo(page),
            $"docs/options.md is stale; run {Rewrite}=1 ./build.sh test --filter=OptionsReference");
    }

    [Test]
    public void Every_built_in_option_has_a_description()
    {
        var bare =
            from plugin in Catalog.Plugins
            from entry in OptionHelp.Of(plugin, Catalog).SelectMany(option => option.Flatten(_ => true))
            where entry.Option.Description == ""
            select $"{plugin.Name}: {entry.Path}";
        Assert.That(bare, Is.Empty);
    }

    private static string Page()
    {
        var shared = new SortedDictionary<string, IReadOnlyList<OptionHelp>>(StringComparer.Ordinal);
        var page = new StringBuilder($$"""
            # Options

            Every key of a manifest and of the built-in plugins. `mizan plugins NAME` shows the same for any plugin, yours included.
            A fraction is written `0.07` or `7%`, and a range `{ min, max }` with an optional `step`. A plugin is written as its name, or as
            a map of `type` and its options.

            This page is generated from the plugins: `{{Rewrite}}=1 ./build.sh test --filter=OptionsReference` writes it.

            ## Manifest

            """);
        Table(OptionHelp.Of(typeof(ManifestOptions), Catalog));
        foreach (var kind in PluginKind.All)
        {
            page.Append("\n## ").Append(Heading(kind.Name)).Append(" plugins\n");
            foreach (var plugin in Catalog.Of(kind.Contract).OrderBy(plugin => plugin.Name, StringComparer.Ordinal))
            {
                page.Append("\n### `").Append(plugin.Name).Append("`\n\n").Append(Escape(plugin.Summary.TrimEnd('.'))).Append(".\n");
                Table(OptionHelp.Of(plugin, Catalog));
                Rows(
                    ["Preset", "Where `type` is", "Value"],
                    [.. Presets.Declared(plugin).Select(each => new[] { Code(each.Path), Code(each.WhereType ?? ""), Code(each.Yaml) })]);
            }
        }
        page.Append("\n## Shared maps\n");
        foreach (var (name, options) in shared.ToList())
        {
            page.Append("\n### ").Append(Heading(name)).Append('\n');
            Table(options);
        }
        return page.ToString();

        void Table(IReadOnlyList<OptionHelp> options) => Rows(
            ["Key", "Type", "Unit", "Range", "Default", "Meaning"],
            [
                .. options.SelectMany(option => option.Flatten(each => !IsShared(each))).Select(entry => new[]
                {
                    Code(entry.Path), TypeOf(entry.Option), Escape(entry.Option.Unit), entry.Option.Range,
                    entry.Option.Required ? "required" : Code(entry.Option.DefaultText), Escape(entry.Option.Description),
                }),
            ]);

        void Rows(string[] heads, List<string[]> rows)
        {
            if (rows.Count == 0) return;
            page.Append("\n| ").AppendJoin(" | ", heads).Append(" |\n|").AppendJoin("", heads.Select(_ => "---|")).Append('\n');
            foreach (string[] row in rows) page.Append("| ").AppendJoin(" | ", row).Append(" |\n");
        }

        string TypeOf(OptionHelp option)
        {
            if (!IsShared(option)) return option.Type;
            string name = Names.Separate(option.OptionsClass?.Name ?? "", '-');
            shared[name] = option.Options;
            return $"[{option.Type}](#{name})";
        }
    }

    /// <summary>Whether its keys are those of a class in the contracts, which many plugins use.</summary>
    private static bool IsShared(OptionHelp option) => option.OptionsClass?.Assembly == typeof(IOptimizer).Assembly;

    private static string Heading(string name) => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    private static string Code(string text) => text == "" ? "" : $"`{text.ReplaceLineEndings(" ").Replace("|", "\\|")}`";

    private static string Escape(string text) => text.Replace("|", "\\|").Replace("*", "\\*").Replace("<", "&lt;");
}
