namespace Mizan.Papers.Tests;

/// <summary>The papers' examples, without the sweeps and sensitivities that a single design does not need.</summary>
internal static class Paper
{
    public static Study Load(string name, params string[] settings) =>
        Studies.LoadFile($"examples/papers/{name}.yaml", ["sensitivity=null", "sweep=null", .. settings]);
}
