using System.Runtime.CompilerServices;

namespace Heliofit.Numerics.Simd;

/// <summary>One satellite in a plain double.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private readonly double v = value;

    public static int Count => 1;

    [MethodImpl(Lanes.Inline)]
    public static implicit operator Lanes1(double value) => new(value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.v + b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.v - b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 operator -(Lanes1 a) => new(-a.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.v * b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.v / b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 MulAdd(Lanes1 a, Lanes1 b, Lanes1 c) => new(double.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 Sqrt(Lanes1 a) => new(double.Sqrt(a.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes1 IfLess(Lanes1 a, Lanes1 b, Lanes1 then, Lanes1 otherwise) => a.v < b.v ? then : otherwise;

    [MethodImpl(Lanes.Inline)]
    public static uint LessMask(Lanes1 a, Lanes1 b) => a.v < b.v ? 1u : 0u;
}
