using System.Globalization;
using System.Text.RegularExpressions;

namespace Mizan.Topologies;

/// <summary>What a bus is called. A whole number is one name however it is written: 7, 07 or 7.0.</summary>
internal sealed partial record BusName
{
    public BusName(string text)
    {
        var whole = WholeNumber().Match(text.Trim());
        Number = whole.Success ? long.Parse(whole.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;
        Text = Number?.ToString(CultureInfo.InvariantCulture) ?? text.Trim();
    }

    /// <summary>Numbers first, then other names with their digits in numeric order: n2 before n10.</summary>
    public static Comparer<BusName> Order { get; } = Comparer<BusName>.Create((a, b) => (a.Number, b.Number) switch
    {
        ({ } x, { } y) => x.CompareTo(y),
        (not null, null) => -1,
        (null, not null) => 1,
        _ => string.CompareOrdinal(Padded(a.Text), Padded(b.Text)) is not 0 and var order ? order : string.CompareOrdinal(a.Text, b.Text),
    });

    public string Text { get; }

    public long? Number { get; }

    /// <summary>The names for a message; of many, the first and the last few.</summary>
    public static string List(IReadOnlyList<BusName> names, string separator = ", ") =>
        string.Join(separator, names.Count <= 16 ? names.Select(name => name.Text)
            : [.. names.Take(8).Select(name => name.Text), "...", .. names.TakeLast(4).Select(name => name.Text)]);

    public static string Offer(IEnumerable<BusName> names) => $"its buses are {List([.. names.Order(Order)])}";

    public override string ToString() => Text;

    private static string Padded(string text) => Digits().Replace(text, digits => digits.Value.PadLeft(20, '0'));

    [GeneratedRegex(@"^([0-9]{1,15})(?:[.,]0{1,2})?$")]
    private static partial Regex WholeNumber();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
