using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>JSON Schemas of what <see cref="ScalarBinder"/> accepts.</summary>
internal static class ScalarSchemas
{
    private const string Digits = @"(\d[\d_]*(\.\d*)?|\.\d+)([eE][-+]?\d+)?";
    private const string UpTo100 = @"(100(\.0*)?|\d{1,2}(\.\d*)?|\.\d+)";

    /// <summary>YAML editors take <c>2024</c> and <c>true</c> for what they look like, where the binder takes their text.</summary>
    public static JsonObject Text() => new() { ["type"] = new JsonArray("string", "number", "boolean") };

    public static JsonObject Switch() =>
        new() { ["type"] = new JsonArray("boolean", "string"), ["pattern"] = "^(true|false|yes|no|on|off)$" };

    public static JsonObject Choice(Type type) => new() { ["enum"] = Strings(OptionInfo.Choices(type)) };

    public static JsonArray Strings(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    /// <summary>A number within the option's limits, or a text that the binder reads as one: <c>7%</c>, <c>10_000</c>.</summary>
    public static JsonObject Number(OptionInfo option, bool isWhole, bool isStep = false)
    {
        var (min, max, aboveMin, belowMax) = isStep ? (0, double.MaxValue, true, false)
            : option.Range ?? (double.MinValue, double.MaxValue, false, false);
        string sign = min < 0 ? "[-+]?" : @"\+?";
        string plain = option.IsFraction ? @"(0?\.\d+|[01](\.0*)?)" : isWhole ? @"\d[\d_]*(\.0*)?([eE]\+?\d+)?" : Digits;
        string percent = isWhole || !option.TakesPercent ? "" : $"|{(min >= -1 && max <= 1 ? UpTo100 : Digits)} ?%";
        var schema = new JsonObject
        {
            ["type"] = new JsonArray(isWhole ? "integer" : "number", "string"),
            ["pattern"] = $"^{sign}({plain}{percent})$",
            ["patternErrorMessage"] = option.IsFraction ? "Expected a fraction such as 0.07 or 7%." : "Expected a number.",
        };

        // A bare number beyond 1 is refused for a fraction whatever its range.
        if (option.IsFraction && min < -1) (min, aboveMin) = (-1, false);
        if (option.IsFraction && max > 1) (max, belowMax) = (1, false);
        if (min > -1e18) schema[aboveMin ? "exclusiveMinimum" : "minimum"] = min;
        if (max < 1e18) schema[belowMax ? "exclusiveMaximum" : "maximum"] = max;
        return schema;
    }

    /// <summary>A number, or a range that makes it a variable.</summary>
    public static JsonObject Tunable(OptionInfo option)
    {
        var schema = Number(option, option.IsWhole);
        schema["type"]?.AsArray().Add("object");
        schema["properties"] = new JsonObject
        {
            ["min"] = End("The least value that the optimizer may choose"),
            ["max"] = End("The greatest value that the optimizer may choose"),
            ["step"] = End("The spacing of the values, from min", isStep: true),
        };
        schema["required"] = new JsonArray("min", "max");
        schema["additionalProperties"] = false;
        return schema;

        JsonObject End(string description, bool isStep = false)
        {
            var end = Number(option, option.IsWhole, isStep);
            end["description"] = description;
            return end;
        }
    }
}
