using System.Runtime.InteropServices;

namespace Mizan.Engine;

/// <summary>Scores blocks of points on one thread, and remembers recent designs so as not to simulate them again.</summary>
internal sealed class Scorer
{
    private const int CacheDoubles = 1 << 16;
    private readonly Problem problem;
    private readonly (Request Request, int Point)[] owners = new (Request, int)[Batch.Capacity];
    private readonly int dimension;
    private readonly int entryLength;

    /// <summary>Entries of a design and its score, placed by the design's hash. NaN matches no design, so marks an empty one.</summary>
    private readonly double[] cache;
    private Batch? batch;

    public Scorer(Problem problem)
    {
        this.problem = problem;
        dimension = problem.Variables.Length;
        entryLength = dimension + problem.ScoreLength;
        cache = new double[problem.Model.IsSimulated ? CacheDoubles / entryLength * entryLength : 0];
        Array.Fill(cache, double.NaN);
    }

    /// <summary>
    /// Scores at most <see cref="Batch.Capacity"/> points. A design on which the model throws fails its own request only.
    /// </summary>
    public void Score(ReadOnlySpan<Slice> block)
    {
        if (TryScore(block) is null) return;
        foreach (var (request, start, count) in block)
        {
            for (int point = start; point < start + count; point++)
            {
                if (TryScore([new(request, point, 1)]) is not { } error) continue;
                request.Fail(point, Problem.Blame(error).Message);
                break;
            }
        }
    }

    private Exception? TryScore(ReadOnlySpan<Slice> block)
    {
        try
        {
            batch ??= problem.Model.CreateBatch();
            int count = Fill(batch, block);
            if (count > 0) batch.Begin(count);
            for (int i = 0; i < count; i++)
            {
                var score = owners[i].Request.ScoreOf(owners[i].Point);
                problem.Score(batch[i], score);
                if (cache.Length == 0) continue;
                var entry = EntryOf(batch.Values(i));
                batch.Values(i).CopyTo(entry);
                score.CopyTo(entry[dimension..]);
            }
            return null;
        }
        catch (Exception error)
        {
            // A simulator that threw may be left in any state.
            batch = null;
            return error;
        }
    }

    /// <summary>Puts the designs that the cache lacks into the batch, and returns how many they are.</summary>
    private int Fill(Batch batch, ReadOnlySpan<Slice> block)
    {
        int filled = 0;
        foreach (var (request, start, count) in block)
        {
            for (int point = start; point < start + count; point++)
            {
                var design = batch.Values(filled);
                problem.Snap(request.Points[point], design);
                if (cache.Length > 0 && EntryOf(design) is var entry && Bits(entry[..dimension]).SequenceEqual(Bits(design)))
                    entry[dimension..].CopyTo(request.ScoreOf(point));
                else
                    owners[filled++] = (request, point);
            }
        }
        return filled;
    }

    private Span<double> EntryOf(ReadOnlySpan<double> design)
    {
        ulong hash = 0;
        foreach (ulong bits in Bits(design)) hash = (ulong.RotateLeft(hash, 23) ^ bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15;
        return cache.AsSpan((int)Math.BigMul(hash, (ulong)(cache.Length / entryLength), out _) * entryLength, entryLength);
    }

    private static ReadOnlySpan<ulong> Bits(ReadOnlySpan<double> values) => MemoryMarshal.Cast<double, ulong>(values);
}
