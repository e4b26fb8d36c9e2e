namespace Mizan.Optimizers;

/// <summary>A candidate's place among others: the front that it is in, from 0, and the room around it there.</summary>
internal sealed record Standing(Candidate Candidate, int Rank, double Crowding)
{
    public bool IsAhead(Standing of) => Rank != of.Rank ? Rank < of.Rank : Crowding > of.Crowding;

    /// <summary>The best of the candidates by rank and then by crowding; the first of equals.</summary>
    public static Standing[] Best(ISearch search, Candidate[] candidates, int count) =>
    [
        .. Fronts(search, candidates)
            .SelectMany((front, rank) => front.Zip(Distances(front), (candidate, crowding) => new Standing(candidate, rank, crowding))
                .OrderByDescending(standing => standing.Crowding))
            .Take(count),
    ];

    /// <summary>The candidates that nothing dominates, then those of the rest, and so on.</summary>
    private static IEnumerable<Candidate[]> Fronts(ISearch search, Candidate[] candidates)
    {
        int[] dominators = new int[candidates.Length];
        Count(candidates, +1);
        for (List<int> left = [.. Enumerable.Range(0, candidates.Length)]; left.Count > 0;)
        {
            Candidate[] front = [.. left.Where(i => dominators[i] == 0).Select(i => candidates[i])];
            yield return front;
            left.RemoveAll(i => dominators[i] == 0);
            Count(front, -1);
        }

        void Count(Candidate[] winners, int change)
        {
            foreach (var winner in winners)
            {
                for (int i = 0; i < candidates.Length; i++)
                    if (search.IsBetter(winner, candidates[i])) dominators[i] += change;
            }
        }
    }

    private static double[] Distances(Candidate[] front)
    {
        double[] crowding = new double[front.Length];
        for (int k = 0; k < front[0].Objectives.Length; k++)
        {
            double[] values = Array.ConvertAll(front, candidate => candidate.Objectives[k]);
            int[] order = [.. Enumerable.Range(0, front.Length).OrderBy(i => values[i])];
            double range = values[order[^1]] - values[order[0]];
            crowding[order[0]] = crowding[order[^1]] = double.PositiveInfinity;
            for (int i = 1; i < order.Length - 1 && range > 0; i++)
                crowding[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / range;
        }
        return crowding;
    }
}
