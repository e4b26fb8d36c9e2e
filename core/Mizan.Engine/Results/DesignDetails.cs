using System.Text.Json.Serialization;

namespace Mizan.Engine;

/// <summary>One design looked at closely, with the study's currency in every unit.</summary>
/// <param name="Charts">The charts that the topology and metrics describe.</param>
/// <param name="Tables">Their tables.</param>
/// <param name="Warnings">What a reader must know before trusting this design.</param>
public sealed record DesignDetails(IReadOnlyList<Chart> Charts, IReadOnlyList<Table> Tables, IReadOnlyList<string> Warnings)
{
    /// <summary>The design step by step, as in <c>trace.csv</c>; empty in results that were read from a folder.</summary>
    [JsonIgnore]
    public IReadOnlyList<TraceColumn> Trace { get; init; } = [];

    internal static DesignDetails From(Details details, Model model)
    {
        return new(
            [.. details.Charts.Select(chart => chart with { X = Spell(chart.X), Y = Spell(chart.Y), Z = chart.Z is null ? null : Spell(chart.Z) })],
            [.. details.Tables.Select(table => table with { Columns = [.. table.Columns.Select(column => column with { Unit = model.Spell(column.Unit) })] })],
            [.. details.Warnings])
        {
            Trace = [.. details.Trace],
        };

        Axis Spell(Axis axis) => axis with { Unit = model.Spell(axis.Unit) };
    }
}
