using System.Text.RegularExpressions;

namespace Mizan.Project.Tests;

/// <summary>A fenced block of a page.</summary>
/// <param name="Page">The page, from the repository's root.</param>
/// <param name="Line">The line on which the block opens.</param>
/// <param name="Language">The first word after the fence.</param>
/// <param name="Info">The rest of that line.</param>
/// <param name="Text">The content.</param>
internal sealed record Block(string Page, int Line, string Language, string Info, string Text)
{
    public override string ToString() => $"{Page}:{Line}";
}

/// <summary>The pages of the manual.</summary>
internal static partial class Pages
{
    public static IReadOnlyList<string> All { get; } =
    [
        .. Directory.GetFiles(Repository.Root, "*.md")
            .Concat(Directory.GetFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories))
            .Select(page => Path.GetRelativePath(Repository.Root, page).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    public static string Text(string page) => File.ReadAllText(Repository.File(page));

    public static IEnumerable<Block> Blocks(string language) => All.SelectMany(BlocksOf).Where(block => block.Language == language);

    public static IEnumerable<Block> BlocksOf(string page)
    {
        string text = Text(page);
        return Fence().Matches(text).Select(match => new Block(
            page, text.AsSpan(0, match.Index).Count('\n') + 1, match.Groups["language"].Value, match.Groups["info"].Value.Trim(),
            string.Join('\n', match.Groups["text"].Value.Split('\n')
                .Select(line => line[Math.Min(line.Length, match.Groups["indent"].Length)..]))));
    }

    /// <summary>The page without its blocks.</summary>
    public static string Prose(string page) => Fence().Replace(Text(page), "");

    [GeneratedRegex(
        @"^(?<indent> *)```(?<language>\w*)(?<info>[^\n]*)\n(?<text>.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
