namespace Mizan.Economics.Tests;

/// <summary>A topology whose yearly figures are simply written down, so that costs can be worked by hand.</summary>
[Topology("ledger", "Things with given yearly figures")]
internal sealed class Ledger : ITopology
{
    private static readonly PluginCatalog Catalog = Studies.Plugins.With<Ledger>();

    public required IReadOnlyDictionary<string, Thing> Components { get; init; }

    public double ServedKwh { get; init; } = 1000;

    public double ExportedKwh { get; init; }

    public static Study Load(string components, string economics, params string[] settings) => Study.Load(
        Manifest.FromText($$"""
            format: 1
            system:
              type: ledger
              components: { {{components}} }
            economics: { {{economics}} }
            """).With(settings),
        Catalog);

    public static IReadOnlyDictionary<string, double> Price(string components, string economics, params string[] settings) =>
        Load(components, economics, settings).MetricsAt();

    public static DesignDetails Details(Study study) => study.Examine().Cases[0].Details ?? throw new AssertionException("No details.");

    public static double[] Column(Table table, string label) =>
        [.. table.Rows.Select(row => row[table.Columns.ToList().FindIndex(column => column.Label == label)].Number ?? double.NaN)];

    public void Define(IModelBuilder model)
    {
        model.Derive("served_kwh", "kWh", "", _ => ServedKwh);
        model.Derive("load_kwh", "kWh", "", _ => 1000);
        model.Derive("lpsp", Units.Fraction, "", _ => 1 - (ServedKwh / 1000));
        model.Derive("exported_kwh", "kWh", "", _ => ExportedKwh);
        model.Derive("co2_kg", "kg", "", _ => 2 * Components.Values.Sum(thing => thing.Fuel));
        foreach (var (name, thing) in Components)
        {
            model.AddAsset(new(name)
            {
                Equipment = thing,
                RunningHours = thing.Hours is { } hours ? _ => hours : null,
                Cycles = thing.Cycles is { } cycles ? _ => cycles : null,
                YearlyCosts = [new(YearlyCostKind.Fuel, _ => thing.Fuel), new(YearlyCostKind.Sales, _ => -thing.Sales)],
            });
        }
    }

    internal sealed class Thing : Equipment
    {
        public Tunable Size { get; init; } = 1;

        public double? Hours { get; init; }

        public double? Cycles { get; init; }

        public double Fuel { get; init; }

        public double Sales { get; init; }

        public override Tunable UnitSize => Size;
    }
}
