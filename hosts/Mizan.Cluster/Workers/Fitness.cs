namespace Mizan.Cluster;

/// <summary>Finds why a worker's results could differ from those that the client would get itself. Null means that they cannot.</summary>
internal static class Fitness
{
    /// <summary>What can be told before the data have come.</summary>
    public static string? Objection(Offer offer, PluginCatalog catalog) => offer.Build != Offer.ThisBuild
        ? $"it runs {Offer.ThisBuild}, and the client {offer.Build}"
        : Join(offer.Plugins.Select(wanted => Objection(wanted.Key, wanted.Value, catalog)));

    /// <summary>A plugin that only the worker has may have taken the place of a default, or claimed a data file.</summary>
    public static string? Objection(Offer offer, Provenance loaded) =>
        Join(loaded.Plugins.Except(offer.Plugins).Select(extra => $"it would use its plugin {extra.Key}, which the client does not"))
        ?? (loaded.Study == offer.StudyHash ? null : "the same manifest, data and plugins give another study there than on the client");

    private static string? Objection(string name, string hash, PluginCatalog catalog)
    {
        var namesakes = catalog.Plugins.Where(plugin => $"{plugin.Kind}/{plugin.Name}" == name).ToList();
        if (namesakes.Count == 0) return $"it lacks the plugin {name}";
        try
        {
            return namesakes.Exists(plugin => plugin.Hash == hash) ? null : $"its plugin {name} differs from the client's";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"its plugin {name} can no longer be read ({error.Message}); start that worker again";
        }
    }

    private static string? Join(IEnumerable<string?> objections) =>
        string.Join("; ", objections.OfType<string>()) is { Length: > 0 } all ? all : null;
}
