using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>X, Y and s + XY/2 of IAU 2006/2000A, tabulated at 0 h TT of each day.</summary>
/// <param name="firstMjd">The first row's date.</param>
/// <param name="rows">Three numbers a day, in multiples of <see cref="Unit"/>.</param>
internal sealed class CelestialPoleTable(int firstMjd, ReadOnlyMemory<int> rows)
{
    /// <summary>Radians: about 0.8 microarcseconds.</summary>
    public const double Unit = 4e-12;

    private const int Points = 10;

    private int Days => rows.Length / 3;

    /// <summary>The three angles in radians.</summary>
    public (double X, double Y, double SPlusHalfXy) At(Epoch epoch)
    {
        double day = epoch.AddSeconds(Epoch.TtMinusGps) - Epoch.FromMjd(firstMjd);
        day /= Epoch.SecondsPerDay;
        if (day < 0 || day > Days - 1)
        {
            throw new InputException(
                $"{epoch.YearDay} is outside the precession-nutation table, which covers {Epoch.FromMjd(firstMjd).YearDay} to " +
                $"{Epoch.FromMjd(firstMjd + Days - 1).YearDay}. Check the dates.");
        }

        Span<double> weights = stackalloc double[Points];
        ReadOnlySpan<int> near = rows.Span[(3 * Lagrange.UniformWeights(day, Days, weights))..];
        double x = 0, y = 0, s = 0;
        for (int i = 0; i < Points; i++)
        {
            x += weights[i] * near[3 * i];
            y += weights[i] * near[3 * i + 1];
            s += weights[i] * near[3 * i + 2];
        }

        return (x * Unit, y * Unit, s * Unit);
    }
}
