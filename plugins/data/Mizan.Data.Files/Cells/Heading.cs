using System.Text;

namespace Mizan.Data;

/// <summary>A column's name, taken apart into its words and its unit.</summary>
internal sealed class Heading
{
    private readonly List<string> bracketed = [];

    /// <param name="text">The header's cell.</param>
    /// <param name="unit">The cell of a unit row, or what the format says.</param>
    public Heading(string text, string unit = "")
    {
        Text = text;
        if (unit != "") bracketed.Add(unit.Trim('(', ')', '[', ']', ' '));
        var name = new StringBuilder();
        for (int at = 0; at < text.Length; at++)
        {
            int close = text[at] switch { '(' => text.IndexOf(')', at), '[' => text.IndexOf(']', at), _ => -1 };
            // In G(h), the bracket is part of the name.
            if (close < 0 || (close == at + 2 && at > 0 && char.IsLetter(text[at - 1]) && char.IsAsciiLetter(text[at + 1])
                && !IsUnit(text[(at + 1)..close])))
            {
                name.Append(text[at]);
                continue;
            }
            bracketed.Add(text[(at + 1)..close].Trim());
            at = close;
        }
        Name = name.ToString().Trim();
        Key = Fold(Name);
        Words = WordsOf(text);
    }

    /// <summary>The name as written.</summary>
    public string Text { get; }

    /// <summary>The name without what stands in brackets.</summary>
    public string Name { get; }

    /// <summary>Its letters and digits, in lower case.</summary>
    public string Key { get; }

    /// <summary>All its words, in lower case.</summary>
    public string[] Words { get; }

    public static string Fold(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string[] WordsOf(string text) =>
        string.Concat(text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether a text is a unit: of any channel, or one that a meter writes beside them.</summary>
    public static bool IsUnit(string text) =>
        text.Length < 24
            && (Fold(text) is "kva" or "mva" or "va" or "kvah" or "kvar" or "mvar" or "var" or "kvarh"
                or "a" or "v" or "kv" or "hz" or "ohm"
            || Array.Exists(Enum.GetValues<Channel>(),
            channel => (channel != Channel.Price || text.Contains('/')) && SeriesUnit.Find(text, channel) is not null));

    /// <summary>The unit as written, or empty. It may be none of the channel's, for the engine to refuse.</summary>
    public string UnitFor(Channel channel) =>
        bracketed.Concat(Endings()).FirstOrDefault(unit => SeriesUnit.Find(unit, channel) is not null)
        ?? bracketed.Find(unit => unit.Length > 1 && IsUnit(unit))
        ?? (channel == Channel.Load ? PowerWord() : null)
        ?? "";

    /// <summary>The key without a unit at its end: <c>ghi</c> for <c>GHI_W_m2</c>.</summary>
    public string KeyWithout(Channel channel) =>
        Endings().FirstOrDefault(unit => SeriesUnit.Find(unit, channel) is not null) is { } ending ? Fold(Name[..^ending.Length]) : Key;

    /// <summary>The name from each of its words on, longest first.</summary>
    private IEnumerable<string> Endings() => Enumerable.Range(0, Name.Length)
        .Where(at => at > Name.Length - 24 && (at == 0 ? Name.Length > 1 : !char.IsLetterOrDigit(Name[at - 1])))
        .Select(at => Name[at..]);

    /// <summary>A unit of power anywhere, as in <c>kWh used</c> or <c>LoadMW</c>.</summary>
    private string? PowerWord() =>
        Array.Find(Words,
            word => word is "w" or "kw" or "mw" or "gw" or "wh" or "kwh" or "mwh" or "kva" or "mva" or "kvar" or "kvarh" or "watts")
        ?? Array.Find(["kWh", "MWh", "kW", "MW"],
        unit => Name.EndsWith(unit, unit[0] == 'k' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal));
}
