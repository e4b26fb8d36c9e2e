using System.Collections.Immutable;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlMark = YamlDotNet.Core.Mark;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace Mizan.Engine;

/// <summary>
/// Builds nodes from YAML's event stream, holding depth and size to their limits as it goes, with aliases counted as
/// though they were written out.
/// </summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly string file;
    private readonly bool hasLines;
    private readonly Dictionary<AnchorName, (Node Node, int Nodes, int Depth)> anchors = [];
    private int nodes;
    private int deepest;

    private YamlReader(string text, string file, bool hasLines) =>
        (parser, this.file, this.hasLines) = (new Parser(new StringReader(text)), file, hasLines);

    /// <exception cref="BadInputException">The text is not YAML, or is past a limit.</exception>
    public static Node Read(string text, string file, bool hasLines = true)
    {
        text = YamlMistakes.WithPlainSpaces(text);
        var reader = new YamlReader(text, file, hasLines);
        if (text.Length > Limits.ManifestBytes) throw new BadInputException(new Diagnostic(file, 0, 0, "a manifest may have at most 1 MB"));
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            var (line, column, message) = YamlMistakes.Explain(error, text);
            throw new BadInputException(new Diagnostic(file, hasLines ? line : 0, hasLines ? column : 0, message));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The scanner gives up in these ways on some unclosed brackets and broken escapes.
            throw reader.Fault(
                reader.parser.Current?.End ?? YamlMark.Empty, "this is not valid YAML; check the brackets and quotes from here on");
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _)) return new Scalar(At(YamlMark.Empty), "");
        var root = ReadNode(1);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out var second) && !ReadNode(1).IsNull)
            throw Fault(second.Start, "a second YAML document starts here; a manifest holds one");
        return root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchor))
                throw Fault(alias.Start, $"no anchor &{alias.Value} ends before this alias");
            Count(alias.Start, anchor.Nodes, depth + anchor.Depth);
            return anchor.Node;
        }

        var start = parser.Consume<NodeEvent>();
        var (nodesBefore, deepestBefore) = (nodes, deepest);
        deepest = 0;
        Count(start.Start, 1, depth);
        Node node = start switch
        {
            YamlScalar scalar => new Scalar(At(start.Start), scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart => ReadSequence(start, depth),
            _ => ReadMapping(start, depth),
        };
        if (!start.Anchor.IsEmpty) anchors[start.Anchor] = (node, nodes - nodesBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Sequence ReadSequence(NodeEvent start, int depth)
    {
        var items = ImmutableArray.CreateBuilder<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _)) items.Add(ReadNode(depth + 1));
        if (hasLines) YamlMistakes.CheckCommas(items);
        return new(At(start.Start), items.ToImmutable());
    }

    private Mapping ReadMapping(NodeEvent start, int depth)
    {
        var entries = ImmutableArray.CreateBuilder<Entry>();
        var keys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var merged = new List<Entry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            if (keyNode is not Scalar key)
                throw new BadInputException(keyNode.Place.Error($"a key must be a name, not {keyNode.Describe()}"));
            var value = ReadNode(depth + 1);
            if (value.IsNull && entries.Count > 0 && Numbers.TryParse(key.Text, out _, out _)) throw YamlMistakes.CutNumber(key);
            if (key is { Text: "<<", IsQuoted: false }) merged.AddRange(Merged(value));
            else if (keys.Add(key.Text)) entries.Add(new(key, value));
            else throw new BadInputException(key.Place.Error($"'{key.Text}' is given twice; keep one"));
        }
        entries.AddRange(merged.Where(entry => keys.Add(entry.Key.Text)));
        return new(At(start.Start), entries.ToImmutable());
    }

    private static IEnumerable<Entry> Merged(Node value) => value switch
    {
        Mapping map => map.Entries,
        Sequence list => list.Items.SelectMany(Merged),
        _ => throw new BadInputException(value.Place.Error($"<< merges a map, not {value.Describe()}")),
    };

    private void Count(YamlMark mark, int more, int depth)
    {
        nodes += more;
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.ManifestDepth) throw Fault(mark, $"a manifest may have at most {Limits.ManifestDepth} levels");
        if (nodes > Limits.ManifestNodes)
            throw Fault(mark, "a manifest may have at most 100,000 values with its aliases expanded; put long series in files");
    }

    private Place At(YamlMark mark) => hasLines ? new(file, (int)mark.Line, (int)mark.Column) : new(file, 0, 0);

    private BadInputException Fault(YamlMark mark, string message) => new(At(mark).Error(message));
}
