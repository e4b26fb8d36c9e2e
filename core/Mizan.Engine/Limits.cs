namespace Mizan.Engine;

/// <summary>The sizes past which input is refused.</summary>
internal static class Limits
{
    public const int ManifestBytes = 1 << 20;
    public const int ManifestDepth = 32;
    public const int ManifestNodes = 100_000;
    public const int DataFileBytes = 200 << 20;
    public const int Variables = 2_000;
    public const int Runs = 1_000_000;

    /// <summary>Under a budget of iterations, this alone stops an optimizer that never ends an iteration.</summary>
    public const int EvaluationsPerIteration = 2_000_000;

    /// <summary>Under a budget of evaluations, this alone stops an optimizer that iterates without evaluating.</summary>
    public const int IdleIterations = 1_000_000;
}
