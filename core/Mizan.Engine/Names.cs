using System.Text;

namespace Mizan.Engine;

/// <summary>How keys and names are spelt, matched and corrected.</summary>
internal static class Names
{
    /// <summary>Keys and plugin names match in any letter case, with or without their hyphens and underscores.</summary>
    public static bool Match(string a, string b) => a == b || Spelling.Fold(a) == Spelling.Fold(b);

    /// <summary><c>RatedKw</c> as <c>rated_kw</c> or <c>rated-kw</c>.</summary>
    public static string Separate(string identifier, char separator)
    {
        var text = new StringBuilder();
        foreach (char letter in identifier)
        {
            if (char.IsUpper(letter) && text.Length > 0) text.Append(separator);
            text.Append(char.ToLowerInvariant(letter));
        }
        return text.ToString();
    }

    /// <inheritdoc cref="Spelling.Suggest"/>
    public static string Suggest(string wrong, IEnumerable<string> right) => Spelling.Suggest(wrong, right);
}
