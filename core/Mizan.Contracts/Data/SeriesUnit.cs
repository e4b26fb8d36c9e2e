using System.Text;

namespace Mizan;

/// <summary>A unit in which a channel may be written, and the way from it to the channel's own.</summary>
/// <param name="Times">The factor's numerator. It is kept apart from its denominator, so that 1,500 W are exactly 1.5 kW.</param>
/// <param name="Over">The factor's denominator.</param>
public sealed record SeriesUnit(double Times, double Over)
{
    /// <summary>What is added before the factor applies.</summary>
    public double Offset { get; init; }

    /// <summary>Whether it is an amount in each step, such as kWh, where the channel is a rate.</summary>
    public bool IsPerStep { get; init; }

    /// <summary>The unit that a text names, in any usual spelling; null if it is none of this channel's.</summary>
    public static SeriesUnit? Find(string text, Channel channel) => channel switch
    {
        Channel.Load => Power(Fold(text)),
        Channel.OutputPerKw => Output(Fold(text)),
        Channel.Price => Price(Fold(text)),
        Channel.Number => Share(Fold(text)),
        Channel.Temperature => Temperature(Fold(text)),
        Channel.WindSpeed => Speed(Fold(text)),
        _ => Irradiance(Fold(text)),
    };

    /// <summary>A value in the channel's own unit.</summary>
    public double Convert(double value, int stepMinutes) =>
        IsPerStep ? value * (Times * 60 / stepMinutes) / Over : (value + Offset) * Times / Over;

    private static SeriesUnit? Power(string unit) => unit switch
    {
        "w" or "watt" or "watts" or "wh/h" => new(1, 1000),
        "kw" or "kilowatt" or "kilowatts" or "kwh/h" or "kwe" or "kwel" => new(1, 1),
        "mw" or "megawatt" or "megawatts" or "mwh/h" or "mwe" or "mwel" => new(1000, 1),
        "gw" => new(1e6, 1),
        "j" => new(1, 3.6e6) { IsPerStep = true },
        "wh" or "kwh" or "mwh" or "gwh" => Power(unit[..^1]) is { } rate ? rate with { IsPerStep = true } : null,
        _ => unit.Split('/') is [var energy and [.., 'h'], "step" or "interval" or "hh" or "halfh" or "30min" or "15min"]
            ? Power(energy)
            : null,
    };

    private static SeriesUnit? Output(string unit) => Share(unit) ?? (unit.Split('/') is [var output, var size]
        && Power(output) is { } above && Power(size.TrimEnd('p', 'c')) is { IsPerStep: false } below
            ? above with { Times = above.Times * below.Over, Over = above.Over * below.Times }
            : null);

    private static SeriesUnit? Share(string unit) => unit switch
    {
        "%" or "percent" or "pct" => new(1, 100),
        "fraction" or "pu" => new(1, 1),
        _ => null,
    };

    private static SeriesUnit? Price(string unit) =>
        unit.Split('/') is [({ Length: <= 3 } or "cent" or "cents" or "pence" or "euro") and var money, var energy]
        && Power(money) is null && Power(energy) is { IsPerStep: true } per
            ? new(per.Over, per.Times * (money is "c" or "ct" or "cent" or "cents" or "¢" or "p" or "pence" or "c€" or "€ct" ? 100 : 1))
            : null;

    private static SeriesUnit? Temperature(string unit) => unit.Replace("degrees", "").Replace("degree", "").Replace("deg", "") switch
    {
        "c" or "/c" or "celsius" or "℃" => new(1, 1),
        "k" or "kelvin" => new(1, 1) { Offset = -273.15 },
        "f" or "fahrenheit" or "℉" => new(5, 9) { Offset = -32 },
        _ => null,
    };

    private static SeriesUnit? Speed(string unit) => unit switch
    {
        "m/s" or "ms" or "ms1" or "mps" or "m/sec" => new(1, 1),
        "km/h" or "kmh" or "kph" or "kmh1" => new(1000, 3600),
        "mph" or "mp/h" or "mi/h" => new(1609.344, 3600),
        "kn" or "kt" or "kts" or "knot" or "knots" => new(1852, 3600),
        _ => null,
    };

    private static SeriesUnit? Irradiance(string unit) => unit.Replace("/", "") switch
    {
        "wm2" or "whm2h" => new(1, 1),
        "kwm2" or "kwhm2h" => new(1000, 1),
        "whm2" => new(1, 1) { IsPerStep = true },
        "kwhm2" => new(1000, 1) { IsPerStep = true },
        "jm2" => new(1, 3600) { IsPerStep = true },
        "kjm2" => new(1000, 3600) { IsPerStep = true },
        "jcm2" => new(1e4, 3600) { IsPerStep = true },
        "mjm2" => new(1e6, 3600) { IsPerStep = true },
        "mjm2h" => new(1e6, 3600),
        "kwhm2day" or "kwhm2d" => new(1000, 24),
        "whm2day" or "whm2d" => new(1, 24),
        "mjm2day" or "mjm2d" => new(1e6, 86_400),
        _ => null,
    };

    /// <summary>One spelling for <c>kW-hr/m^2</c>, <c>kWh per m²</c> and <c>kwh_m2</c>. A stray Â comes of mixed encodings.</summary>
    private static string Fold(string text)
    {
        var folded = new StringBuilder();
        foreach (char letter in text.ToLowerInvariant().Replace("_per_", "/").Replace(" per ", "/"))
        {
            if (letter is '_' or '²') folded.Append(letter == '_' ? '/' : '2');
            else if (!char.IsWhiteSpace(letter) && !"^*-.·°ºâ()[]⁻\uFFFD".Contains(letter)) folded.Append(letter);
        }
        return folded.Replace("hour", "h").Replace("whr", "wh").Replace("/hr", "/h").ToString();
    }
}
