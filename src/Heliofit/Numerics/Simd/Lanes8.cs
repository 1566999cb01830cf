using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heliofit.Numerics.Simd;

/// <summary>Eight satellites in 512 bits: AVX-512.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct Lanes8(Vector512<double> value) : ILanes<Lanes8>
{
    private readonly Vector512<double> v = value;

    public static int Count => 8;

    [MethodImpl(Lanes.Inline)]
    public static implicit operator Lanes8(double value) => new(Vector512.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.v + b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.v - b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 operator -(Lanes8 a) => new(-a.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.v * b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.v / b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 MulAdd(Lanes8 a, Lanes8 b, Lanes8 c) => new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 Sqrt(Lanes8 a) => new(Vector512.Sqrt(a.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes8 IfLess(Lanes8 a, Lanes8 b, Lanes8 then, Lanes8 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Lanes.Inline)]
    public static uint LessMask(Lanes8 a, Lanes8 b) => (uint)Vector512.LessThan(a.v, b.v).ExtractMostSignificantBits();
}
