using System.Buffers;
using System.Globalization;

namespace Mizan.Data;

/// <summary>Numbers as tables write them.</summary>
internal static class NumberText
{
    private const int MostLetters = 64;
    private static readonly SearchValues<char> Plain = SearchValues.Create("0123456789+-.eE");

    /// <summary>Whether a cell is empty, or says that its value is missing.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (cell.Length <= 7 && !char.IsAsciiDigit(cell[^1])
            && cell.ToString().ToLowerInvariant() is "nan" or "na" or "n/a" or "#n/a" or "#nv" or "n.a." or "null" or "none" or "missing"
            or "-" or "--" or "–" or "—");

    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        TryParse(cell, DecimalMark.Point, out _) || TryParse(cell, DecimalMark.Comma, out _);

    /// <summary>Reads a finite number, with any thousands marks in their right places. A percent or currency sign is passed over.</summary>
    public static bool TryParse(ReadOnlySpan<char> cell, DecimalMark mark, out double number)
    {
        number = 0;
        if (cell.Length is 0 or > MostLetters) return false;
        if (mark == DecimalMark.Point && !cell.ContainsAnyExcept(Plain)) return Finite(cell, out number);

        cell = cell.Trim("%$€£ \u00A0\u202F");
        char point = mark == DecimalMark.Point ? '.' : ',', other = mark == DecimalMark.Point ? ',' : '.';
        Span<char> plain = stackalloc char[MostLetters];
        int length = 0, digits = 0, groups = 0;
        bool isWhole = true;
        foreach (char letter in cell)
        {
            if (letter == other || letter is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’')
            {
                // Indian numbers group by two, up to their last three digits.
                if (!isWhole || digits is 0 or > 3 || (groups > 0 && digits == 1) || (groups == 0 && plain[length - digits] == '0'))
                    return false;
                (digits, groups) = (0, groups + 1);
                continue;
            }
            if (char.IsAsciiDigit(letter))
            {
                digits++;
            }
            else if (length > 0 || letter == point)
            {
                if (isWhole && groups > 0 && digits != 3) return false;
                isWhole = false;
            }
            plain[length++] = letter == point ? '.' : letter == '−' ? '-' : letter;
        }
        return (!isWhole || groups == 0 || digits == 3) && Finite(plain[..length], out number);
    }

    /// <summary>
    /// The decimal mark that a number shows beyond doubt; null for <c>12</c>, for <c>1,234</c> and for what is no number.
    /// </summary>
    public static DecimalMark? MarkShown(ReadOnlySpan<char> cell)
    {
        if (!cell.ContainsAny('.', ',')) return null;
        bool byPoint = TryParse(cell, DecimalMark.Point, out _), byComma = TryParse(cell, DecimalMark.Comma, out _);
        return byPoint == byComma ? null : byPoint ? DecimalMark.Point : DecimalMark.Comma;
    }

    private static bool Finite(ReadOnlySpan<char> plain, out double number) =>
        double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
}
