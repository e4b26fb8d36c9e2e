namespace Mizan.Optimizers;

internal enum SwarmUpdate
{
    /// <summary>All particles move, and then the best point is updated.</summary>
    Together,

    /// <summary>Each particle sees what the one before it found. It evaluates one point at a time.</summary>
    InTurn,
}

/// <summary>
/// Particle swarm optimization (Kennedy and Eberhart 1995), by default with the constriction of Clerc and Kennedy (2002). Quick on
/// smooth problems and free of centre bias. The whole swarm follows one best point, so it can settle in the wrong valley.
/// </summary>
[Optimizer("pso", "Particle swarm (Kennedy and Eberhart 1995) with the constriction of Clerc and Kennedy (2002)")]
internal sealed class ParticleSwarm : IOptimizer
{
    [Description("N: the number of particles"), Range(1, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("w: the share of its velocity that a particle keeps"), Range(0d, 2d)]
    public double Inertia { get; init; } = 0.7298;

    [Description("The factor on w after each iteration"), Range(0d, 1d)]
    public double InertiaDecay { get; init; } = 1;

    [Description("c1: the pull of a particle's own best point"), Range(0d, 10d)]
    public double Cognitive { get; init; } = 1.49618;

    [Description("c2: the pull of the swarm's best point"), Range(0d, 10d)]
    public double Social { get; init; } = 1.49618;

    [Description("The longest step, as a share of each variable's range"), Fraction]
    public double MaxVelocity { get; init; } = 0.1;

    [Description("Whether the swarm's best point is updated after each iteration or after each particle")]
    public SwarmUpdate Update { get; init; }

    public async Task RunAsync(ISearch search)
    {
        var swarm = Array.ConvertAll(await search.EvaluateAsync(search.RandomPoints(Population)), start => new Particle(start));
        Particle[][] groups = [.. swarm.Chunk(Update == SwarmUpdate.Together ? Population : 1)];
        for (double inertia = Inertia; search.NextIteration(); inertia *= InertiaDecay)
        {
            foreach (var group in groups)
            {
                var moved = await search.EvaluateAsync(group.Select(particle => Fly(search, particle, inertia)));
                for (int i = 0; i < group.Length; i++)
                {
                    group[i].At = moved[i];
                    if (search.IsBetter(moved[i], group[i].Best)) group[i].Best = moved[i];
                }
            }
        }
    }

    private double[] Fly(ISearch search, Particle particle, double inertia)
    {
        particle.Accelerate(search.Random, search.Best, inertia, Cognitive, Social);
        return search.Point(d =>
        {
            double limit = MaxVelocity * search.Range(d), v = Math.Clamp(particle.Velocity[d], -limit, limit);
            double x = particle.At.Point[d] + v, inside = Math.Clamp(x, search.Lower[d], search.Upper[d]);
            particle.Velocity[d] = x == inside ? v : -v;
            return inside;
        });
    }
}
