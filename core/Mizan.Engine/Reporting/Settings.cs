using System.Text.Json;
using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>The paths and values of sweeps and sensitivities, as short as they can be told apart.</summary>
internal static class Settings
{
    private const string Components = "system.components.";
    private const int Longest = 60;

    /// <summary>A component's option goes by the name that it would have as a variable.</summary>
    public static string Label(string path) => path.StartsWith(Components, StringComparison.Ordinal) ? path[Components.Length..] : path;

    public static double? Number(JsonNode? value) => value?.GetValueKind() == JsonValueKind.Number ? value.GetValue<double>() : null;

    /// <summary>Writes the values of one path. Of maps it leaves out the entries that all of them share.</summary>
    public static Func<JsonNode?, string> Writer(IReadOnlyList<JsonNode?> values)
    {
        var shared = (values.Count > 0 ? values[0] as JsonObject ?? [] : [])
            .Where(entry => values.All(other => other is JsonObject map && JsonNode.DeepEquals(map[entry.Key], entry.Value)))
            .Select(entry => entry.Key).ToHashSet();
        return value =>
        {
            string text = value is JsonObject map && map.Count > shared.Count
                ? Entries(map.Where(entry => !shared.Contains(entry.Key)))
                : Text(value);
            return Prose.Shorten(text, Longest);
        };
    }

    private static string Text(JsonNode? value) => value switch
    {
        null => "none",
        JsonObject map => $"{{ {Entries(map)} }}",
        JsonArray list => $"[{string.Join(", ", list.Select(Text))}]",
        _ => Number(value) is double number ? Numbers.Format(number) : value.ToString(),
    };

    private static string Entries(IEnumerable<KeyValuePair<string, JsonNode?>> entries) =>
        string.Join(", ", entries.Select(entry => entry.Key == "" ? Text(entry.Value) : $"{entry.Key}: {Text(entry.Value)}"));
}
