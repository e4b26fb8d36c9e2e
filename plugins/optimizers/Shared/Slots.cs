namespace Mizan.Optimizers;

/// <summary>
/// The few leading points of EO and GWO, kept as their authors' code keeps them: a newcomer overwrites the first slot that it
/// beats, and the old occupant is lost rather than moved down.
/// </summary>
internal sealed class Slots(ISearch search, int count)
{
    private readonly List<Candidate> filled = [];

    /// <summary>Each slot's point. An empty slot reads as the first; the originals read the origin, which favours it.</summary>
    public double[][] Points => [.. Enumerable.Range(0, count).Select(k => filled[k < filled.Count ? k : 0].Point.ToArray())];

    public void Feed(Candidate[] candidates)
    {
        foreach (var candidate in candidates)
        {
            int k = 0;
            while (k < filled.Count && search.IsBetter(filled[k], candidate)) k++;
            if (k == filled.Count && k < count) filled.Add(candidate);
            else if (k < count && search.IsBetter(candidate, filled[k])) filled[k] = candidate;
        }
    }
}
