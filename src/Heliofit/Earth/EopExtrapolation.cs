using System.Numerics;
using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>How Earth orientation goes on from a known value and rate.</summary>
internal static class EopExtrapolation
{
    // Between the Chandler wobble's period and the annual one's.
    private const double WobbleDays = 400;

    // The largest zonal tides of the IERS Conventions 2010, table 8.1: Doodson number, and UT1's sine amplitude in 0.1 ms.
    private static readonly TidalSeries ZonalTides = new(1, [.. new (int Doodson, double Sin)[]
    {
        (85455, -0.99), (85465, -0.41), (83655, -0.20), (75555, -7.85), (75565, -3.19), (75575, -0.30),
        (75355, -0.34), (73555, -0.73), (65455, -8.40), (65465, 0.53), (65445, 0.54), (63655, -1.82),
    }.Select(wave => new TidalTerm(wave.Doodson, 0, 0, wave.Sin * 1e-4))]);

    /// <summary>The swing of UT1, in seconds, that the tides of 9 to 32 days cause.</summary>
    public static double TidalUt1(Epoch epoch) => ZonalTides.At(epoch, 0)[0];

    /// <summary>The change after some days: the pole turns on its wobble's circle, and the length of day persists.</summary>
    public static Eop Change(in Eop ratePerDay, double days)
    {
        var turn = new Complex(0, Math.Tau / WobbleDays);
        Complex pole = new Complex(ratePerDay.PoleX, -ratePerDay.PoleY) * (Complex.Exp(turn * days) - 1) / turn;
        return new(pole.Real, -pole.Imaginary, ratePerDay.Ut1MinusTai * days);
    }
}
