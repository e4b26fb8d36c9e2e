using CsCheck;

namespace Mizan.TestKit;

public static class Properties
{
    /// <summary>Checks the same cases every time. CsCheck's own <c>Sample</c> seeds its first case only.</summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (int i = 0; i < count; i++) check(cases.Generate(random, null, out _));
    }
}
