using Heliofit.Formats.Input;

namespace Heliofit.Formats.Models;

/// <summary>Reads IGS ERP files of version 2: microarcseconds and tenths of microseconds, with rates, and without dX and dY.</summary>
internal static class ErpReader
{
    private const double Micro = 1e-6;
    private const double TimeUnit = 1e-7;
    private const int UsualRateColumn = 12;

    public static bool Recognises(ReadOnlySpan<byte> line) =>
        new Fields(line) is var fields && fields[0].Is("MJD") && fields.Count >= 5 && line.Has("UT"u8);

    public static void Read(InputFile file, EopRows rows, ICollection<string> warnings)
    {
        var lines = new LineReader(file);
        int rateColumn = ReadHeading(ref lines), previousLength = 0;
        (double Mjd, double X, double Y, double Lod)? first = null, last = null;
        while (lines.Next())
        {
            // The line of units under the heading, and remarks after the rows.
            if (
                lines.Fields[0] is not [>= (byte)'0' and <= (byte)'9', _, _, _, _, ..] start
                || start.Has("*"u8)
                || start.Has("\""u8)
                || start.Has("-"u8)
                || ModelText.IsCutRow(lines, ref previousLength, warnings))
            {
                continue;
            }

            Fields fields = lines.Fields;
            double mjd = lines.Number(fields[0], "the MJD"), lod = lines.Number(fields[4], "the length of day") * TimeUnit;
            rows.Add(
                lines,
                mjd,
                lines.Number(fields[1], "the pole's x") * Micro,
                lines.Number(fields[2], "the pole's y") * Micro,
                lines.Number(fields[3], "UT1") * TimeUnit,
                double.NaN,
                double.NaN);
            last = (
                mjd,
                lines.Number(fields[rateColumn], "the pole's x rate") * Micro,
                lines.Number(fields[rateColumn + 1], "the pole's y rate") * Micro,
                lod);
            first ??= last;
        }

        // A row stands for the 24 hours around it, unless it is one of several and lies on a midnight.
        bool isAlone = rows.Count == 1;
        foreach (
            ((double mjd, double x, double y, double lod), double days) in rows.Count == 0
                ? []
                : new[] { (first!.Value, -0.5), (last!.Value, 0.5) })
        {
            if (isAlone || !double.IsInteger(mjd))
            {
                rows.Extend(days, x, y, lod);
            }
        }
    }

    /// <summary>Returns the column of the pole's x rate.</summary>
    private static int ReadHeading(ref LineReader lines)
    {
        bool isVersion2 = false;
        while (lines.Next() && !Recognises(lines.Line))
        {
            isVersion2 |= lines.Fields[0].Is("version") && lines.Fields[1].StartsWith("2"u8);
        }

        if (!isVersion2 || lines.Line.Has("UT1R"u8))
        {
            throw lines.Fault(isVersion2
                ? "UT1R lacks the zonal tides. Give a file with UT1-UTC or UT1-TAI."
                : "no 'version 2' stands above this heading, so the units are unknown. Give an ERP file of version 2.");
        }

        string[] names = lines
            .Line.Text()
            .Replace("-", "", StringComparison.Ordinal)
            .ToUpperInvariant()
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int column = Array.FindIndex(names, name => name is "XRT" or "XDOT" or "XRATE");
        return column < 0 ? UsualRateColumn : column;
    }
}
