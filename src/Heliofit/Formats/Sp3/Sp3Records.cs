using System.Globalization;
using Heliofit.Formats.Input;
using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Time;
using static Heliofit.Formats.Sp3.Sp3Format;

namespace Heliofit.Formats.Sp3;

/// <summary>Reads single lines of an SP3 file's body.</summary>
internal static class Sp3Records
{
    /// <summary>The count of satellite keys: a system letter and two digits.</summary>
    public const int Keys = 26 * 100;

    private const int FirstYear = 1957;
    private const int LastYear = 2200;

    /// <summary>A number for the identifier that starts the text; negative where there is none. SP3-a leaves out the G.</summary>
    public static int KeyOf(ReadOnlySpan<byte> text)
    {
        if (text.Length < 3)
        {
            return -1;
        }

        uint system = (uint)((text[0] == ' ' ? 'g' : text[0] | 0x20) - 'a');
        uint tens = text[1] == ' ' ? 0 : (uint)(text[1] - '0'), ones = (uint)(text[2] - '0');
        return system < 26 && tens < 10 && ones < 10 ? (int)(system * 100 + tens * 10 + ones) : -1;
    }

    public static string PrnOf(int key) => string.Create(CultureInfo.InvariantCulture, $"{(char)('A' + key / 100)}{key % 100:00}");

    /// <summary>The instant on an epoch line. Writers that round give 60 seconds, 60 minutes or 24 hours.</summary>
    public static Epoch ReadEpoch(in LineReader lines, TimeScale scale, LeapSeconds leaps)
    {
        var fields = new Fields(lines.Line.TrimStart(Fields.Blanks)[1..]);
        int year = lines.Integer(fields.Next(), "the epoch's year"), month = lines.Integer(fields.Next(), "the epoch's month");
        int day = lines.Integer(fields.Next(), "the epoch's day"), hour = lines.Integer(fields.Next(), "the epoch's hour");
        int minute = lines.Integer(fields.Next(), "the epoch's minute");
        double seconds = lines.Number(fields.Next(), "the epoch's second");
        bool isMonth = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12;
        bool isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        bool isTime = (hour, minute, seconds) is ( >= 0 and < 24, >= 0 and < 60, >= 0 and < 61) or ( >= 0 and < 24, 60, 0) or (24, 0, 0);
        if (!isDate || !isTime || !fields.Next().IsEmpty)
        {
            throw lines.Fault($"{LineReader.Quote(lines.Line)} is no date and time from {FirstYear} to {LastYear}. Mend the line.");
        }

        return leaps.ToEpoch(new DateTime(year, month, day).AddMinutes(hour * 60 + minute), seconds, scale);
    }

    public static SampleFlags FlagsOf(ReadOnlySpan<byte> row)
    {
        if (IsInColumns(row))
        {
            bool manoeuvre = row.Length > ManoeuvreFlag && row[ManoeuvreFlag] == 'M';
            return Flags(manoeuvre, row.Length > PredictionFlag && row[PredictionFlag] == 'P');
        }

        // Out of its column the clock's P looks like the orbit's, and a forecast must never pass for an observation.
        row = row.TrimEnd(Fields.Blanks);
        return Flags(row.EndsWith("M"u8) || row.EndsWith("MP"u8), row.EndsWith("P"u8));
    }

    /// <summary>The position on a P row, in metres.</summary>
    public static bool TryReadPosition(ReadOnlySpan<byte> row, out Vec3 position)
    {
        if (IsInColumns(row)
            && TryReadColumn(row, 0, out double x) && TryReadColumn(row, 1, out double y) && TryReadColumn(row, 2, out double z))
        {
            position = new Vec3(x, y, z);
            return true;
        }

        return TryReadShifted(row, out position);
    }

    public static bool IsMissing(Vec3 position) =>
        position is { X: 0, Y: 0, Z: 0 }
        || !(Math.Abs(position.X) < MissingMetres && Math.Abs(position.Y) < MissingMetres && Math.Abs(position.Z) < MissingMetres);

    private static SampleFlags Flags(bool manoeuvre, bool predicted) =>
        (manoeuvre ? SampleFlags.Manoeuvre : SampleFlags.None) | (predicted ? SampleFlags.Predicted : SampleFlags.None);

    private static bool IsInColumns(ReadOnlySpan<byte> row)
    {
        const int Point = FirstNumber + NumberWidth - Decimals - 1;
        return row.Length >= PositionEnd && row[Point] == '.' && row[Point + NumberWidth] == '.' && row[Point + 2 * NumberWidth] == '.';
    }

    /// <summary>The fast path: kilometres in F14.6 are whole millimetres once the point is skipped.</summary>
    private static bool TryReadColumn(ReadOnlySpan<byte> row, int axis, out double metres)
    {
        const int Point = NumberWidth - Decimals - 1;
        ReadOnlySpan<byte> field = row.Slice(FirstNumber + axis * NumberWidth, NumberWidth);
        int i = 0;
        while (field[i] == ' ')
        {
            i++;
        }

        bool negative = field[i] == '-', allDigits = true;
        long millimetres = 0;
        for (i += negative ? 1 : 0; i < field.Length; i++)
        {
            if (i != Point)
            {
                uint digit = (uint)(field[i] - '0');
                allDigits &= digit < 10;
                millimetres = millimetres * 10 + digit;
            }
        }

        metres = (negative ? -millimetres : millimetres) / 1000.0;
        return allDigits;
    }

    /// <summary>
    /// The careful path, for rows that an editor or a script has respaced. A program writes all three numbers alike, so
    /// unequal counts of decimals mean that digits were lost or that another field has moved into a coordinate's place.
    /// </summary>
    private static bool TryReadShifted(ReadOnlySpan<byte> row, out Vec3 position)
    {
        position = default;
        var fields = new Fields(row[FirstNumber..]);
        ReadOnlySpan<byte> x = fields.Next(), y = fields.Next(), z = fields.Next();
        bool alike = DecimalsOf(x) > 0 && DecimalsOf(x) == DecimalsOf(y) && DecimalsOf(y) == DecimalsOf(z);
        if (!alike || row[FirstNumber] is not ((byte)' ' or (byte)'\t' or (byte)'-') || HasBlankColumn(row))
        {
            return false;
        }

        bool read = Numbers.TryParse(x, out double xKm) & Numbers.TryParse(y, out double yKm) & Numbers.TryParse(z, out double zKm);
        position = new Vec3(ToMetres(xKm), ToMetres(yKm), ToMetres(zKm));
        return read;
    }

    private static bool HasBlankColumn(ReadOnlySpan<byte> row) =>
        row[..Math.Min(row.Length, PositionEnd)].IndexOf("              "u8) >= 0;

    private static int DecimalsOf(ReadOnlySpan<byte> number) =>
        number.IndexOf((byte)'.') is >= 0 and int point ? number.Length - point - 1 : 0;

    // Rounded to the micrometre, the result has the very bits that the fast path gives.
    private static double ToMetres(double kilometres) => Math.Round(kilometres * 1e9) / 1e6;
}
