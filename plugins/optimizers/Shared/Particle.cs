namespace Mizan.Optimizers;

/// <summary>An agent of a particle swarm. It starts at rest.</summary>
internal sealed class Particle(Candidate start)
{
    public Candidate At { get; set; } = start;

    /// <summary>p: the best place that it has been.</summary>
    public Candidate Best { get; set; } = start;

    public double[] Velocity { get; } = new double[start.Point.Length];

    /// <summary>v ← w v + c1 r (p − x) + c2 r (g − x).</summary>
    public void Accelerate(SeededRandom random, Candidate leader, double inertia, double cognitive, double social)
    {
        var (x, p, g) = (At.Point, Best.Point, leader.Point);
        for (int d = 0; d < Velocity.Length; d++)
        {
            Velocity[d] = (inertia * Velocity[d])
                + (cognitive * random.Uniform() * (p[d] - x[d])) + (social * random.Uniform() * (g[d] - x[d]));
        }
    }
}
