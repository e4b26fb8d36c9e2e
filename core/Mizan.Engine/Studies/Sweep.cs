using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>The combinations of a manifest's <c>sweep</c>. The last path changes fastest.</summary>
internal sealed class Sweep
{
    private readonly Mapping root;
    private readonly List<(Scalar Path, IReadOnlyList<Node> Values)> axes = [];

    /// <exception cref="BadInputException">A path has no values, or the combinations are too many.</exception>
    public Sweep(Mapping root)
    {
        this.root = root;
        foreach (var (path, values) in (root["sweep"] as Mapping)?.Entries ?? [])
        {
            if (values is not Sequence { Items.Length: > 0 } list)
                throw new BadInputException(
                    values.Place.Error($"sweep: {path.Text} needs a list of values, such as [1, 2]; join the keys of a path with dots"));
            if (Names.Match(path.Text.Split('.')[0], "sweep"))
                throw new BadInputException(path.Place.Error("sweep: a sweep cannot change itself"));
            // A null in this list is meant: as with --set, it leaves the option out.
            axes.Add((path, [.. list.Items.Select(item => item.IsNull ? item with { Place = item.Place with { Line = 0 } } : item)]));
            if ((long)Count * list.Items.Length > Limits.Runs)
                throw new BadInputException(path.Place.Error("sweep: a study may have at most 1,000,000 runs"));
            Count *= list.Items.Length;
        }
    }

    public int Count { get; } = 1;

    public bool IsEmpty => axes.Count == 0;

    /// <summary>The manifest as written; a swept path that it leaves out takes its first value.</summary>
    public Mapping Unswept => axes.Aggregate(root, (filled, axis) =>
        ManifestPaths.Get(filled, axis.Path.Text, axis.Path.Place) is null
            ? ManifestPaths.Set(filled, axis.Path.Text, axis.Values[0])
            : filled);

    public (Mapping Root, JsonObject Settings) this[int index]
    {
        get
        {
            var (swept, settings, stride) = (root, new JsonObject(), Count);
            foreach (var (path, values) in axes)
            {
                stride /= values.Count;
                var value = values[index / stride % values.Count];
                swept = ManifestPaths.Set(swept, path.Text, value);
                settings[path.Text] = value.ToJson();
            }
            return (swept, settings);
        }
    }
}
