using System.Collections.Immutable;
using System.Globalization;
using System.Text;

namespace Mizan.Engine;

/// <summary>A study as written: YAML, and the settings made on top of it. It is immutable; each setting gives a new one.</summary>
public sealed class Manifest
{
    private Manifest(
        string text, string origin, string? folder, ImmutableList<Setting> settings,
        ImmutableDictionary<string, ReadOnlyMemory<byte>> files) =>
        (Text, Origin, Folder, Settings, Files) = (text, origin, folder, settings, files);

    /// <summary>The start of a study that is built wholly in code. It can read no file from disk.</summary>
    public static Manifest Empty { get; } = FromText("");

    internal string Text { get; }

    /// <summary>The name by which messages know it.</summary>
    internal string Origin { get; }

    /// <summary>Where its paths start; null if it may read no file.</summary>
    internal string? Folder { get; }

    internal ImmutableList<Setting> Settings { get; }

    /// <summary>Files given in memory, by the paths that name them.</summary>
    internal ImmutableDictionary<string, ReadOnlyMemory<byte>> Files { get; }

    /// <summary>Reads a manifest whose paths are relative to its own folder.</summary>
    /// <exception cref="BadInputException">The file cannot be read, or is over 1 MB.</exception>
    public static Manifest FromFile(string path)
    {
        try
        {
            var file = new DataFile(path, InputFiles.ReadBytes(path, Limits.ManifestBytes));
            return FromText(file.ReadText(), Path.GetDirectoryName(Path.GetFullPath(path)), path);
        }
        catch (InputException error)
        {
            throw new BadInputException(error.Message);
        }
    }

    /// <summary>Takes a manifest from text.</summary>
    /// <param name="yaml">The manifest.</param>
    /// <param name="folder">Where its paths start. Without one it can read no file from disk, which suits text from strangers.</param>
    /// <param name="origin">The name by which messages know it.</param>
    public static Manifest FromText(string yaml, string? folder = null, string origin = "manifest") =>
        new(yaml, origin, folder, [], ImmutableDictionary<string, ReadOnlyMemory<byte>>.Empty);

    /// <summary>Replaces or adds a value, as <c>--set</c> does; <c>null</c> as the YAML removes one.</summary>
    /// <param name="path">Keys joined by dots, such as <c>economics.discount_rate</c>.</param>
    /// <param name="yaml">The value, such as <c>7%</c> or <c>{ min: 0, max: 50 }</c>.</param>
    public Manifest Set(string path, string yaml) => With(new(path, yaml, $"the setting of {path}"));

    /// <summary>Replaces or adds a number.</summary>
    /// <param name="path">Keys joined by dots.</param>
    /// <param name="value">The number.</param>
    public Manifest Set(string path, double value) => Set(path, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Replaces or adds a text, such as a name or a path, that is taken as it is rather than read as YAML.</summary>
    /// <param name="path">Keys joined by dots.</param>
    /// <param name="text">The text.</param>
    public Manifest SetText(string path, string text) => Set(path, $"\"{string.Concat(text.Select(Escape))}\"");

    /// <summary>Gives a file's content in memory; a path that is written just so reads it in place of the disk.</summary>
    public Manifest WithFile(string name, ReadOnlyMemory<byte> content) =>
        new(Text, Origin, Folder, Settings, Files.SetItem(name, content));

    /// <summary>Sets a series, such as <c>site.load</c>, from evenly spaced values that start on 1 January at 00:00.</summary>
    public Manifest SetSeries(string path, IReadOnlyList<double> values) =>
        SetLines(path, values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    /// <summary>Sets an input of several columns, such as <c>site.weather</c>, from columns named as a plain table's would be.</summary>
    /// <exception cref="ArgumentException">The columns differ in length.</exception>
    public Manifest SetTable(string path, IReadOnlyDictionary<string, IReadOnlyList<double>> columns)
    {
        if (columns.Values.Select(column => column.Count).Distinct().ToList() is not [int rows])
            throw new ArgumentException("Give one or more columns, all of one length.", nameof(columns));
        return SetLines(path, Enumerable.Range(0, rows)
            .Select(row => string.Join(',', columns.Values.Select(column => column[row].ToString(CultureInfo.InvariantCulture))))
            .Prepend(string.Join(',', columns.Keys.Select(name => $"\"{name.Replace("\"", "\"\"")}\""))));
    }

    internal Manifest With(Setting setting) => new(Text, Origin, Folder, Settings.Add(setting), Files);

    /// <exception cref="BadInputException">The text or a setting is not YAML.</exception>
    internal Mapping Parse()
    {
        var node = YamlReader.Read(Text, Origin);
        if (node is not Mapping && !node.IsNull)
            throw new BadInputException(node.Place.Error($"a manifest is a map of keys such as format and system, not {node.Describe()}"));
        return Settings.Aggregate(
            Mapping.From(node),
            (root, setting) => ManifestPaths.Set(root, setting.Path, YamlReader.Read(setting.Yaml, setting.Origin, hasLines: false)));
    }

    private Manifest SetLines(string path, IEnumerable<string> lines) =>
        WithFile($"{path}.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines))).SetText(path, $"{path}.csv");

    private static string Escape(char letter) =>
        letter is '"' or '\\' or '\u2028' or '\u2029' or '\uFEFF' || char.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter.ToString();
}

/// <summary>A value given outside the manifest's text.</summary>
/// <param name="Path">Keys joined by dots.</param>
/// <param name="Yaml">The value.</param>
/// <param name="Origin">The name by which messages know it, such as the flag that gave it.</param>
internal sealed record Setting(string Path, string Yaml, string Origin);
