namespace Mizan.Engine;

/// <summary>A bounded set of feasible designs of which none dominates another.</summary>
internal sealed class ParetoFront(int size)
{
    private readonly List<ScoredDesign> members = [];

    /// <summary>Whether <paramref name="a"/> is no worse in every objective and better in one.</summary>
    public static bool Dominates(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Covers(a, b) && !Covers(b, a);

    /// <summary>Whether a design with these objectives would join: no member is as good in all of them.</summary>
    public bool Admits(ReadOnlySpan<double> objectives)
    {
        foreach (var member in members)
            if (Covers(member.Objectives, objectives)) return false;
        return true;
    }

    /// <summary>Adds a design that <see cref="Admits"/> let in.</summary>
    public void Add(ScoredDesign design)
    {
        members.RemoveAll(member => Covers(design.Objectives, member.Objectives));
        members.Add(design);
    }

    /// <summary>Thins the front once it is twice its size, which spreads the cost of thinning over many additions.</summary>
    public void Bound()
    {
        if (members.Count >= 2 * size) Thin();
    }

    /// <summary>The front at no more than its size, by its first objective.</summary>
    public ScoredDesign[] Finish()
    {
        Thin();
        return [.. members.OrderBy(member => member.Objectives[0])];
    }

    /// <summary>The compromise among a front's designs; the first of equals.</summary>
    public static int Choose(IReadOnlyList<ScoredDesign> front, Compromise rule)
    {
        var axes = Enumerable.Range(0, front[0].Objectives.Length);
        double[] ideal = [.. axes.Select(k => front.Min(design => design.Objectives[k]))];
        double[] scale = [.. axes.Select(k => rule == Compromise.LeastDistance ? 1 : front.Max(design => design.Objectives[k]) - ideal[k])];
        return Enumerable.Range(0, front.Count).MinBy(i => rule == Compromise.NearestIdeal
            ? Distance(front[i].Objectives, ideal)
            : front.Sum(other => Distance(front[i].Objectives, other.Objectives)));

        double Distance(double[] a, double[] b)
        {
            double sum = 0;
            for (int k = 0; k < a.Length; k++)
                if (scale[k] > 0) sum += (a[k] - b[k]) / scale[k] * ((a[k] - b[k]) / scale[k]);
            return Math.Sqrt(sum);
        }
    }

    private static bool Covers(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (int k = 0; k < a.Length; k++)
            if (a[k] > b[k]) return false;
        return true;
    }

    /// <summary>Drops the most crowded member, one at a time, by the crowding distance of Deb et al. (2002). The ends stay.</summary>
    private void Thin()
    {
        int count = members.Count;
        if (count <= size) return;
        int objectives = members[0].Objectives.Length;
        int[,] before = new int[objectives, count], after = new int[objectives, count];
        double[] range = new double[objectives];
        for (int k = 0; k < objectives; k++)
        {
            int[] order = [.. Enumerable.Range(0, count).OrderBy(i => members[i].Objectives[k])];
            range[k] = members[order[^1]].Objectives[k] - members[order[0]].Objectives[k];
            for (int i = 0; i < count; i++)
                (before[k, order[i]], after[k, order[i]]) = (i > 0 ? order[i - 1] : -1, i + 1 < count ? order[i + 1] : -1);
        }

        double[] crowding = [.. Enumerable.Range(0, count).Select(Crowding)];
        var kept = Enumerable.Range(0, count).ToList();
        while (kept.Count > size)
        {
            int dropped = kept.MinBy(i => crowding[i]);
            kept.Remove(dropped);
            for (int k = 0; k < objectives; k++)
            {
                var (low, high) = (before[k, dropped], after[k, dropped]);
                if (low >= 0) after[k, low] = high;
                if (high >= 0) before[k, high] = low;
            }
            for (int k = 0; k < objectives; k++)
            {
                foreach (int neighbour in (ReadOnlySpan<int>)[before[k, dropped], after[k, dropped]])
                    if (neighbour >= 0) crowding[neighbour] = Crowding(neighbour);
            }
        }
        ScoredDesign[] survivors = [.. kept.Select(i => members[i])];
        members.Clear();
        members.AddRange(survivors);

        double Crowding(int i)
        {
            double sum = 0;
            for (int k = 0; k < objectives; k++)
            {
                if (range[k] == 0) continue;
                if (before[k, i] < 0 || after[k, i] < 0) return double.PositiveInfinity;
                sum += (members[after[k, i]].Objectives[k] - members[before[k, i]].Objectives[k]) / range[k];
            }
            return sum;
        }
    }
}
