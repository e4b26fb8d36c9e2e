namespace Mizan.Topologies;

/// <summary>Catches a load in the wrong unit, which would otherwise give a plausible table of nonsense.</summary>
internal static class LoadScale
{
    /// <summary>A slip of unit is a factor of 1,000; sizes are seldom chosen within less than ten times the peak.</summary>
    private const double Suspect = 100;

    public static void Check(Wiring wiring, IModelBuilder model)
    {
        double peakKw = wiring.LoadKw.Max(), generatorsKw = wiring.Generators.Sum(generator => Largest(generator.Equipment));
        double firmKw = generatorsKw + wiring.Grids.Sum(grid => grid.Terms.MaxImportKw?.Max ?? double.PositiveInfinity);
        double supplyKw = firmKw > 0 ? firmKw : wiring.Sources.Sum(source => Largest(source.Equipment));
        if (supplyKw > 0 && peakKw > Suspect * supplyKw)
        {
            model.Warn($"The load peaks at {peakKw:N0} kW, {peakKw / supplyKw:N0} times the {supplyKw:#,0.###} kW of the largest "
                + $"{(firmKw > 0 ? "generators and grid connection" : "sources")} allowed. If the load is in W, give it unit: W.");
        }
        else if (peakKw > 0 && generatorsKw > 5 * Suspect * peakKw)
        {
            model.Warn($"The load peaks at {peakKw:#,0.###} kW, and the generators may have {generatorsKw / peakKw:N0} times that. "
                + "If the load is in MW, give it unit: MW; if it is a shape, give it annual_kwh.");
        }
    }

    private static double Largest(Equipment equipment) => equipment.Count.Max * equipment.UnitSize.Max;
}
