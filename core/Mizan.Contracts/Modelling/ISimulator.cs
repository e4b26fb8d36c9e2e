namespace Mizan;

/// <summary>Computes quantities for many designs at once. An instance serves one thread and may keep its buffers.</summary>
public interface ISimulator
{
    /// <summary>
    /// Writes its quantities for every design of the batch. A design's figures must not depend on its place, its
    /// neighbours, earlier batches or on which quantities are wanted.
    /// </summary>
    void Run(Batch batch);
}
