using System.Globalization;
using System.Text.RegularExpressions;

namespace Mizan.Engine;

/// <summary>Numbers as manifests write them, under any culture.</summary>
internal static partial class Numbers
{
    /// <summary>Reads a finite number such as <c>0.07</c>, <c>7%</c>, <c>1e3</c> or <c>10_000</c>.</summary>
    public static bool TryParse(string text, out double number, out bool isPercent)
    {
        string digits = text.Trim();
        isPercent = digits.EndsWith('%');
        if (isPercent) digits = digits[..^1];
        if (digits.Length > 0 && digits[0] != '_') digits = digits.Replace("_", "");
        if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out number) || !double.IsFinite(number))
            return false;

        // Moving the decimal point makes 0.7% the very number that 0.007 is, which dividing by 100 does not.
        if (isPercent)
        {
            number = digits.Contains('e', StringComparison.OrdinalIgnoreCase)
                ? number / 100
                : double.Parse(digits.TrimEnd() + "e-2", CultureInfo.InvariantCulture);
        }
        return true;
    }

    /// <summary>Why a text is not a number, and what would be right.</summary>
    public static string Explain(Node node) => node switch
    {
        Scalar scalar when scalar.Text.Contains(',') && TryParse(scalar.Text.Replace(",", "").Replace(".", ""), out _, out _) =>
            $"{node.Describe()} has a comma; write a decimal point, not a decimal comma, and no thousands marks",
        Scalar scalar when WithUnit().IsMatch(scalar.Text) =>
            $"expected a number, not {node.Describe()}; write it out with no unit or currency, in the unit that its key names",
        _ => $"expected a finite number, not {node.Describe()}",
    };

    /// <summary>Whether a text is two numbers, as in <c>0-400</c> or <c>0 to 400</c>.</summary>
    public static bool IsSpan(string text) => Span().IsMatch(text);

    /// <summary>The hint for a bare number where a fraction belongs.</summary>
    public static string PercentHint(double number) =>
        $"{Format(number)} is too large for a fraction; write {Format(number)}% or {Format(number / 100)}";

    public static string Format(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(\p{Sc} ?[0-9][0-9.]*|-?[0-9][0-9.]* ?[\p{L}\p{Sc}°/]+)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+)? ?(-|–|\.\.+|to) ?[0-9]+(\.[0-9]+)?$")]
    private static partial Regex Span();
}
