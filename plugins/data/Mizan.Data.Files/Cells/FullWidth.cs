namespace Mizan.Data;

/// <summary>The wide brackets, letters and digits that East Asian keyboards type, as in <c>Load（kWh）</c>.</summary>
internal static class FullWidth
{
    private const char First = '！', Last = '～';

    /// <summary>The text with each as its ASCII twin. Those that would become separators or quotes stay as they are.</summary>
    public static string Narrowed(string text) => text.AsSpan().ContainsAnyInRange(First, Last)
        ? string.Concat(text.Select(letter =>
            letter is >= First and <= Last and not ('，' or '；' or '｜' or '＂') ? (char)(letter - First + '!') : letter))
        : text;
}
