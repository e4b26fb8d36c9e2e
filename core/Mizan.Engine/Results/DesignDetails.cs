using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>One design looked at closely, with the study's currency in every unit.</summary>
/// <param name="Charts">The charts that the topology and metrics describe.</param>
/// <param name="Tables">Their tables.</param>
/// <param name="Warnings">What a reader must know before trusting this design.</param>
public sealed record DesignDetails(IReadOnlyList<Chart> Charts, IReadOnlyList<Table> Tables, IReadOnlyList<string> Warnings)
{
    /// <summary>Of a sweep, so many cases keep their charts and tables: a year's charts are near a megabyte.</summary>
    internal const int CasesWithCharts = 8;

    /// <summary>Of a sweep, so many cases keep their traces.</summary>
    private const int CasesWithTraces = 100;

    /// <summary>The design step by step, as in <c>trace.csv</c>; empty in results that were read from a folder.</summary>
    [JsonIgnore]
    public IReadOnlyList<TraceColumn> Trace { get; init; } = [];

    internal static DesignDetails From(Details details, Model model)
    {
        return new(
            [.. details.Charts.Select(chart => chart with
            {
                X = Spell(chart.X),
                Y = Spell(chart.Y),
                Z = chart.Z is null ? null : Spell(chart.Z),
                Series = [.. chart.Series.Select(ChartThinning.Thin)],
            })],
            [.. details.Tables.Select(
                table => table with { Columns = [.. table.Columns.Select(column => column with { Unit = model.Spell(column.Unit) })] })],
            [.. details.Warnings])
        {
            Trace = [.. details.Trace],
        };

        Axis Spell(Axis axis) => axis with { Unit = model.Spell(axis.Unit) };
    }

    /// <summary>What is kept for the case of this index, so that memory and files stay bounded in a long sweep.</summary>
    internal DesignDetails KeptFor(int caseIndex) =>
        caseIndex < CasesWithCharts ? this : this with { Charts = [], Tables = [], Trace = caseIndex < CasesWithTraces ? Trace : [] };
}
