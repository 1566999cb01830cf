using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heliofit.Numerics.Simd;

/// <summary>Four satellites in 256 bits: AVX2.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    private readonly Vector256<double> v = value;

    public static int Count => 4;

    [MethodImpl(Lanes.Inline)]
    public static implicit operator Lanes4(double value) => new(Vector256.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.v + b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.v - b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 operator -(Lanes4 a) => new(-a.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.v * b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.v / b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 MulAdd(Lanes4 a, Lanes4 b, Lanes4 c) => new(Vector256.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 Sqrt(Lanes4 a) => new(Vector256.Sqrt(a.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes4 IfLess(Lanes4 a, Lanes4 b, Lanes4 then, Lanes4 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Lanes.Inline)]
    public static uint LessMask(Lanes4 a, Lanes4 b) => Vector256.LessThan(a.v, b.v).ExtractMostSignificantBits();
}
