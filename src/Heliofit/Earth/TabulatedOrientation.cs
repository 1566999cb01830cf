using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>Earth orientation from an unbroken run of at least two rows, extrapolated beyond its ends.</summary>
internal sealed class TabulatedOrientation(ArraySegment<EopRow> rows, LeapSeconds leaps) : EarthOrientation
{
    /// <summary>So near to a table's end, extrapolation is as good as the table. It covers the gap between UTC and GPS midnight.</summary>
    private const double GraceDays = 0.01;

    private double? lastObservedMjd;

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

    public override double DaysFromKnown(Epoch epoch)
    {
        lastObservedMjd ??= rows.LastOrDefault(row => !row.Predicted, rows[0]).MjdUtc;
        return Math.Max(DaysOutside(epoch), MjdUtc(epoch) - lastObservedMjd.Value);
    }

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
        ReadOnlySpan<EopRow> near = rows.AsSpan(Math.Clamp(IndexAfter(mjd) - 2, 0, rows.Count - count), count);
        Span<double> dates = stackalloc double[count], weights = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            dates[i] = near[i].MjdUtc;
        }

        Lagrange.Weights(dates, mjd, weights);
        Eop sum = default;
        for (int i = 0; i < count; i++)
        {
            sum = sum.Plus(new(near[i].PoleX, near[i].PoleY, near[i].Ut1MinusTai, near[i].DX, near[i].DY), weights[i]);
        }

        return sum;
    }

    private readonly struct Date(double mjd) : IComparable<EopRow>
    {
        public int CompareTo(EopRow other) => mjd.CompareTo(other.MjdUtc);
    }
}
