using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>
/// One number for each of several designs. Write a model as you would for one design, with <c>Select</c> in place
/// of <c>if</c>. Every operation is exactly rounded, so results do not depend on the processor's vector width.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
public struct Lanes
{
    // One of the two is in use. Without AVX-512, eight lanes would outgrow the processor's registers.
    [FieldOffset(0)]
    internal Vector512<double> Wide;

    [FieldOffset(0)]
    internal Vector256<double> Narrow;

    /// <summary>Takes the first <see cref="Count"/> values.</summary>
    public Lanes(ReadOnlySpan<double> values)
    {
        if (Vector512.IsHardwareAccelerated) Wide = Vector512.Create(values);
        else Narrow = Vector256.Create(values);
    }

    /// <summary>The number of lanes: eight with AVX-512, else four.</summary>
    public static int Count => Vector512.IsHardwareAccelerated ? Vector512<double>.Count : Vector256<double>.Count;

    /// <summary>One lane's value.</summary>
    public readonly double this[int lane] => Vector512.IsHardwareAccelerated ? Wide[lane] : Narrow[lane];

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Create(value);
        else result.Narrow = Vector256.Create(value);
        return result;
    }

    /// <summary>The sum in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide + b.Wide;
        else result.Narrow = a.Narrow + b.Narrow;
        return result;
    }

    /// <summary>The difference in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide - b.Wide;
        else result.Narrow = a.Narrow - b.Narrow;
        return result;
    }

    /// <summary>The product in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide * b.Wide;
        else result.Narrow = a.Narrow * b.Narrow;
        return result;
    }

    /// <summary>The quotient in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = a.Wide / b.Wide;
        else result.Narrow = a.Narrow / b.Narrow;
        return result;
    }

    /// <summary>The negative in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = -a.Wide;
        else result.Narrow = -a.Narrow;
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is below <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.LessThan(a.Wide, b.Wide);
        else result.Narrow = Vector256.LessThan(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is above <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.GreaterThan(a.Wide, b.Wide);
        else result.Narrow = Vector256.GreaterThan(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is at most <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <=(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.LessThanOrEqual(a.Wide, b.Wide);
        else result.Narrow = Vector256.LessThanOrEqual(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is at least <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >=(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.GreaterThanOrEqual(a.Wide, b.Wide);
        else result.Narrow = Vector256.GreaterThanOrEqual(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The lanes where the two are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask Equal(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Equals(a.Wide, b.Wide);
        else result.Narrow = Vector256.Equals(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>a × b + c in each lane, rounded once on every processor. It is as fast as the product alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.FusedMultiplyAdd(a.Wide, b.Wide, c.Wide);
        else result.Narrow = Vector256.FusedMultiplyAdd(a.Narrow, b.Narrow, c.Narrow);
        return result;
    }

    /// <summary>The lesser in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.MinNative(a.Wide, b.Wide);
        else result.Narrow = Vector256.MinNative(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The greater in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.MaxNative(a.Wide, b.Wide);
        else result.Narrow = Vector256.MaxNative(a.Narrow, b.Narrow);
        return result;
    }

    /// <summary>The value in each lane, raised to <paramref name="min"/> and then cut to <paramref name="max"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes value, Lanes min, Lanes max)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.MinNative(max.Wide, Vector512.MaxNative(min.Wide, value.Wide));
        else result.Narrow = Vector256.MinNative(max.Narrow, Vector256.MaxNative(min.Narrow, value.Narrow));
        return result;
    }

    /// <summary>The magnitude in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Abs(a.Wide);
        else result.Narrow = Vector256.Abs(a.Narrow);
        return result;
    }

    /// <summary>The square root in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Sqrt(a.Wide);
        else result.Narrow = Vector256.Sqrt(a.Narrow);
        return result;
    }

    /// <summary>The next whole number up in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Ceiling(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Ceiling(a.Wide);
        else result.Narrow = Vector256.Ceiling(a.Narrow);
        return result;
    }

    /// <summary><paramref name="then"/> in the lanes where the condition holds, <paramref name="otherwise"/> in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(LaneMask condition, Lanes then, Lanes otherwise)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConditionalSelect(condition.Wide, then.Wide, otherwise.Wide);
        else result.Narrow = Vector256.ConditionalSelect(condition.Narrow, then.Narrow, otherwise.Narrow);
        return result;
    }

    /// <summary><paramref name="then"/> in the lanes where the condition holds, zero in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(LaneMask condition, Lanes then)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated) result.Wide = condition.Wide & then.Wide;
        else result.Narrow = condition.Narrow & then.Narrow;
        return result;
    }

    /// <summary>Writes the lanes to the first <see cref="Count"/> places of a span.</summary>
    public readonly void CopyTo(Span<double> destination)
    {
        if (Vector512.IsHardwareAccelerated) Wide.CopyTo(destination);
        else Narrow.CopyTo(destination);
    }
}
