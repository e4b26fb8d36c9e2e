namespace Mizan.Data;

/// <summary>Random series in which each value is like the one before.</summary>
internal static class Persistent
{
    /// <summary>Standard normal numbers from a first-order autoregression.</summary>
    public static double[] Normals(int count, double correlation, SeededRandom random)
    {
        var values = new double[count];
        double fresh = Math.Sqrt(1 - (correlation * correlation)), last = random.Normal();
        for (int i = 0; i < count; i++) values[i] = last = (correlation * last) + (fresh * random.Normal());
        return values;
    }

    /// <summary>Replaces each value by a distribution's quantile at its rank, which keeps the spells and fixes the histogram.</summary>
    public static void Reshape(Span<double> values, Func<double, double> quantile)
    {
        double[] drawn = values.ToArray();
        int rank = 0;
        foreach (int place in Enumerable.Range(0, drawn.Length).OrderBy(place => drawn[place]))
            values[place] = quantile((rank++ + 0.5) / drawn.Length);
    }
}
