namespace Mizan.Engine;

/// <summary>How good a set of points is as a Pareto front, with every objective minimised.</summary>
internal static class FrontIndicators
{
    private const int Samples = 20_000;

    /// <summary>The volume that the points dominate, up to a reference point.</summary>
    public static double Hypervolume(IEnumerable<double[]> points, double[] reference)
    {
        var boxes = points.Select(point => point.Zip(reference, (value, limit) => limit - value).ToArray());
        return Volume([.. boxes.Where(box => box.Min() > 0)], reference.Length);
    }

    /// <summary>
    /// The same from a fixed sample of the box between the origin and the reference point, for fronts whose exact volume takes
    /// too long. Its standard error is under 0.4% of that box.
    /// </summary>
    public static double EstimateHypervolume(IReadOnlyList<double[]> points, double[] reference)
    {
        var random = new SeededRandom(1);
        double[] sample = new double[reference.Length];
        int dominated = 0;
        for (int i = 0; i < Samples; i++)
        {
            for (int k = 0; k < sample.Length; k++) sample[k] = reference[k] * random.Uniform();
            if (points.Any(point => Within(point, sample))) dominated++;
        }
        return reference.Aggregate((double)dominated / Samples, (volume, side) => volume * side);
    }

    /// <summary>Inverted generational distance: the mean distance from each target to the nearest point.</summary>
    public static double Igd(double[][] points, double[][] targets) => targets.Average(target =>
    {
        double nearest = double.PositiveInfinity;
        foreach (double[] point in points)
        {
            double squared = 0;
            for (int k = 0; k < point.Length; k++) squared += (point[k] - target[k]) * (point[k] - target[k]);
            nearest = Math.Min(nearest, squared);
        }
        return Math.Sqrt(nearest);
    });

    /// <summary>
    /// The volume of a union of boxes that share a corner, in their first so many sides. From the longest last side down, each box
    /// adds the part of its base that no earlier one covers, as in the WFG algorithm of While, Bradstreet and Barone.
    /// </summary>
    private static double Volume(List<double[]> boxes, int sides)
    {
        double volume = 0, widest = 0;
        List<double[]> bases = [];
        foreach (double[] box in boxes.OrderByDescending(box => box[sides - 1]))
        {
            if (sides == 2)
            {
                volume += box[1] * Math.Max(0, box[0] - widest);
                widest = Math.Max(widest, box[0]);
                continue;
            }
            double[] floor = box[..(sides - 1)];
            if (bases.Exists(other => Within(floor, other))) continue;
            double covered = Volume(bases.ConvertAll(other => Overlap(floor, other)), sides - 1);
            volume += box[sides - 1] * (floor.Aggregate((area, side) => area * side) - covered);
            bases.RemoveAll(other => Within(other, floor));
            bases.Add(floor);
        }
        return volume;
    }

    private static double[] Overlap(double[] a, double[] b)
    {
        double[] both = new double[a.Length];
        for (int k = 0; k < a.Length; k++) both[k] = Math.Min(a[k], b[k]);
        return both;
    }

    private static bool Within(double[] inner, double[] outer)
    {
        for (int k = 0; k < inner.Length; k++)
            if (inner[k] > outer[k]) return false;
        return true;
    }
}
