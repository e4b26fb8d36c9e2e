using System.Collections.Immutable;

namespace Mizan.Optimizers;

/// <summary>What the two farmland algorithms share: their options, the sections of the field, and a stage of greedy moves.</summary>
internal abstract class Farmland : IOptimizer, IValidatableObject
{
    [Description("N: the number of agents"), Range(2, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("K: the number of sections into which the agents are split"), Range(1, 1000)]
    public int Sections { get; init; } = 2;

    [Description("α: the length of a step relative to one of the best agents"), Range(0d, 10d)]
    public double Alpha { get; init; } = 0.6;

    [Description("Q: the chance of a step relative to the best point so far"), Fraction]
    public double BestProbability { get; init; } = 0.5;

    [Description("ω: the length of that step at the start"), Range(0d, 10d)]
    public double Omega { get; init; } = 1;

    [Description("ρ: the factor on ω after each iteration"), Range(0d, 1d)]
    public double OmegaDecay { get; init; } = 0.99;

    [Description("q: the share of the agents, from the best, that the global memory holds; the method's authors use 2%"), Fraction]
    public double MemoryShare { get; init; } = 0.1;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Population >= Sections ? [] :
        [new("each section needs an agent; give no more sections than the population", [nameof(Sections)])];

    public async Task RunAsync(ISearch search)
    {
        // The points are drawn independently, so dealing them out in turn splits them at random.
        var agents = await search.EvaluateAsync(search.RandomPoints(Population));
        for (double omega = Omega; search.NextIteration(); omega *= OmegaDecay) await IterateAsync(search, agents, omega);
    }

    protected abstract Task IterateAsync(ISearch search, Candidate[] agents, double omega);

    protected int SectionOf(int agent) => agent % Sections;

    protected IEnumerable<Candidate> Section(Candidate[] agents, int section) => agents.Where((_, i) => SectionOf(i) == section);

    /// <summary>Each agent tries one move, and keeps it if it is better.</summary>
    protected async Task StageAsync(ISearch search, Candidate[] agents, Func<Plot, double[]> move)
    {
        var memory = search.BestFirst(agents)[..Math.Max(1, Notation.Round(MemoryShare * Population))];
        Candidate[] leaders = [.. Enumerable.Range(0, Sections).Select(section => Section(agents, section).Order(search).First())];
        var trials = await search.EvaluateAsync(agents.Select((x, i) =>
            move(new(i, x.Point, leaders[SectionOf(i)].Point, memory[search.Random.Index(memory.Length)].Point))));
        for (int i = 0; i < Population; i++)
            if (search.IsBetter(trials[i], agents[i])) agents[i] = trials[i];
    }

    /// <summary>y = x + ω (x − b). Like the other steps it points away from the better point, as the sources have it.</summary>
    protected static double[] StepFromBest(ISearch search, Plot plot, double omega) =>
        search.Point(d => plot.X[d] + (omega * (plot.X[d] - search.Best.Point[d])));

    /// <summary>r (x − l).</summary>
    protected static double LocalStep(SeededRandom random, Plot plot, int d) => random.Uniform() * (plot.X[d] - plot.Local[d]);

    /// <summary>α (2r − 1) (x − g).</summary>
    protected double GlobalStep(SeededRandom random, Plot plot, int d) => Alpha * random.Uniform(-1, 1) * (plot.X[d] - plot.Global[d]);

    /// <summary>An agent x, with the best l of its section and a random member g of the global memory.</summary>
    protected sealed record Plot(int Index, ImmutableArray<double> X, ImmutableArray<double> Local, ImmutableArray<double> Global);
}
