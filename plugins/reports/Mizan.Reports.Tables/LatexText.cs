using System.Text;

namespace Mizan.Reports;

/// <summary>Text and numbers that LaTeX sets as they are written, with any engine and no package.</summary>
internal static class LatexText
{
    /// <summary>Signs that pdfLaTeX knows besides the accented letters.</summary>
    private const string KnownSigns = "¡¢£¤¥§©®°±²³µ·¹¼½¾¿–—‘’“”†‡•…‰€™";

    /// <summary>Latin letters that its default fonts lack.</summary>
    private const string MissingLetters = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

    public static string Of(string text)
    {
        string plain = PlainText.Of(text), tex = string.Concat(plain.EnumerateRunes().Select(Letter));
        // After a line's end, TeX would take either for an argument.
        return plain.TrimStart() is ['[' or '*', ..] ? "{}" + tex : tex;
    }

    /// <summary>A number from <see cref="NumberText"/>, with a true minus sign and power of ten.</summary>
    public static string OfNumber(string number) => number.Split('e') switch
    {
        [var mantissa, var power] => $"${mantissa}\\times10^{{{power}}}$",
        _ => number.StartsWith('-') ? $"$-${number[1..]}" : number,
    };

    private static string Letter(Rune letter) => letter.Value switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '`' => @"\textasciigrave{}",
        '"' => @"\texttt{\char34}",
        '–' => "--",
        '≤' => @"$\leq$",
        '≥' => @"$\geq$",
        '−' => "$-$",
        'χ' => @"$\chi$",
        'Ω' => @"$\Omega$",
        '₂' => @"\textsubscript{2}",
        < 0x80 => letter.ToString(),
        >= 'À' and <= 'ž' when !MissingLetters.Contains((char)letter.Value, StringComparison.Ordinal) => letter.ToString(),
        <= char.MaxValue when KnownSigns.Contains((char)letter.Value, StringComparison.Ordinal) => letter.ToString(),
        // XeLaTeX and LuaLaTeX set any letter; pdfLaTeX would stop at it, so there its code point stands in.
        _ => FormattableString.Invariant($@"\ifdefined\Umathcode {letter}\else[U+{letter.Value:X4}]\fi{{}}"),
    };
}
