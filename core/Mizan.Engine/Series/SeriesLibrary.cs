using System.Text.Json.Nodes;

namespace Mizan.Engine;

/// <summary>A recording in its channels' own units, and the source that read or made it.</summary>
internal sealed record Reading(Recording Recording, PluginInfo? Source);

/// <summary>What the sites of one study share: its series sources, and what they have read.</summary>
internal sealed class SeriesLibrary(PluginCatalog catalog)
{
    /// <summary>A sweep over a source's options would otherwise keep a year for each of its cases.</summary>
    private const int ReadingsKept = 64;
    private readonly Dictionary<string, Reading> readings = [];
    private readonly Dictionary<DataFile, Recognition> recognitions = [];

    /// <summary>Reads an input, or gives what an input with the same options gave before.</summary>
    public Reading Read(SeriesRequest request, Bindings bindings)
    {
        var input = request.Input;
        if (input.Values is { } values)
        {
            var channel = request.Channel
                ?? throw new InputException(input, null, "a list holds one quantity; give weather as a file or a source");
            var listed = new Recording("list", 0, new Dictionary<Channel, double[]> { [channel] = [.. values] });
            return new(Normalisation.Apply(listed, request), null);
        }

        var options = ResolvedOptions.Of(input, bindings) as JsonObject ?? [];
        options.Remove("scale");
        options.Remove("annual_kwh");
        string key = $"{request.Channel} {request.Latitude} {request.Longitude} {request.UtcOffsetHours} {options.ToJsonString()}";
        if (readings.TryGetValue(key, out var known)) return known;
        if (readings.Count == ReadingsKept) readings.Clear();
        return readings[key] = ReadAfresh(request, bindings);
    }

    public (InputTable Table, PluginInfo Source) ReadTable(TableInput input)
    {
        foreach (var (info, source) in Recognise(input.File).Takers.OrderBy(taker => taker.Source.IsFallback))
            if (Ask(info, () => source.ReadTable(input)) is { } table) return (table, info);
        throw new InputException(input.File, 0, 0, "no series source here reads this as a table; see 'mizan plugins'");
    }

    private Reading ReadAfresh(SeriesRequest request, Bindings bindings)
    {
        var input = request.Input;
        var (info, source, doubts) = input.Source is { } named ? (bindings.Plugins.GetValueOrDefault(named), named, []) : ReaderOf(input);
        var recording = Ask(info, () => Normalisation.Apply(source.Read(request), request));
        return new(recording with { Warnings = [.. doubts, .. recording.Warnings] }, info);
    }

    private (PluginInfo? Info, ISeriesSource Source, IReadOnlyList<string> Doubts) ReaderOf(SeriesInput input)
    {
        var file = input.File ?? throw new InputException(input, null, "give a file, a list of values, or the type of a source");
        var (takers, broken) = Recognise(file);
        var specific = takers.FindAll(taker => !taker.Source.IsFallback);
        // A broken source may be the very one that this file needs.
        return (specific.Count > 0 ? specific : takers) switch
        {
            [var (info, source)] =>
                (info, source, source.IsFallback ? broken.ConvertAll(name => $"{name} failed, and was not asked about it") : []),
            [] => throw new InputException(file, 0, 0, "no series source here recognises this file; see 'mizan plugins'"),
            var several => throw new InputException(
                input, null, $"{string.Join(" and ", several.Select(taker => taker.Info.Name))} each recognise {file.Name}; name "
                    + "one with 'type'"),
        };
    }

    private Recognition Recognise(DataFile file)
    {
        if (recognitions.TryGetValue(file, out var known)) return known;
        var found = new Recognition([], []);
        foreach (var info in catalog.Of(typeof(ISeriesSource)).OrderBy(info => info.Name, StringComparer.Ordinal))
        {
            try
            {
                var source = (ISeriesSource)info.Create();
                if (Ask(info, () => source.Recognises(file))) found.Takers.Add(new(info, source));
            }
            catch (Exception error) when (error is PluginException or InputException)
            {
                found.Broken.Add(info.ToString());
            }
        }
        return recognitions[file] = found;
    }

    /// <summary>Without this, a source's crash would be laid to the component that asked for the series.</summary>
    private static T Ask<T>(PluginInfo? source, Func<T> question)
    {
        try
        {
            return question();
        }
        catch (Exception error) when (error is not (InputException or BadInputException or PluginException))
        {
            throw new PluginException($"{source?.ToString() ?? "a series source"} failed: {PluginException.Describe(error)}", error);
        }
    }

    private sealed record Taker(PluginInfo Info, ISeriesSource Source);

    private sealed record Recognition(List<Taker> Takers, List<string> Broken);
}
