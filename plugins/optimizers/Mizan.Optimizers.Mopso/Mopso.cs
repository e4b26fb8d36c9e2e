namespace Mizan.Optimizers;

/// <summary>
/// Multi-objective particle swarm with a grid archive (Coello et al. 2004, in the form of Heris 2015). It reaches a smooth front
/// of two or three objectives quickly, but covers it less evenly than NSGA-II, and stops exploring as its inertia fades.
/// </summary>
[Optimizer("mopso", "Multi-objective particle swarm with a grid archive (Coello et al. 2004)", Goals = Goals.Pareto)]
internal sealed class Mopso : IOptimizer
{
    [Description("N: the number of particles"), Range(1, 10_000)]
    public int Population { get; init; } = 30;

    [Description("The most points in the archive from which leaders are drawn"), Range(1, 10_000)]
    public int ArchiveSize { get; init; } = 100;

    [Description("w: the share of its velocity that a particle keeps, at the start"), Range(0d, 1d)]
    public double Inertia { get; init; } = 0.5;

    [Description("The factor on w after each iteration"), Range(0d, 1d)]
    public double InertiaDecay { get; init; } = 0.99;

    [Description("c1: the pull of a particle's own best point"), Range(0d, 10d)]
    public double Cognitive { get; init; } = 1;

    [Description("c2: the pull of its leader"), Range(0d, 10d)]
    public double Social { get; init; } = 2;

    [Description("The number of the grid's cells along each objective"), Range(1, 1000)]
    public int GridDivisions { get; init; } = 7;

    [Description("How far the grid reaches beyond the archive on each side, as a share of its range"), Fraction]
    public double GridInflation { get; init; } = 0.1;

    [Description("β: how strongly leaders are drawn from sparse cells"), Range(0d, 100d)]
    public double LeaderPressure { get; init; } = 2;

    [Description("γ: how strongly a full archive loses members of crowded cells"), Range(0d, 100d)]
    public double DeletionPressure { get; init; } = 2;

    [Description("μ: a mutation's chance and reach are (1 − progress) to the power 1/μ"), Range(0d, 10d, MinimumIsExclusive = true)]
    public double MutationRate { get; init; } = 0.1;

    public async Task RunAsync(ISearch search)
    {
        var random = search.Random;
        var swarm = Array.ConvertAll(await search.EvaluateAsync(search.RandomPoints(Population)), start => new Particle(start));
        var archive = new GridArchive(search, this);
        archive.Add(swarm.Select(particle => particle.At));
        for (double inertia = Inertia; search.NextIteration(); inertia *= InertiaDecay)
        {
            foreach (var particle in swarm) particle.Accelerate(random, archive.DrawLeader(), inertia, Cognitive, Social);
            var moved = await search.EvaluateAsync(swarm.Select(each => search.Point(d => each.At.Point[d] + each.Velocity[d])));
            for (int i = 0; i < Population; i++) swarm[i].At = moved[i];

            double progress = search.IterationBudget is int count and > 1 ? search.Iteration / (count - 1.0) : search.Progress;
            double reach = Math.Pow(1 - progress, 1 / MutationRate);
            var mutated = Array.FindAll(swarm, _ => random.Chance(reach));
            var mutants = await search.EvaluateAsync(mutated.Select(particle => Mutate(search, particle.At, reach)));
            for (int i = 0; i < mutated.Length; i++) mutated[i].At = Contest(search, mutants[i], mutated[i].At);

            foreach (var particle in swarm) particle.Best = Contest(search, particle.At, particle.Best);
            archive.Add(swarm.Select(particle => particle.At));
        }
    }

    private static double[] Mutate(ISearch search, Candidate parent, double reach)
    {
        double[] y = [.. parent.Point];
        int d = search.Random.Index(y.Length);
        double step = reach * search.Range(d);
        y[d] = search.Random.Uniform(Math.Max(search.Lower[d], y[d] - step), Math.Min(search.Upper[d], y[d] + step));
        return y;
    }

    /// <summary>The one that dominates, or else the toss of a coin.</summary>
    private static Candidate Contest(ISearch search, Candidate newcomer, Candidate holder) =>
        search.IsBetter(newcomer, holder) || (!search.IsBetter(holder, newcomer) && search.Random.Chance(0.5)) ? newcomer : holder;
}
