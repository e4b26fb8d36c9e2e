namespace Mizan.Optimizers;

/// <summary>
/// A real-coded genetic algorithm, after Heris (2015): tournaments, blend crossover, Gaussian mutation and the survival of the best.
/// Good where the variables act apart. Its mutations never shrink, so it is slow to polish an optimum.
/// </summary>
[Optimizer("ga", "Real-coded genetic algorithm (after Heris 2015): tournaments, blend crossover, Gaussian mutation")]
internal sealed class GeneticAlgorithm : IOptimizer, IValidatableObject
{
    private const double DefaultMutantShare = 0.3;

    [Description("N: the number of agents"), Range(2, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("p_c: the children of each generation, as a share of the population"), Fraction]
    public double CrossoverRate { get; init; } = 0.7;

    [Description("The number of agents of which a parent is the best; at most the whole population takes part"), Range(1, 100)]
    public int TournamentSize { get; init; } = 3;

    [Description("How far a child may lie beyond its parents, as a multiple of their distance"), Range(0d, 2d)]
    public double Blend { get; init; } = 0.4;

    [Description("The mutants of each generation, as a share of the population; 30% if left out"), Fraction]
    public double? MutantShare { get; init; }

    [Description("In place of mutant_share, as papers state it: the mutants for each agent and variable, with at least one in all")]
    [Fraction]
    public double? MutationRate { get; init; }

    [Description("The share of its variables in which a mutant differs, rounded up"), Fraction, Range(0d, 1d, MinimumIsExclusive = true)]
    public double MutatedShare { get; init; } = 0.1;

    [Description("The standard deviation of a mutation, as a share of the variable's range"), Fraction]
    public double MutationStep { get; init; } = 0.1;

    private int Pairs => Notation.Round(CrossoverRate * Population / 2);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (MutantShare is not null && MutationRate is not null)
            yield return new("both set the number of mutants; give mutant_share or mutation_rate", [nameof(MutationRate)]);
        if (Pairs + Mutants(dimension: 1) == 0)
            yield return new("it would make no child and no mutant; raise crossover_rate or mutant_share", [nameof(CrossoverRate)]);
    }

    public async Task RunAsync(ISearch search)
    {
        var agents = search.BestFirst(await search.EvaluateAsync(search.RandomPoints(Population)));
        while (search.NextIteration())
        {
            var children = Enumerable.Range(0, Pairs).SelectMany(_ => Cross(search, Select(search, agents), Select(search, agents)));
            var mutants = Enumerable.Range(0, Mutants(search.Dimension))
                .Select(_ => Mutate(search, agents[search.Random.Index(Population)]));
            agents = search.BestFirst([.. agents, .. await search.EvaluateAsync(children.Concat(mutants))])[..Population];
        }
    }

    private int Mutants(int dimension) => MutationRate is double rate
        ? Math.Max(1, Notation.Round(rate * Population * dimension))
        : Notation.Round((MutantShare ?? DefaultMutantShare) * Population);

    /// <summary>The agents are sorted, so a tournament's winner is the one with the lowest index.</summary>
    private Candidate Select(ISearch search, Candidate[] agents) =>
        agents[Distinct(search.Random, Math.Min(TournamentSize, Population), Population).Min()];

    private double[][] Cross(ISearch search, Candidate mother, Candidate father)
    {
        var (x, y, a) = (mother.Point, father.Point, search.Point(_ => search.Random.Uniform(-Blend, 1 + Blend)));
        return [search.Point(d => (a[d] * x[d]) + ((1 - a[d]) * y[d])), search.Point(d => (a[d] * y[d]) + ((1 - a[d]) * x[d]))];
    }

    private double[] Mutate(ISearch search, Candidate parent)
    {
        double[] y = [.. parent.Point];
        // In decimal, 7% of 100 is 7; in binary it is a little more, and would be rounded up to 8.
        int count = Math.Max(1, (int)Math.Ceiling((decimal)MutatedShare * y.Length));
        foreach (int d in Distinct(search.Random, count, y.Length)) y[d] += MutationStep * search.Range(d) * search.Random.Normal();
        return y;
    }

    private static int[] Distinct(SeededRandom random, int count, int outOf)
    {
        int[] drawn = new int[count];
        for (int i = 0; i < count; i++) drawn[i] = random.IndexOtherThan(outOf, drawn.AsSpan(0, i));
        return drawn;
    }
}
