using System.Collections.Immutable;
using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>Where a value was written. Settings given outside the manifest have no line.</summary>
internal readonly record struct Place(string File, int Line, int Column)
{
    public Diagnostic Error(string message) => new(File, Line, Column, message);
}

/// <summary>A value of a manifest, with its place. Nodes are immutable, so aliases and sweep cases share them.</summary>
internal abstract record Node(Place Place)
{
    public bool IsNull => this is Scalar { IsQuoted: false, Text: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>The value as written, for results and labels.</summary>
    public JsonNode? ToJson() => this switch
    {
        { IsNull: true } => null,
        Scalar { IsQuoted: false } scalar when Numbers.TryParse(scalar.Text, out double number, out _) => number,
        Scalar { IsQuoted: false, Text: "true" or "false" } scalar => scalar.Text == "true",
        Scalar scalar => scalar.Text,
        Sequence list => new JsonArray([.. list.Items.Select(item => item.ToJson())]),
        Mapping map => new JsonObject(map.Entries
            .Select(entry => KeyValuePair.Create(entry.Key.Text, entry.Value.ToJson()))
            .Concat(map.Shorthand is { } bare ? [KeyValuePair.Create("", bare.ToJson())] : [])),
        _ => null,
    };

    /// <summary>The value in a message.</summary>
    public string Describe() => this switch
    {
        { IsNull: true } => "nothing",
        Scalar scalar => $"'{(scalar.Text.Length > 60 ? scalar.Text[..60] + "..." : scalar.Text)}'",
        Sequence => "a list",
        _ => "a map",
    };
}

internal sealed record Scalar(Place Place, string Text, bool IsQuoted = false) : Node(Place);

internal sealed record Sequence(Place Place, ImmutableArray<Node> Items) : Node(Place);

internal readonly record struct Entry(Scalar Key, Node Value);

internal sealed record Mapping(Place Place, ImmutableArray<Entry> Entries) : Node(Place)
{
    /// <summary>The bare value that stood here before a setting added keys to it, as <c>site.load.scale</c> does to a path.</summary>
    public Node? Shorthand { get; init; }

    public Node? this[string key] => IndexOf(key) is >= 0 and int index ? Entries[index].Value : null;

    /// <summary>A map as it is, and anything else as the shorthand of an empty map.</summary>
    public static Mapping From(Node node) => node as Mapping ?? new(node.Place, []) { Shorthand = node.IsNull ? null : node };

    /// <summary>The entry so spelt or, failing that, one that matches in another letter case; −1 if none.</summary>
    public int IndexOf(string key)
    {
        int loose = -1;
        for (int i = 0; i < Entries.Length; i++)
        {
            if (Entries[i].Key.Text == key) return i;
            if (loose < 0 && Names.Match(Entries[i].Key.Text, key)) loose = i;
        }
        return loose;
    }

    public Mapping With(string key, Node value) => this with
    {
        Entries = IndexOf(key) is >= 0 and int index
            ? Entries.SetItem(index, Entries[index] with { Value = value })
            : Entries.Add(new(new(value.Place, key), value)),
    };

    public Mapping Without(string key) => IndexOf(key) is >= 0 and int index ? this with { Entries = Entries.RemoveAt(index) } : this;
}
