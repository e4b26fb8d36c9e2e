using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>
/// One number for each of several designs. Write a model as you would for one design, with <see cref="Select"/> in place
/// of <c>if</c>. Every operation is exactly rounded, so results do not depend on the processor's vector width.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
public struct Lanes
{
    // The same lanes as one vector and as two. Without AVX-512 the compiler keeps the halves in registers only if they are fields.
    [FieldOffset(0)]
    internal Vector512<double> Wide;

    [FieldOffset(0)]
    internal Vector256<double> Low;

    [FieldOffset(32)]
    internal Vector256<double> High;

    /// <summary>Takes the first <see cref="Count"/> values.</summary>
    public Lanes(ReadOnlySpan<double> values) => Wide = Vector512.Create(values);

    /// <summary>The number of lanes.</summary>
    public static int Count => Vector512<double>.Count;

    /// <summary>One lane's value.</summary>
    public readonly double this[int lane] => Wide[lane];

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.Create(value);
        }
        else
        {
            result.Low = Vector256.Create(value);
            result.High = Vector256.Create(value);
        }
        return result;
    }

    /// <summary>The sum in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = a.Wide + b.Wide;
        }
        else
        {
            result.Low = a.Low + b.Low;
            result.High = a.High + b.High;
        }
        return result;
    }

    /// <summary>The difference in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = a.Wide - b.Wide;
        }
        else
        {
            result.Low = a.Low - b.Low;
            result.High = a.High - b.High;
        }
        return result;
    }

    /// <summary>The product in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = a.Wide * b.Wide;
        }
        else
        {
            result.Low = a.Low * b.Low;
            result.High = a.High * b.High;
        }
        return result;
    }

    /// <summary>The quotient in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = a.Wide / b.Wide;
        }
        else
        {
            result.Low = a.Low / b.Low;
            result.High = a.High / b.High;
        }
        return result;
    }

    /// <summary>The negative in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = -a.Wide;
        }
        else
        {
            result.Low = -a.Low;
            result.High = -a.High;
        }
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is below <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.LessThan(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.LessThan(a.Low, b.Low);
            result.High = Vector256.LessThan(a.High, b.High);
        }
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is above <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.GreaterThan(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.GreaterThan(a.Low, b.Low);
            result.High = Vector256.GreaterThan(a.High, b.High);
        }
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is at most <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <=(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.LessThanOrEqual(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.LessThanOrEqual(a.Low, b.Low);
            result.High = Vector256.LessThanOrEqual(a.High, b.High);
        }
        return result;
    }

    /// <summary>The lanes where <paramref name="a"/> is at least <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >=(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.GreaterThanOrEqual(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.GreaterThanOrEqual(a.Low, b.Low);
            result.High = Vector256.GreaterThanOrEqual(a.High, b.High);
        }
        return result;
    }

    /// <summary>The lanes where the two are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask Equal(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out LaneMask result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.Equals(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.Equals(a.Low, b.Low);
            result.High = Vector256.Equals(a.High, b.High);
        }
        return result;
    }

    /// <summary>The lesser in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.MinNative(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.MinNative(a.Low, b.Low);
            result.High = Vector256.MinNative(a.High, b.High);
        }
        return result;
    }

    /// <summary>The greater in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.MaxNative(a.Wide, b.Wide);
        }
        else
        {
            result.Low = Vector256.MaxNative(a.Low, b.Low);
            result.High = Vector256.MaxNative(a.High, b.High);
        }
        return result;
    }

    /// <summary>The value in each lane, raised to <paramref name="min"/> and then cut to <paramref name="max"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes value, Lanes min, Lanes max)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.MinNative(max.Wide, Vector512.MaxNative(min.Wide, value.Wide));
        }
        else
        {
            result.Low = Vector256.MinNative(max.Low, Vector256.MaxNative(min.Low, value.Low));
            result.High = Vector256.MinNative(max.High, Vector256.MaxNative(min.High, value.High));
        }
        return result;
    }

    /// <summary>The magnitude in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.Abs(a.Wide);
        }
        else
        {
            result.Low = Vector256.Abs(a.Low);
            result.High = Vector256.Abs(a.High);
        }
        return result;
    }

    /// <summary>The square root in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.Sqrt(a.Wide);
        }
        else
        {
            result.Low = Vector256.Sqrt(a.Low);
            result.High = Vector256.Sqrt(a.High);
        }
        return result;
    }

    /// <summary>The next whole number up in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Ceiling(Lanes a)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.Ceiling(a.Wide);
        }
        else
        {
            result.Low = Vector256.Ceiling(a.Low);
            result.High = Vector256.Ceiling(a.High);
        }
        return result;
    }

    /// <summary><paramref name="then"/> in the lanes where the condition holds, <paramref name="otherwise"/> in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(LaneMask condition, Lanes then, Lanes otherwise)
    {
        Unsafe.SkipInit(out Lanes result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Vector512.ConditionalSelect(condition.Wide, then.Wide, otherwise.Wide);
        }
        else
        {
            result.Low = Vector256.ConditionalSelect(condition.Low, then.Low, otherwise.Low);
            result.High = Vector256.ConditionalSelect(condition.High, then.High, otherwise.High);
        }
        return result;
    }

    /// <summary>Writes the lanes to the first <see cref="Count"/> places of a span.</summary>
    public readonly void CopyTo(Span<double> destination) => Wide.CopyTo(destination);
}
