using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>Yes or no for each lane: what comparing <see cref="Lanes"/> gives.</summary>
[StructLayout(LayoutKind.Explicit)]
public struct LaneMask
{
    [FieldOffset(0)]
    internal Vector512<double> Wide;

    [FieldOffset(0)]
    internal Vector256<double> Narrow;

    /// <summary>Whether it holds in at least one lane. Use it to skip work, never to change a result.</summary>
    public readonly bool Any
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated ? Wide.AsInt64() != Vector512<long>.Zero : Narrow.AsInt64() != Vector256<long>.Zero;
    }

    /// <summary>The lanes where both hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator &(LaneMask a, LaneMask b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide & b.Wide;
        else result.Narrow = a.Narrow & b.Narrow;
        return result;
    }

    /// <summary>The lanes where either holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator |(LaneMask a, LaneMask b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide | b.Wide;
        else result.Narrow = a.Narrow | b.Narrow;
        return result;
    }

    /// <summary>The lanes where it does not hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator !(LaneMask a)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = ~a.Wide;
        else result.Narrow = ~a.Narrow;
        return result;
    }
}
