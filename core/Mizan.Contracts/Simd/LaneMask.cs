using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>Yes or no for each lane: what comparing <see cref="Lanes"/> gives.</summary>
public readonly struct LaneMask
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LaneMask(Vector512<double> bits) => Bits = bits;

    /// <summary>Whether it holds in at least one lane. Use it to skip work, never to change a result.</summary>
    public bool Any
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bits.AsInt64() != Vector512<long>.Zero;
    }

    internal Vector512<double> Bits { get; }

    /// <summary>The lanes where both hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator &(LaneMask a, LaneMask b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.Bits & b.Bits);
        Halves result;
        result.Low = Unsafe.As<LaneMask, Halves>(ref a).Low & Unsafe.As<LaneMask, Halves>(ref b).Low;
        result.High = Unsafe.As<LaneMask, Halves>(ref a).High & Unsafe.As<LaneMask, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where either holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator |(LaneMask a, LaneMask b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.Bits | b.Bits);
        Halves result;
        result.Low = Unsafe.As<LaneMask, Halves>(ref a).Low | Unsafe.As<LaneMask, Halves>(ref b).Low;
        result.High = Unsafe.As<LaneMask, Halves>(ref a).High | Unsafe.As<LaneMask, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where it does not hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator !(LaneMask a)
    {
        if (Vector512.IsHardwareAccelerated) return new(~a.Bits);
        Halves result;
        result.Low = ~Unsafe.As<LaneMask, Halves>(ref a).Low;
        result.High = ~Unsafe.As<LaneMask, Halves>(ref a).High;
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }
}
