using System.Text;
using System.Text.Unicode;

namespace Mizan;

/// <summary>
/// A file that a manifest names. An option of this type is written as a path. Plugins never open files themselves: the
/// host does, so that it can hash them and send them to other machines.
/// </summary>
/// <param name="name">The path as messages show it.</param>
/// <param name="bytes">The content.</param>
public sealed class DataFile(string name, ReadOnlyMemory<byte> bytes)
{
    /// <summary>The path as the manifest writes it.</summary>
    public string Name { get; } = name;

    /// <summary>The content.</summary>
    public ReadOnlyMemory<byte> Bytes { get; } = bytes;

    /// <summary>
    /// The content as text, without a byte-order mark: UTF-8, UTF-16 or UTF-32, or else Windows-1252, as older Windows
    /// programs save it.
    /// </summary>
    public string ReadText() => Bytes.Span switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => Encoding.UTF8.GetString(rest),
        [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        [not 0, 0, not 0, 0, ..] and var all => Encoding.Unicode.GetString(all),
        [0, not 0, 0, not 0, ..] and var all => Encoding.BigEndianUnicode.GetString(all),
        var all when Utf8.IsValid(all) => Encoding.UTF8.GetString(all),
        var all => (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1).GetString(all),
    };
}
