using YamlDotNet.Core;

namespace Mizan.Engine;

/// <summary>Names the causes of the mistakes that people make in YAML, of which a parser reports only the effects, or nothing.</summary>
internal static class YamlMistakes
{
    public static (int Line, int Column, string Message) Explain(YamlException error, string text)
    {
        var (line, column) = ((int)error.Start.Line, (int)error.Start.Column);
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        int from = Math.Clamp(line - 1, 0, lines.Length);
        int tabbed = Array.FindIndex(lines, from, each => each.TakeWhile(char.IsWhiteSpace).Contains('\t') && each.Trim() is [not '#', ..]);
        if (tabbed >= 0 && (tabbed <= error.End.Line || Says("tab")))
            return (tabbed + 1, lines[tabbed].IndexOf('\t') + 1, "a tab indents this line, which YAML forbids; indent with spaces");
        if (Says("escape") || Says("hexadecimal"))
            return (line, column, "within double quotes a backslash starts an escape; put a path in single quotes, or use forward slashes");
        return (line, column, $"this is not valid YAML: {error.Message.TrimEnd('.')}");

        bool Says(string word) => error.Message.Contains(word, StringComparison.Ordinal);
    }

    /// <summary>The tail of a number that a comma cut off: the 5 of <c>{ price: 1,5 }</c>.</summary>
    public static BadInputException CutNumber(Node tail) => new(tail.Place.Error(
        $"the comma before {(tail as Scalar)?.Text} ends the value; write a decimal point, not a decimal comma, and no thousands marks"));

    /// <summary>
    /// Refuses a list such as <c>[1,5, 2,5]</c> or <c>[lpsp &lt;= 0,5%]</c>, which is valid YAML and means something else.
    /// Lists written <c>[1,5,2,5]</c> or <c>[1, 5, 2, 5]</c> pass.
    /// </summary>
    public static void CheckCommas(IReadOnlyList<Node> items)
    {
        int cut = -1;
        bool anySpaced = false;
        for (int i = 1; i < items.Count; i++)
        {
            if (items[i - 1] is not Scalar { IsQuoted: false, Text: [.., var last] } before || items[i].Place.Line != before.Place.Line) continue;
            bool isTight = items[i].Place.Column == before.Place.Column + before.Text.Length + 1;
            anySpaced |= !isTight;
            if (!isTight) continue;
            if (cut == i - 1 || !char.IsAsciiDigit(last) || items[i] is not Scalar tail || !tail.Text.TrimEnd('%').All(char.IsAsciiDigit)) return;
            if (before.Text.AsSpan().ContainsAny("<>=")) throw CutNumber(tail);
            cut = i;
        }
        if (cut > 0 && anySpaced) throw CutNumber(items[cut]);
    }
}
