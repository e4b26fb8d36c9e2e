using System.Numerics;

namespace Mizan.Topologies;

/// <summary>
/// A seeded rotation: rounds in which the coordinates are paired at random and each pair is turned by a random angle. It
/// mixes every coordinate into every other in D log D steps, where a full matrix would take D².
/// </summary>
internal sealed class Rotation
{
    private readonly List<(int A, int B, double Cos, double Sin)> turns = [];

    public Rotation(int dimension, long seed)
    {
        var random = new SeededRandom(seed);
        int[] order = [.. Enumerable.Range(0, dimension)];
        for (int round = 0; round < 4 * (BitOperations.Log2((uint)dimension) + 1); round++)
        {
            random.Shuffle(order.AsSpan());
            for (int i = 0; i + 1 < dimension; i += 2)
            {
                double angle = random.Uniform(0, 2 * Math.PI);
                turns.Add((order[i], order[i + 1], Math.Cos(angle), Math.Sin(angle)));
            }
        }
    }

    public void Apply(Span<double> z)
    {
        foreach (var (a, b, cos, sin) in turns) (z[a], z[b]) = ((cos * z[a]) - (sin * z[b]), (sin * z[a]) + (cos * z[b]));
    }
}
