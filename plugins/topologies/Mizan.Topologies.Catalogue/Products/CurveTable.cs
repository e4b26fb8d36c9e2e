namespace Mizan.Topologies;

/// <summary>The makers' curves of a catalogue, by product.</summary>
internal sealed class CurveTable
{
    private readonly RecordTable table;
    private readonly OrderedDictionary<string, (int Row, SortedList<double, double> Points)> unclaimed =
        new(StringComparer.OrdinalIgnoreCase);

    public CurveTable(TableInput input, IModelBuilder model)
    {
        table = new(input, model);
        table.Alias("product", "name");
        table.Alias("wind_m_s", "speed_m_s", "wind_speed_m_s");
        table.Require("product", "wind_m_s", "power_kw");
        for (int row = 0; row < table.Rows; row++)
        {
            string product = table.Text(row, "product");
            unclaimed.TryAdd(product, (row, []));
            // Makers list what a turbine draws in light wind as negative output; it counts as none.
            double speedMS = table.Number(row, "wind_m_s", 0, 100), kw = Math.Max(0, table.Number(row, "power_kw", -1e9));
            if (!unclaimed[product].Points.TryAdd(speedMS, kw))
                throw table.Error(row, "wind_m_s", $"the curve of {product} has {speedMS} m/s twice; keep one");
        }
        table.WarnOfUnread();
    }

    /// <summary>A turbine's curve, or null if it has none here.</summary>
    public PowerCurve? Claim(string product, double ratedKw, double cutOutMS)
    {
        if (!unclaimed.Remove(product, out var curve)) return null;
        if (curve.Points.Count < 2) throw table.Error(curve.Row, "product", $"the curve of {product} has one point; give at least two");
        if (curve.Points.Values.Max() is var peakKw && peakKw / ratedKw is < 0.5 or > 2)
        {
            throw table.Error(curve.Row, "power_kw",
                $"the curve of {product} peaks at {peakKw:G6} kW, far from its rating of {ratedKw:G6} kW; check the unit of both");
        }
        return PowerCurve.Through([.. curve.Points.Select(point => (point.Key, point.Value))], cutOutMS);
    }

    /// <summary>Not an error, since one table of curves may serve catalogues that list different products.</summary>
    public void WarnOfUnclaimed(IModelBuilder model)
    {
        if (unclaimed.Count > 0)
            model.Warn($"These power curves belong to no turbine of the catalogue: {string.Join(", ", unclaimed.Keys)}.");
    }
}
