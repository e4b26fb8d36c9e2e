using Mizan.Engine;
using NUnit.Framework;

namespace Mizan.TestKit;

/// <summary>Loads studies as a host does, on the built-in plugins as they are built.</summary>
public static class Studies
{
    public static PluginCatalog Plugins { get; } = PluginCatalog.Load(Path.Combine(Repository.App, "plugins"));

    /// <summary>A study from text, with paths from the repository's root. Settings are written <c>path=yaml</c>.</summary>
    public static Study Load(string yaml, params string[] settings) => Load(Manifest.FromText(yaml, Repository.Root), settings);

    public static Study LoadFile(string path, params string[] settings) => Load(Manifest.FromFile(Repository.File(path)), settings);

    public static Study Load(Manifest manifest, params string[] settings) => Study.Load(manifest.With(settings), Plugins);

    public static Manifest With(this Manifest manifest, params string[] settings) =>
        settings.Select(setting => setting.Split('=', 2)).Aggregate(manifest, (each, setting) => each.Set(setting[0], setting[1]));

    /// <summary>One design's metrics, with NaN for the undefined.</summary>
    public static IReadOnlyDictionary<string, double> MetricsAt(this Study study, params (string Variable, double Value)[] design) =>
        study.Evaluate(design.ToDictionary()).Metrics.ToDictionary(metric => metric.Key, metric => metric.Value ?? double.NaN);

    /// <summary>The message with which input is refused; the test fails if it is not.</summary>
    public static string Refusal(Action load)
    {
        try
        {
            load();
        }
        catch (BadInputException error)
        {
            return error.Message;
        }
        throw new AssertionException("The input was accepted.");
    }
}
