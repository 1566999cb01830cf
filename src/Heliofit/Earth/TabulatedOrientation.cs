using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>Earth orientation from an unbroken run of at least two rows, extrapolated beyond its ends.</summary>
internal sealed class TabulatedOrientation(ArraySegment<EopRow> rows, LeapSeconds leaps) : EarthOrientation
{
    /// <summary>So near to a table's end, extrapolation is as good as the table. It covers the gap between UTC and GPS midnight.</summary>
    private const double GraceDays = 0.01;

    private readonly double lastObservedMjd = rows[Math.Max(0, EopTable.LastObserved(rows))].MjdUtc;
    private int[]? rowsWithOffsets;

    /// <summary>The days from an epoch to the table; zero inside it.</summary>
    public double DaysOutside(Epoch epoch) => Math.Abs(MjdUtc(epoch) - Nearest(MjdUtc(epoch)));

    public override Eop At(Epoch epoch)
    {
        double mjd = MjdUtc(epoch), edge = Nearest(mjd);
        if (edge == mjd)
        {
            return Interpolate(mjd);
        }

        // The rate over the table's last day, without the zonal tides, which are known for any date.
        double inward = Nearest(edge - Math.Sign(mjd - edge));
        Eop WithoutTides(double at) => Interpolate(at).Plus(new(0, 0, EopExtrapolation.TidalUt1(Epoch.FromMjd(at))), -1);
        Eop last = WithoutTides(edge);
        Eop rate = default(Eop).Plus(last.Plus(WithoutTides(inward), -1), 1 / (edge - inward));
        return last.Plus(EopExtrapolation.Change(rate, mjd - edge)).Plus(new(0, 0, EopExtrapolation.TidalUt1(Epoch.FromMjd(mjd))));
    }

    public override EopOrigin OriginAt(Epoch epoch) =>
        DaysOutside(epoch) > GraceDays ? EopOrigin.Extrapolated
        : rows[Math.Min(IndexAfter(MjdUtc(epoch) - GraceDays), rows.Count - 1)].Predicted ? EopOrigin.Predicted
        : EopOrigin.Observed;

    public override double DaysFromKnown(Epoch epoch) => Math.Max(DaysOutside(epoch), MjdUtc(epoch) - lastObservedMjd);

    private double Nearest(double mjd) => Math.Clamp(mjd, rows[0].MjdUtc, rows[^1].MjdUtc);

    private double MjdUtc(Epoch epoch) => epoch.Mjd + (Epoch.TaiMinusGps - leaps.TaiMinusUtc(epoch.Mjd)) / Epoch.SecondsPerDay;

    private int IndexAfter(double mjd)
    {
        int found = rows.AsSpan().BinarySearch(new Date(mjd));
        return found < 0 ? ~found : found + 1;
    }

    /// <summary>Four-point Lagrange interpolation, as the IERS advises.</summary>
    private Eop Interpolate(double mjd)
    {
        int count = Math.Min(4, rows.Count);
        int first = Math.Clamp(IndexAfter(mjd) - 2, 0, rows.Count - count);
        ReadOnlySpan<EopRow> near = rows.AsSpan(first, count);
        Span<double> dates = stackalloc double[count], weights = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            dates[i] = near[i].MjdUtc;
        }

        Lagrange.Weights(dates, mjd, weights);
        Eop sum = default;
        for (int i = 0; i < count; i++)
        {
            EopRow offsets = WithOffsets(first + i);
            sum = sum.Plus(new(near[i].PoleX, near[i].PoleY, near[i].Ut1MinusTai, offsets.DX, offsets.DY), weights[i]);
        }

        return sum;
    }

    /// <summary>
    /// A row without dX and dY takes those of the last row that has them: a drop to zero would turn the frame by centimetres.
    /// </summary>
    private EopRow WithOffsets(int index)
    {
        static bool HasOffsets(EopRow row) => !double.IsNaN(row.DX + row.DY);
        if (HasOffsets(rows[index]))
        {
            return rows[index];
        }

        rowsWithOffsets ??= [.. Enumerable.Range(0, rows.Count).Where(i => HasOffsets(rows[i]))];
        return rowsWithOffsets.Length == 0 ? default : rows[rowsWithOffsets[Math.Max(0, ~Array.BinarySearch(rowsWithOffsets, index) - 1)]];
    }

    private readonly struct Date(double mjd) : IComparable<EopRow>
    {
        public int CompareTo(EopRow other) => mjd.CompareTo(other.MjdUtc);
    }
}
