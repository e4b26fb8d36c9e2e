using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>
/// Lanes as a processor without 512-bit vectors holds them. The runtime's own fallback nests so many calls that the compiler
/// runs out of room for inlining within one time loop, which then takes ten times as long; so each operation spells out its halves.
/// </summary>
internal struct Halves
{
    public Vector256<double> Low, High;
}
