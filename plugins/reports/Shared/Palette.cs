using System.Text.RegularExpressions;

namespace Mizan.Reports;

/// <summary>How a series looks.</summary>
/// <param name="Color">As <c>#rrggbb</c>.</param>
/// <param name="Pattern">Counts dash patterns and marker shapes, which tell series apart without colour.</param>
internal readonly record struct Look(string Color, int Pattern);

/// <summary>Gives each name of a series one colour throughout a document, and none that another in the same chart has.</summary>
internal sealed partial class Palette
{
    public const string Ink = "#1c2733";
    private const string Grey = "#6b7683";

    /// <summary>The colours of Okabe and Ito, then of Tol's muted scheme: both are made for colour-blind readers.</summary>
    private static readonly string[] Colors =
    [
        "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#999933",
        "#882255", "#44aa99", "#ddcc77", "#117733", "#aa4499", "#88ccee", "#cc6677", Grey,
    ];

    /// <summary>What readers expect of the names that parts of an energy system usually go by; the first that fits counts.</summary>
    private static readonly (string[] Words, string Color)[] Customs =
    [
        (["unmet"], "#d55e00"), (["dumped"], "#ddcc77"), (["load", "required"], Ink), (["pv", "solar"], "#e69f00"), (["wind"], "#56b4e9"),
        (["battery"], "#009e73"), (["battery"], "#44aa99"), (["diesel", "generator"], "#882255"), (["grid", "substation"], "#332288"),
    ];

    private readonly Dictionary<string, int> optimizers;
    private readonly Dictionary<string, string> colors = [];

    public Palette(ReportDocument document)
    {
        optimizers = document.Optimizers.Index().ToDictionary(each => each.Item, each => each.Index);
        foreach (var (label, index) in optimizers) colors[label] = Colors[index % Colors.Length];

        var legends = document.Sections.SelectMany(section => section.Charts)
            .Select(chart => chart.Series.Where(series => series.Mark is not (Mark.Limit or Mark.HeatMap))
                .Select(series => series.Name).ToList()).ToList();
        foreach (string name in legends.SelectMany(names => names).Distinct().OrderBy(name => !Customary(name).Any()))
        {
            var taken = legends.Where(names => names.Contains(name)).SelectMany(names => names)
                .Select(colors.GetValueOrDefault).ToHashSet();
            colors.TryAdd(name,
                Customary(name).Concat(Colors).FirstOrDefault(color => !taken.Contains(color)) ?? Colors[colors.Count % Colors.Length]);
        }
    }

    /// <summary>For heat maps and depth, from low to high: it darkens steadily, so it survives greyscale.</summary>
    public static IReadOnlyList<string> Ramp { get; } = ["#f4f8e6", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"];

    public Look Of(Chart chart, ChartSeries series) => series.Mark switch
    {
        Mark.Limit => new(Grey, 1),
        Mark.Highlight => new("#d55e00", 0),
        _ => new(
            colors.GetValueOrDefault(series.Name, Ink),
            optimizers.TryGetValue(series.Name, out int index)
                ? index
                : chart.Series.TakeWhile(other => !ReferenceEquals(other, series)).Count(other => other.Mark == series.Mark)),
    };

    private static IEnumerable<string> Customary(string name)
    {
        string[] words = NotALetter().Split(name.ToLowerInvariant());
        return Customs.Where(custom => custom.Words.Intersect(words).Any()).Select(custom => custom.Color);
    }

    [GeneratedRegex("[^a-z]+")]
    private static partial Regex NotALetter();
}
