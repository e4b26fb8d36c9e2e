using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mizan;

/// <summary>
/// One number for each of several designs. Write a model as you would for one design, with <see cref="Select"/> in place
/// of <c>if</c>. Every operation is exactly rounded, so results do not depend on the processor's vector width.
/// </summary>
public readonly struct Lanes
{
    private readonly Vector512<double> values;

    /// <summary>Takes the first <see cref="Count"/> values.</summary>
    public Lanes(ReadOnlySpan<double> values) => this.values = Vector512.Create(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes(Vector512<double> values) => this.values = values;

    /// <summary>The number of lanes.</summary>
    public static int Count => Vector512<double>.Count;

    /// <summary>One lane's value.</summary>
    public double this[int lane] => values[lane];

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.Create(value));
        Halves result;
        result.Low = Vector256.Create(value);
        result.High = Vector256.Create(value);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The sum in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.values + b.values);
        Halves result;
        result.Low = Unsafe.As<Lanes, Halves>(ref a).Low + Unsafe.As<Lanes, Halves>(ref b).Low;
        result.High = Unsafe.As<Lanes, Halves>(ref a).High + Unsafe.As<Lanes, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The difference in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.values - b.values);
        Halves result;
        result.Low = Unsafe.As<Lanes, Halves>(ref a).Low - Unsafe.As<Lanes, Halves>(ref b).Low;
        result.High = Unsafe.As<Lanes, Halves>(ref a).High - Unsafe.As<Lanes, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The product in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.values * b.values);
        Halves result;
        result.Low = Unsafe.As<Lanes, Halves>(ref a).Low * Unsafe.As<Lanes, Halves>(ref b).Low;
        result.High = Unsafe.As<Lanes, Halves>(ref a).High * Unsafe.As<Lanes, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The quotient in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(a.values / b.values);
        Halves result;
        result.Low = Unsafe.As<Lanes, Halves>(ref a).Low / Unsafe.As<Lanes, Halves>(ref b).Low;
        result.High = Unsafe.As<Lanes, Halves>(ref a).High / Unsafe.As<Lanes, Halves>(ref b).High;
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The negative in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a)
    {
        if (Vector512.IsHardwareAccelerated) return new(-a.values);
        Halves result;
        result.Low = -Unsafe.As<Lanes, Halves>(ref a).Low;
        result.High = -Unsafe.As<Lanes, Halves>(ref a).High;
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The lanes where <paramref name="a"/> is below <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.LessThan(a.values, b.values));
        Halves result;
        result.Low = Vector256.LessThan(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.LessThan(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where <paramref name="a"/> is above <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.GreaterThan(a.values, b.values));
        Halves result;
        result.Low = Vector256.GreaterThan(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.GreaterThan(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where <paramref name="a"/> is at most <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator <=(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.LessThanOrEqual(a.values, b.values));
        Halves result;
        result.Low = Vector256.LessThanOrEqual(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.LessThanOrEqual(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where <paramref name="a"/> is at least <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask operator >=(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.GreaterThanOrEqual(a.values, b.values));
        Halves result;
        result.Low = Vector256.GreaterThanOrEqual(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.GreaterThanOrEqual(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lanes where the two are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask Equal(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.Equals(a.values, b.values));
        Halves result;
        result.Low = Vector256.Equals(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.Equals(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, LaneMask>(result);
    }

    /// <summary>The lesser in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.MinNative(a.values, b.values));
        Halves result;
        result.Low = Vector256.MinNative(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.MinNative(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The greater in each lane. Neither may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.MaxNative(a.values, b.values));
        Halves result;
        result.Low = Vector256.MaxNative(Unsafe.As<Lanes, Halves>(ref a).Low, Unsafe.As<Lanes, Halves>(ref b).Low);
        result.High = Vector256.MaxNative(Unsafe.As<Lanes, Halves>(ref a).High, Unsafe.As<Lanes, Halves>(ref b).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The value in each lane, raised to <paramref name="min"/> and then cut to <paramref name="max"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes value, Lanes min, Lanes max)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.MinNative(max.values, Vector512.MaxNative(min.values, value.values)));
        Halves result;
        result.Low = Vector256.MinNative(Unsafe.As<Lanes, Halves>(ref max).Low,
            Vector256.MaxNative(Unsafe.As<Lanes, Halves>(ref min).Low,
            Unsafe.As<Lanes, Halves>(ref value).Low));
        result.High = Vector256.MinNative(Unsafe.As<Lanes, Halves>(ref max).High,
            Vector256.MaxNative(Unsafe.As<Lanes, Halves>(ref min).High,
            Unsafe.As<Lanes, Halves>(ref value).High));
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The magnitude in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes a)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.Abs(a.values));
        Halves result;
        result.Low = Vector256.Abs(Unsafe.As<Lanes, Halves>(ref a).Low);
        result.High = Vector256.Abs(Unsafe.As<Lanes, Halves>(ref a).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The square root in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes a)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.Sqrt(a.values));
        Halves result;
        result.Low = Vector256.Sqrt(Unsafe.As<Lanes, Halves>(ref a).Low);
        result.High = Vector256.Sqrt(Unsafe.As<Lanes, Halves>(ref a).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>The next whole number up in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Ceiling(Lanes a)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.Ceiling(a.values));
        Halves result;
        result.Low = Vector256.Ceiling(Unsafe.As<Lanes, Halves>(ref a).Low);
        result.High = Vector256.Ceiling(Unsafe.As<Lanes, Halves>(ref a).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary><paramref name="then"/> in the lanes where the condition holds, <paramref name="otherwise"/> in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(LaneMask condition, Lanes then, Lanes otherwise)
    {
        if (Vector512.IsHardwareAccelerated) return new(Vector512.ConditionalSelect(condition.Bits, then.values, otherwise.values));
        Halves result;
        result.Low = Vector256.ConditionalSelect(Unsafe.As<LaneMask, Halves>(ref condition).Low,
            Unsafe.As<Lanes, Halves>(ref then).Low,
            Unsafe.As<Lanes, Halves>(ref otherwise).Low);
        result.High = Vector256.ConditionalSelect(Unsafe.As<LaneMask, Halves>(ref condition).High,
            Unsafe.As<Lanes, Halves>(ref then).High,
            Unsafe.As<Lanes, Halves>(ref otherwise).High);
        return Unsafe.BitCast<Halves, Lanes>(result);
    }

    /// <summary>Writes the lanes to the first <see cref="Count"/> places of a span.</summary>
    public void CopyTo(Span<double> destination) => values.CopyTo(destination);
}
