using System.Numerics;

namespace Mizan.Optimizers;

/// <summary>The points that nothing dominates, sorted into the cells of a grid over the objectives.</summary>
internal sealed class GridArchive(ISearch search, Mopso options)
{
    /// <summary>The occupied cells.</summary>
    private List<List<Candidate>> cells = [];

    public Candidate DrawLeader()
    {
        var cell = DrawCell(-options.LeaderPressure);
        return cell[search.Random.Index(cell.Count)];
    }

    public void Add(IEnumerable<Candidate> newcomers)
    {
        // The old members are tried again too, since what dominates what changes as a constraint's tolerance shrinks.
        List<Candidate> members = [];
        foreach (var candidate in cells.SelectMany(cell => cell).Concat(newcomers))
        {
            if (members.Exists(member => search.IsBetter(member, candidate) || Repeats(candidate, member))) continue;
            members.RemoveAll(member => search.IsBetter(candidate, member));
            members.Add(candidate);
        }

        (double Min, double Max)[] spans = [.. Enumerable.Range(0, search.ObjectiveCount)
            .Select(k => (members.Min(member => member.Objectives[k]), members.Max(member => member.Objectives[k])))];
        cells = [.. members.GroupBy(member => CellOf(member, spans), (_, cell) => cell.ToList())];
        for (int count = members.Count; count > options.ArchiveSize; count--)
        {
            var cell = DrawCell(options.DeletionPressure);
            cell.RemoveAt(search.Random.Index(cell.Count));
            if (cell.Count == 0) cells.Remove(cell);
        }
    }

    private bool Repeats(Candidate candidate, Candidate member) =>
        candidate.Objectives.AsSpan().SequenceEqual(member.Objectives.AsSpan()) && !search.IsBetter(candidate, member);

    /// <summary>A number with one digit for each objective.</summary>
    private BigInteger CellOf(Candidate member, (double Min, double Max)[] spans)
    {
        BigInteger cell = 0;
        foreach (var (k, (min, max)) in spans.Index())
        {
            double share = max > min ? (member.Objectives[k] - min) / (max - min) : 0;
            double place = (share + options.GridInflation) / (1 + (2 * options.GridInflation)) * options.GridDivisions;
            cell = (cell * options.GridDivisions) + Math.Min((int)place, options.GridDivisions - 1);
        }
        return cell;
    }

    /// <summary>A cell with the weight exp(pressure × count), less the largest exponent so that none overflows.</summary>
    private List<Candidate> DrawCell(double pressure)
    {
        double largest = cells.Max(cell => pressure * cell.Count);
        var weights = cells.ConvertAll(cell => Math.Exp((pressure * cell.Count) - largest));
        double left = search.Random.Uniform() * weights.Sum();
        for (int i = 0; i < cells.Count - 1; i++)
            if ((left -= weights[i]) < 0) return cells[i];
        return cells[^1];
    }
}
