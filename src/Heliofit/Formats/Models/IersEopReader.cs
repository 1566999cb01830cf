using Heliofit.Formats.Input;

namespace Heliofit.Formats.Models;

/// <summary>Reads the IERS's daily series: finals (Bulletin A's columns), C04 in its 14 and 20 layouts, and either as CSV.</summary>
internal static class IersEopReader
{
    private const double Milli = 1e-3;

    /// <summary>The layout of a line; null where it is no row or heading of these.</summary>
    public static string? LayoutOf(ReadOnlySpan<byte> line)
    {
        var fields = new Fields(line);
        return line.Has("MJD"u8) && line.Has("x_pole"u8) ? "CSV"
            : line.Length >= 68 && line[12] == '.' && line[16] is (byte)'I' or (byte)'P' && line[57] is (byte)'I' or (byte)'P' ? "finals"
            : fields.Count >= 10
            && Numbers.TryParse(fields[0], out int year)
            && year is > 1900 and < 2200
            && Numbers.TryParse(fields[1], out int _)
                ? "C04"
            : null;
    }

    public static void Read(InputFile file, EopRows rows, ICollection<string> warnings)
    {
        var lines = new LineReader(file);
        string? layout = null;
        CsvLayout? csv = null;
        int previousLength = 0;
        while (lines.Next())
        {
            layout ??= LayoutOf(lines.Line);
            if (layout == "CSV" && csv is null)
            {
                csv = new CsvLayout(lines);
            }
            else if (
                layout is not null
                && lines.Line.Trim(" \t;,"u8) is not ([] or [(byte)'#', ..])
                && !ModelText.IsCutRow(lines, ref previousLength, warnings))
            {
                if (csv is not null)
                {
                    csv.Add(lines, rows);
                }
                else if (layout == "C04")
                {
                    AddC04(lines, rows);
                }
                else
                {
                    AddFinals(lines, rows);
                }
            }
        }
    }

    private static double Optional(in LineReader lines, ReadOnlySpan<byte> field, string what) =>
        field.IsEmpty ? double.NaN : lines.Number(field, what);

    private static void AddFinals(in LineReader lines, EopRows rows)
    {
        // The file ends with rows that have only a date.
        if (lines.Line.TrimEnd(Fields.Blanks).Length == 15)
        {
            return;
        }

        if (LayoutOf(lines.Line[..Math.Min(68, lines.Line.Length)]) != "finals")
        {
            throw lines.Fault("the row's columns are not where a finals file has them. Get the file again.");
        }

        rows.Add(
            lines,
            lines.Number(lines.Columns(8, 15), "the MJD"),
            lines.Number(lines.Columns(19, 27), "the pole's x"),
            lines.Number(lines.Columns(38, 46), "the pole's y"),
            lines.Number(lines.Columns(59, 68), "UT1-UTC"),
            Optional(lines, lines.Columns(98, 106), "dX") * Milli,
            Optional(lines, lines.Columns(117, 125), "dY") * Milli,
            lines.Line[16] == 'P' || lines.Line[57] == 'P');
    }

    /// <summary>20 C04 has the hour before the MJD, and the length of day after dX and dY; 14 C04 has it before them.</summary>
    private static void AddC04(in LineReader lines, EopRows rows)
    {
        Fields fields = lines.Fields;
        bool hasHour = lines.Number(fields[3], "the MJD or the hour") < 24;
        for (int skipped = 0; skipped < (hasHour ? 4 : 3); skipped++)
        {
            fields.Next();
        }

        (double mjd, double x, double y, double ut1) = (
            lines.Number(fields.Next(), "the MJD"),
            lines.Number(fields.Next(), "the pole's x"),
            lines.Number(fields.Next(), "the pole's y"),
            lines.Number(fields.Next(), "UT1-UTC"));
        rows.Add(lines, mjd, x, y, ut1, lines.Number(fields[hasHour ? 0 : 1], "dX"), lines.Number(fields[hasHour ? 1 : 2], "dY"));
    }

    private sealed class CsvLayout
    {
        private readonly char separator;
        private readonly string[] names;

        public CsvLayout(in LineReader lines)
        {
            separator = lines.Line.Has(";"u8) ? ';' : lines.Line.Has("\t"u8) ? '\t' : ',';
            names = Cells(lines);
        }

        public void Add(in LineReader lines, EopRows rows)
        {
            string[] cells = Cells(lines);
            byte[] Cell(string name) => System.Text.Encoding.UTF8.GetBytes(cells.ElementAtOrDefault(Array.IndexOf(names, name)) ?? "");
            if (cells.Length != names.Length)
            {
                throw lines.Fault($"the row has {cells.Length} cells, and the heading {names.Length}. Get the file again.");
            }

            if (Cell("x_pole").Length + Cell("UT1-UTC").Length == 0)
            {
                return;
            }

            // Only finals has Bulletin B's columns too, and it gives dX and dY in milliarcseconds, where C04 has arcseconds.
            double unit = names.Any(name => name.StartsWith("bulB", StringComparison.Ordinal)) ? Milli : 1;
            rows.Add(
                lines,
                lines.Number(Cell("MJD"), "the MJD"),
                lines.Number(Cell("x_pole"), "x_pole"),
                lines.Number(Cell("y_pole"), "y_pole"),
                lines.Number(Cell("UT1-UTC"), "UT1-UTC"),
                Optional(lines, Cell("dX"), "dX") * unit,
                Optional(lines, Cell("dY"), "dY") * unit,
                cells.Take(Array.IndexOf(names, "UT1-UTC")).Contains("prediction"));
        }

        private string[] Cells(in LineReader lines) =>
            Array.ConvertAll(System.Text.Encoding.UTF8.GetString(lines.Line).Split(separator), cell => cell.Trim().Trim('"'));
    }
}
