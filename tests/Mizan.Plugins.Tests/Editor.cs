using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Mizan.Plugins.Tests;

/// <summary>Checks manifests against a catalog's schema as a YAML editor does, with an independent validator.</summary>
internal sealed class Editor(PluginCatalog catalog)
{
    private readonly JsonSchema schema = JsonSchema.FromText(ManifestSchema.Of(catalog).ToJsonString());

    public bool Accepts(Manifest manifest) => schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(manifest.Parse()))).IsValid;

    /// <summary>Types scalars by the core schema of YAML 1.2, in which <c>7%</c> and <c>10_000</c> are texts.</summary>
    private static JsonNode? ToJson(Node node) => node switch
    {
        { IsNull: true } => null,
        Scalar { IsQuoted: false, Text: "true" or "false" } flag => flag.Text == "true",
        Scalar { IsQuoted: false } scalar
            when decimal.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) => number,
        Scalar scalar => scalar.Text,
        Sequence list => new JsonArray([.. list.Items.Select(ToJson)]),
        _ => new JsonObject(Mapping.From(node).Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))),
    };
}
