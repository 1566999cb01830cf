using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heliofit.Numerics.Simd;

/// <summary>Two satellites in 128 bits: SSE or Arm's Neon.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct Lanes2(Vector128<double> value) : ILanes<Lanes2>
{
    private readonly Vector128<double> v = value;

    public static int Count => 2;

    [MethodImpl(Lanes.Inline)]
    public static implicit operator Lanes2(double value) => new(Vector128.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.v + b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.v - b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 operator -(Lanes2 a) => new(-a.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.v * b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.v / b.v);

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 MulAdd(Lanes2 a, Lanes2 b, Lanes2 c) => new(Vector128.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 Sqrt(Lanes2 a) => new(Vector128.Sqrt(a.v));

    [MethodImpl(Lanes.Inline)]
    public static Lanes2 IfLess(Lanes2 a, Lanes2 b, Lanes2 then, Lanes2 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Lanes.Inline)]
    public static uint LessMask(Lanes2 a, Lanes2 b) => Vector128.LessThan(a.v, b.v).ExtractMostSignificantBits();
}
