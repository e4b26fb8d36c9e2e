using System.Text.Json;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>Writes users' text into YAML.</summary>
internal static class YamlText
{
    /// <summary>A scalar that reads back as the text, whatever it holds.</summary>
    public static string Quoted(string text) =>
        text.Any(char.IsControl) ? JsonSerializer.Serialize(text, ResultJson.Readable) : $"'{text.Replace("'", "''")}'";

    /// <summary>Whether a path is named as a manifest is.</summary>
    public static bool IsManifest(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";
}
