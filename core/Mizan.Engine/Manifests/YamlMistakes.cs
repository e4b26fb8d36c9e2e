using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace Mizan.Engine;

/// <summary>Names the causes of the mistakes that people make in YAML, of which a parser reports only the effects, or nothing.</summary>
internal static partial class YamlMistakes
{
    /// <summary>Text copied from a web page has no-break spaces, which YAML would take for part of a key or a value.</summary>
    public static string WithPlainSpaces(string text) =>
        text.Contains('\u00A0') ? Spacing().Replace(text, spaces => spaces.Value.Replace('\u00A0', ' ')) : text;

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
        if (from < lines.Length && Cause(lines, from, error.Message) is var (row, cause))
            return (row + 1, row == from ? column : Indent(lines[row]) + 1, $"this is not valid YAML: {cause}");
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
            if (items[i - 1] is not Scalar { IsQuoted: false, Text: [.., var last] } before || items[i].Place.Line != before.Place.Line)
                continue;
            bool isTight = items[i].Place.Column == before.Place.Column + before.Text.Length + 1;
            anySpaced |= !isTight;
            if (!isTight) continue;
            if (cut == i - 1 || !char.IsAsciiDigit(last) || items[i] is not Scalar tail || !tail.Text.TrimEnd('%').All(char.IsAsciiDigit))
                return;
            if (before.Text.AsSpan().ContainsAny("<>=")) throw CutNumber(tail);
            cut = i;
        }
        if (cut > 0 && anySpaced) throw CutNumber(items[cut]);
    }

    /// <summary>The parser often stumbles only on the line after the faulty one.</summary>
    private static (int Row, string Cause)? Cause(string[] lines, int row, string complaint)
    {
        if (lines[row].StartsWith("```", StringComparison.Ordinal)) return (row, "remove the lines of backticks around the manifest");
        if (complaint.Contains("flow", StringComparison.Ordinal)) return null;
        int before = row == 0 ? -1 : Array.FindLastIndex(lines, row - 1, each => each.Trim() is [not '#', ..]);
        foreach (int each in (int[])[before, row])
        {
            if (each >= 0 && KeyWithoutColon().Match(lines[each]) is { Success: true } found)
                return (each, $"write a colon and a space after the key, as in '{found.Groups[1]}: ...'");
        }
        if (ColonInValue().IsMatch(lines[row])) return (row, "a colon and a space within a text start a map; put the text in quotes");
        return before >= 0 && Indent(lines[row]) != Indent(lines[before]) && complaint.Contains("mapping", StringComparison.Ordinal)
            ? (row, $"this line is indented by {Indent(lines[row])} spaces, and line {before + 1} by {Indent(lines[before])}; "
                + "line up the keys that belong together")
            : null;
    }

    private static int Indent(string line) => line.Length - line.TrimStart().Length;

    [GeneratedRegex(@"(^|[:,{\[-])[ \u00A0]+", RegexOptions.Multiline)]
    private static partial Regex Spacing();

    [GeneratedRegex(@"^ *([\w.]+)(:[^\s/\\]| *=)")]
    private static partial Regex KeyWithoutColon();

    [GeneratedRegex(@"^ *[\w.]+: +[^\s'""{\[#][^#]*:( |$)")]
    private static partial Regex ColonInValue();
}
