namespace Mizan.Engine;

/// <summary>Pieces of English sentences.</summary>
internal static class Prose
{
    /// <summary>Such as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> items, string conjunction = "and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[^1]}";

    /// <summary>Such as "1 run" or "1,200 runs".</summary>
    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
