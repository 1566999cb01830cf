using Heliofit.Earth;
using Heliofit.Formats.Input;
using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Formats.Models;

/// <summary>Gathers and checks the rows of any Earth orientation format.</summary>
internal sealed class EopRows(string path, LeapSeconds leaps, ICollection<string> warnings, int expected)
{
    /// <summary>1972. Before it, UTC had no whole-second steps.</summary>
    private const double FirstMjd = 41317;

    private const double LastMjd = 100_000;

    private readonly List<EopRow> rows = new(expected);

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
        if (rows.Count > 0 && mjd <= rows[^1].MjdUtc)
        {
            throw lines.Fault("the date is not later than that of the row before. Sort the rows, and give each file with its own --eop.");
        }

        if (rows.Count > 0 && Math.Abs(fromTai - rows[^1].Ut1MinusTai) > 0.5 + 0.005 * (mjd - rows[^1].MjdUtc))
        {
            throw lines.Fault($"UT1 jumps by a second, which {leaps.Source} does not explain. Pass a current list with --leap-seconds.");
        }

        rows.Add(row);
    }

    /// <summary>Carries the first or the last row on by its own rates, in arcseconds and seconds a day.</summary>
    public void Extend(double days, double xRate, double yRate, double lengthOfDay)
    {
        EopRow edge = days < 0 ? rows[0] : rows[^1];
        rows.Insert(days < 0 ? 0 : rows.Count, edge with
        {
            MjdUtc = edge.MjdUtc + days,
            PoleX = edge.PoleX + days * xRate * Angle.Arcsecond,
            PoleY = edge.PoleY + days * yRate * Angle.Arcsecond,
            Ut1MinusTai = edge.Ut1MinusTai - days * lengthOfDay,
        });
    }

    public int Count => rows.Count;

    public EopTable ToTable()
    {
        if (rows.Count < 2)
        {
            throw InputException.In(path, "has fewer than two rows of Earth orientation. Give a finals2000A, C04 or IGS ERP file.");
        }

        // The IAU 1980 versions of these files look the same, but have dPsi, of tens of milliarcseconds, where dX has under one.
        EopRow[] all = [.. rows];
        double lastOffset = Array.FindLast(all, row => !double.IsNaN(row.DX)).DX;
        if (Math.Abs(lastOffset) > 10 * Angle.Milliarcsecond)
        {
            warnings.Add($"{path}: its nutation columns are not dX and dY of IAU 2000, and are left out. Prefer the 2000A version of the file.");
            all = Array.ConvertAll(all, row => row with { DX = double.NaN, DY = double.NaN });
        }

        return new(path, all);
    }
}
