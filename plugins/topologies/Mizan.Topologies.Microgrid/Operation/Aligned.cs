using System.Runtime.InteropServices;

namespace Mizan.Topologies;

/// <summary>
/// Structs of <see cref="Lanes"/> for each vector of a batch, starting on a cache line: in a plain array every vector would
/// straddle two. A vector's items lie side by side.
/// </summary>
internal sealed class Aligned<T>
    where T : struct
{
    private const int CacheLine = 64;
    private readonly Array storage;
    private readonly int offset;

    public Aligned(int perVector = 1)
    {
        PerVector = perVector;
        int length = Math.Max(1, perVector * Plant.MaxVectors);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            // References must stay where the collector expects them, so the array cannot be entered at an offset.
            int tries = 0;
            do storage = GC.AllocateArray<T>(length, pinned: true);
            while (Misalignment(storage) != 0 && ++tries < 32);
        }
        else
        {
            storage = GC.AllocateArray<byte>((length * Unsafe.SizeOf<T>()) + CacheLine, pinned: true);
            offset = Misalignment(storage);
        }
    }

    public int PerVector { get; }

    /// <summary>The first vector's first item, from which the time loop walks on without bounds checks.</summary>
    public ref T First
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.As<byte, T>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(storage)), offset));
    }

    public ref T this[int vector, int item = 0]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Take(Plant.MaxVectors)[(vector * PerVector) + item];
    }

    /// <summary>The items of the first vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<T> Take(int vectors) => MemoryMarshal.CreateSpan(ref First, vectors * PerVector);

    /// <summary>The items of one vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<T> Of(int vector) => Take(Plant.MaxVectors).Slice(vector * PerVector, PerVector);

    private static int Misalignment(Array pinned) => (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) & (CacheLine - 1));
}
