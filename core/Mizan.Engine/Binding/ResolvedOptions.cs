using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>Writes bound options out again with every default filled in: a manifest that would give the same objects.</summary>
internal static class ResolvedOptions
{
    public static JsonNode? Of(object? value, Bindings bindings) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag,
        Enum choice => Names.Separate(choice.ToString(), '-'),
        int or long => Convert.ToInt64(value, CultureInfo.InvariantCulture),
        double or float => Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number) ? number : null,
        Node node => node.ToJson(),
        DataFile file => file.Name,
        Tunable { IsVariable: false } option => option.Min,
        Tunable option => Range(bindings.Variables[option.Index].Variable),
        IDictionary map => new JsonObject(map.Keys.Cast<string>().Select(key => KeyValuePair.Create(key, Of(map[key], bindings)))),
        IEnumerable list => new JsonArray([.. list.Cast<object?>().Select(item => Of(item, bindings))]),
        _ => Write([], value, bindings),
    };

    private static JsonObject Range(Variable variable)
    {
        var range = new JsonObject { ["min"] = variable.Min, ["max"] = variable.Max };
        if (variable.Step > 0) range["step"] = variable.Step;
        return range;
    }

    private static JsonObject Write(JsonObject map, object owner, Bindings bindings)
    {
        if (bindings.Plugins.TryGetValue(owner, out var plugin)) map.TryAdd("type", plugin.Name);
        foreach (var option in OptionInfo.Of(owner.GetType()))
        {
            if (option.Property.GetValue(owner) is not { } value || value is Delegate or Type) continue;
            if (option.IsInline) Write(map, value, bindings);
            else if (Of(value, bindings) is { } resolved) map[option.Key] = option.IsFraction ? AsFraction(resolved) : resolved;
        }
        return map;
    }

    /// <summary>A fraction above 1 can be read back only as a percentage.</summary>
    private static JsonNode AsFraction(JsonNode node) =>
        node is JsonValue value && value.TryGetValue(out double number) && Math.Abs(number) > 1 ? $"{Numbers.Format(number * 100)}%" : node;
}
