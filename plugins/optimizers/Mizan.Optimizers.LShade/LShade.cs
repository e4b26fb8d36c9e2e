namespace Mizan.Optimizers;

/// <summary>
/// L-SHADE (Tanabe and Fukunaga 2014, with the settings of their release 1.0.1): differential evolution that learns its own F
/// and CR, and whose population shrinks as the budget is spent. Strong on most problems without tuning. It paces itself by
/// the budget, so a run that is cut short says little of what a smaller budget would have found.
/// </summary>
[Optimizer("l-shade", "Self-adapting differential evolution with a shrinking population (Tanabe and Fukunaga 2014)", IsDefault = true)]
internal sealed class LShade : IOptimizer
{
    private const int AgentsPerVariable = 18;
    private const int LargestDefaultPopulation = 1800;
    private const int LastPopulation = 4;

    [Description("N0: the number of agents at the start; 18 for each variable, up to 1,800, if left out")]
    [Range(LastPopulation, Notation.LargestPopulation)]
    public int? Population { get; init; }

    [Description("H: the number of pairs of F and CR that are remembered; the paper has 6"), Range(1, 1000)]
    public int MemorySize { get; init; } = 5;

    [Description("The size of the archive of replaced parents, as a multiple of the population; the paper has 2.6"), Range(0d, 10d)]
    public double ArchiveFactor { get; init; } = 1.4;

    [Description("p: the share of the agents, from the best, that others move towards"), Fraction]
    public double BestShare { get; init; } = 0.11;

    public async Task RunAsync(ISearch search)
    {
        int first = Population ?? Math.Min(AgentsPerVariable * search.Dimension, LargestDefaultPopulation);
        var agents = search.BestFirst(await search.EvaluateAsync(search.RandomPoints(first)));
        var memory = new SuccessMemory(MemorySize);
        List<Candidate> archive = [];
        while (search.NextIteration())
        {
            var settings = Array.ConvertAll(agents, _ => memory.Draw(search.Random));
            var trials = await search.EvaluateAsync(settings.Select((setting, i) => Trial(search, agents, archive, i, setting)));
            for (int i = 0; i < agents.Length; i++)
            {
                if (!search.IsBetter(trials[i], agents[i])) continue;
                // A trial that wins by its violation may have the higher cost.
                memory.Record(settings[i], gain: Math.Abs(agents[i].Cost - trials[i].Cost));
                archive.Add(agents[i]);
                agents[i] = trials[i];
            }
            memory.Learn();

            double progress = search.ProgressAfter(1, agents.Length);
            int size = Math.Max(LastPopulation, Notation.Round(first + ((LastPopulation - first) * progress)));
            agents = search.BestFirst(agents)[..Math.Min(size, agents.Length)];
            while (archive.Count > Notation.Round(ArchiveFactor * agents.Length)) archive.RemoveAt(search.Random.Index(archive.Count));
        }
    }

    /// <summary>current-to-pbest/1/bin, on agents that are sorted best first.</summary>
    private double[] Trial(ISearch search, Candidate[] agents, List<Candidate> archive, int i, Setting setting)
    {
        int leader = search.Random.Index(Math.Max(2, Notation.Round(BestShare * agents.Length)));
        int first = search.Random.IndexOtherThan(agents.Length, i);
        int second = search.Random.IndexOtherThan(agents.Length + archive.Count, i, first);
        var (x, xp, x1) = (agents[i].Point, agents[leader].Point, agents[first].Point);
        var x2 = (second < agents.Length ? agents[second] : archive[second - agents.Length]).Point;
        return Crossover.Binomial(search, agents[i], search.Point(d => x[d] + (setting.F * (xp[d] - x[d] + x1[d] - x2[d]))), setting.Cr);
    }
}
