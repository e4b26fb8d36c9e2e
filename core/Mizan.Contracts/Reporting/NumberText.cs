using System.Globalization;

namespace Mizan;

/// <summary>Numbers as reports write them for people, the same under any culture.</summary>
public static class NumberText
{
    /// <summary>Stands for an undefined number.</summary>
    public const string Undefined = "–";

    /// <summary>
    /// Such as <c>1,234,568</c>, <c>0.25</c> or <c>3.1e-9</c>: rounded to significant digits, but never to the left of the point.
    /// </summary>
    public static string Of(double? number, int digits = 4)
    {
        if (number is not double value || !double.IsFinite(value)) return Undefined;
        if (value == 0) return "0";
        digits = Math.Clamp(digits, 1, 15);
        if (Math.Abs(value) is < 1e-4 or >= 1e13) return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        string text = Fixed(value, DecimalsFor(value, digits));
        return text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>A number with its unit, such as <c>12.5 kW</c>; a <see cref="Units.Fraction"/> as a percentage.</summary>
    public static string Of(double? number, string unit, int digits = 4)
    {
        var (factor, symbol) = Shown(unit);
        string text = Of(number * factor, digits);
        return text == Undefined || symbol == "" ? text : symbol == "%" ? $"{text}%" : $"{text} {symbol}";
    }

    internal static (double Factor, string Symbol) Shown(string unit) => unit == Units.Fraction ? (100, "%") : (1, unit);

    internal static int DecimalsFor(double size, int digits) =>
        size == 0 ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(size))), 0, 15);

    internal static string Fixed(double value, int decimals) =>
        (value + 0.0).ToString(FormattableString.Invariant($"N{decimals}"), CultureInfo.InvariantCulture);
}
