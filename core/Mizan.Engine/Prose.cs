namespace Mizan.Engine;

/// <summary>Pieces of English sentences.</summary>
internal static class Prose
{
    /// <summary>Such as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> items, string conjunction = "and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[^1]}";

    /// <summary>A list that stays short, such as "a, b, c, d, e and 60 more".</summary>
    public static string Some(IReadOnlyList<string> items) =>
        List(items.Count <= 6 ? items : [.. items.Take(5), FormattableString.Invariant($"{items.Count - 5:N0} more")]);

    /// <summary>At most so many letters. The middle goes, since names that are alike tend to differ at their ends.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length) return text;
        var letters = text.EnumerateRunes().ToList();
        return letters.Count <= length ? text : $"{string.Concat(letters[..(length / 2)])}…{string.Concat(letters[^((length - 1) / 2)..])}";
    }

    /// <summary>Such as "1 run" or "1,200 runs".</summary>
    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Such as "5,000 evaluations".</summary>
    public static string Of(Budget budget) =>
        budget.Evaluations is long count ? Count(count, "evaluation") : Count(budget.Iterations ?? 0, "iteration");
}
