using System.Globalization;

namespace Heliofit.Formats.Input;

/// <summary>Numbers as Fortran and C write them, whatever the locale.</summary>
internal static class Numbers
{
    private const int MaxLength = 64;

    /// <summary>A finite number, with an E or D exponent or none.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double value)
    {
        int exponent = text.IndexOfAny((byte)'D', (byte)'d');
        if (exponent >= 0 && text.Length <= MaxLength)
        {
            Span<byte> copy = stackalloc byte[MaxLength];
            text.CopyTo(copy);
            copy[exponent] = (byte)'E';
            return TryParseFinite(copy[..text.Length], out value);
        }

        return TryParseFinite(text, out value);
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out int value) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out value) && !EndsInZeroByte(text);

    private static bool TryParseFinite(ReadOnlySpan<byte> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value)
        && !EndsInZeroByte(text);

    // .NET ignores zero bytes after a number, but in a file they stand where digits were lost.
    private static bool EndsInZeroByte(ReadOnlySpan<byte> text) => text[^1] == 0;
}
