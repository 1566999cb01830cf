using Heliofit.Earth;
using Heliofit.Formats.Input;
using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Formats.Models;

/// <summary>Gathers and checks the rows of any Earth orientation format.</summary>
internal sealed class EopRows(string path, LeapSeconds leaps, ICollection<string> warnings, int lineCount)
{
    /// <summary>1972. Before it, UTC had no whole-second steps.</summary>
    private const double FirstMjd = 41317;

    private const double LastMjd = 100_000;

    // There is a spare place at each end, for a row that is carried on.
    private readonly EopRow[] places = new EopRow[lineCount + 2];
    private int first = 1;

    public int Count { get; private set; }

    private ArraySegment<EopRow> Rows => new(places, first, Count);

    /// <summary>Angles are in arcseconds. UT1 is in seconds from UTC or, as its size shows, from TAI.</summary>
    public void Add(in LineReader lines, double mjd, double x, double y, double ut1, double dX, double dY, bool predicted = false)
    {
        if (mjd is < 30_000 or > LastMjd || Math.Abs(x) > 1.5 || Math.Abs(y) > 1.5 || ut1 is < -100 or > 1.5)
        {
            throw lines.Fault("the date, the pole or UT1 is impossible. Check the columns, or get the file again.");
        }

        if (mjd < FirstMjd)
        {
            return;
        }

        double fromTai = ut1 < -1.5 ? ut1 : ut1 - leaps.TaiMinusUtc(mjd);
        var row = new EopRow(mjd, x * Angle.Arcsecond, y * Angle.Arcsecond, fromTai, dX * Angle.Arcsecond, dY * Angle.Arcsecond, predicted);
        if (Count > 0 && mjd <= Rows[^1].MjdUtc)
        {
            throw lines.Fault("the date is not later than that of the row before. Sort the rows, and give each file with its own --eop.");
        }

        if (Count > 0 && Math.Abs(fromTai - Rows[^1].Ut1MinusTai) > 0.5 + 0.005 * (mjd - Rows[^1].MjdUtc))
        {
            throw lines.Fault($"UT1 jumps by a second, which {leaps.Source} does not explain. Pass a current list with --leap-seconds.");
        }

        places[first + Count++] = row;
    }

    /// <summary>Carries the first or the last row on by its own rates, in arcseconds and seconds a day.</summary>
    public void Extend(double days, double xRate, double yRate, double lengthOfDay)
    {
        EopRow edge = days < 0 ? Rows[0] : Rows[^1];
        Count++;
        places[days < 0 ? --first : first + Count - 1] = edge with
        {
            MjdUtc = edge.MjdUtc + days,
            PoleX = edge.PoleX + days * xRate * Angle.Arcsecond,
            PoleY = edge.PoleY + days * yRate * Angle.Arcsecond,
            Ut1MinusTai = edge.Ut1MinusTai - days * lengthOfDay,
        };
    }

    public EopTable ToTable()
    {
        if (Count < 2)
        {
            throw InputException.In(path, "has fewer than two rows of Earth orientation. Give a finals2000A, C04 or IGS ERP file.");
        }

        // The IAU 1980 versions of these files look the same, but have dPsi, of tens of milliarcseconds, where dX has under one.
        ArraySegment<EopRow> all = Rows;
        double lastOffset = all.LastOrDefault(row => !double.IsNaN(row.DX)).DX;
        if (Math.Abs(lastOffset) > 10 * Angle.Milliarcsecond)
        {
            warnings.Add(
                $"{path}: its nutation columns are not dX and dY of IAU 2000, and are left out. Prefer the 2000A version of the file.");
            all = all.Select(row => row with { DX = double.NaN, DY = double.NaN }).ToArray();
        }

        return new(path, all);
    }
}
