namespace Mizan.Data;

/// <summary>The names under which each channel is usually found.</summary>
internal static class ColumnNames
{
    public static readonly Channel[] Weather =
        [Channel.Ghi, Channel.Dni, Channel.Dhi, Channel.PlaneIrradiance, Channel.Temperature, Channel.WindSpeed];

    /// <summary>Words that make a column another quantity than its other words suggest.</summary>
    private static readonly string[] Others =
    [
        "clearsky", "clear", "clrsky", "cs", "source", "uncert", "uncertainty", "flag", "quality", "status", "illum", "dew", "wet", "soil",
            "cell", "module", "panel", "battery", "water", "apparent", "direction", "dir", "gust", "gusts", "max", "min", "std", "reactive",
        "kvar", "kvarh", "cost",
    ];

    /// <summary>2 for one of a channel's own names, 1 for a name that holds one of its words, and 0 otherwise.</summary>
    public static int Likeness(Heading heading, Channel channel)
    {
        var (names, words) = NamesOf(channel);
        string key = WithoutHeight(heading.KeyWithout(channel));
        if (names.Contains(key) || (key.EndsWith("instant", StringComparison.Ordinal) && names.Contains(key[..^7])))
            return heading.Words.Any(word => word != key && Others.Contains(word)) ? 0 : 2;
        return words.Any(word => word.Length > 6 ? key.Contains(word, StringComparison.Ordinal) : heading.Words.Contains(word))
            && !heading.Words.Any(Others.Contains) ? 1 : 0;
    }

    /// <summary>Whether a column names the meter or the account, as <c>Meter ID</c> does.</summary>
    public static bool IsIdentifier(Heading heading) =>
        heading.Words is [.., "id" or "no" or "nr" or "number" or "serial"]
            || heading.Key is "meterid" or "mpan" or "nmi" or "zählernummer";

    /// <summary>The height in a name such as <c>WS10M</c> or <c>Wind speed at 80 m</c>.</summary>
    public static double? HeightOf(Heading heading)
    {
        string text = heading.Text;
        int from = text.AsSpan().IndexOfAnyInRange('0', '9');
        if (from < 0) return null;
        string digits = string.Concat(text[from..].TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.'));
        bool isHeight = text[(from + digits.Length)..].TrimStart(' ', '_')
            .ToLowerInvariant() is "" or "m" or ['m', not ('i' or '/' or 'p' or 's'), ..] or ['(' or '[', ..];
        return isHeight && NumberText.TryParse(digits, DecimalMark.Point, out double height) && height is >= 2 and <= 500 ? height : null;
    }

    private static string WithoutHeight(string key) =>
        key is [.., >= '0' and <= '9', 'm'] or [.., >= '0' and <= '9'] && key is not "t2m"
            ? key.TrimEnd('m').TrimEnd("0123456789".ToCharArray())
            : key;

    private static (string[] Names, string[] Words) NamesOf(Channel channel) => channel switch
    {
        Channel.Ghi => (
            [
                "ghi", "gh", "global", "globhor", "globalhorizontal", "globalhorizontalirradiance", "globalradiation", "globalirradiance",
                    "globalsolar", "allskysfcswdwn", "shortwaveradiation", "radiationsurface", "swgdn", "irradiance", "radiation",
                "solarirradiance", "solarradiation",
            ],
            ["ghi", "globalhorizontal", "globalstrahlung"]),
        Channel.Dni => (["dni", "dn", "gbn", "bni", "beam", "directnormal", "directnormalirradiance", "allskysfcswdni"],
            ["dni", "directnormal"]),
        Channel.Dhi => (
            ["dhi", "df", "dif", "gdh", "diffuse", "diffhor", "diffuseradiation", "diffuseirradiance", "allskysfcswdiff"],
                ["dhi", "diffusehorizontal"]),
        Channel.PlaneIrradiance =>
            (["poa", "gi", "gti", "plane", "planeirradiance", "poaglobal", "globinc"], ["poa", "gti", "planeofarray", "globaltilted"]),
        Channel.Temperature => (
            [
                "temperature", "temp", "t2m", "tdry", "tamb", "ta", "tair", "tempair", "airtemp", "airtemperature", "drybulb", "ambient",
                    "ambienttemp", "ambienttemperature", "temperatur", "température", "temperatura",
            ],
            ["temp", "temperature", "drybulb"]),
        Channel.WindSpeed => (
            ["windspeed", "windspeedat", "wind", "ws", "wspd", "windvel", "windvelocity", "speed", "windgeschwindigkeit"], ["windspeed"]),
        Channel.Load => (
            [],
            ["load", "demand", "usage", "consumption", "verbrauch", "last", "consommation", "conso", "puissance", "consumo", "demanda",
                "carga", "carico"]),
        Channel.Price => ([], ["price", "tariff", "preis", "prix", "precio"]),
        _ => ([], []),
    };
}
