using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mizan;

/// <summary>Zeroed storage for <see cref="Lanes"/>, aligned to cache lines, which a plain array is not.</summary>
public sealed class LaneArray
{
    private const int CacheLine = 64;
    private readonly byte[] storage;
    private readonly int offset;

    /// <summary>Room for <paramref name="length"/> vectors.</summary>
    public unsafe LaneArray(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        Length = length;
        storage = GC.AllocateArray<byte>(checked((length * Unsafe.SizeOf<Lanes>()) + CacheLine), pinned: true);
        offset = (int)(-(nint)Unsafe.AsPointer(ref storage[0]) & (CacheLine - 1));
    }

    /// <summary>The number of vectors.</summary>
    public int Length { get; }

    /// <summary>The vectors.</summary>
    public Span<Lanes> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(
            ref Unsafe.As<byte, Lanes>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(storage), offset)), Length);
    }
}
