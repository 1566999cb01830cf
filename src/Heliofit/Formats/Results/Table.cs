using System.Globalization;

namespace Heliofit.Formats.Results;

internal enum CellKind
{
    Text,
    Number,
    Truth,
}

/// <summary>A value as it is written, the same in every locale. What is unknown is empty.</summary>
internal readonly record struct Cell(string Text, CellKind Kind)
{
    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 13).Select(power => Math.Pow(10, power))];

    public static implicit operator Cell(string text) => new(text, CellKind.Text);

    public static implicit operator Cell(int count) => new(count.ToString(CultureInfo.InvariantCulture), CellKind.Number);

    public static implicit operator Cell(bool truth) => new(truth ? "true" : "false", CellKind.Truth);

    /// <summary>A number with so many decimals, up to 12. A series has millions, and whole numbers are written several times faster.</summary>
    public static Cell Of(double? value, int decimals)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            return new("", CellKind.Number);
        }

        double scaled = Math.Round(Math.Abs(number) * PowersOfTen[decimals]);
        if (scaled >= 1e18)
        {
            return new(number.ToString("E6", CultureInfo.InvariantCulture), CellKind.Number);
        }

        Span<char> text = stackalloc char[24];
        int at = text.Length;
        for (ulong rest = (ulong)scaled; rest > 0 || text.Length - at <= decimals; rest /= 10)
        {
            if (decimals > 0 && text.Length - at == decimals)
            {
                text[--at] = '.';
            }

            text[--at] = (char)('0' + rest % 10);
        }

        if (number < 0 && scaled > 0)
        {
            text[--at] = '-';
        }

        return new(new string(text[at..]), CellKind.Number);
    }
}

/// <summary>Rows under a header: what a CSV file, a terminal, JSON and a report all show.</summary>
/// <param name="Title">A file's name, or a caption.</param>
/// <param name="Header">The columns' names.</param>
/// <param name="Count">How many rows.</param>
/// <param name="Row">Makes a row, from any thread; so a long table is never held whole.</param>
internal sealed record Table(string Title, IReadOnlyList<string> Header, int Count, Func<int, Cell[]> Row)
{
    public IEnumerable<Cell[]> Rows => Enumerable.Range(0, Count).Select(Row);

    public static Table Of<T>(string title, IReadOnlyList<string> header, IEnumerable<T> items, Func<T, Cell[]> row)
    {
        IReadOnlyList<T> all = items as IReadOnlyList<T> ?? [.. items];
        return new(title, header, all.Count, i => row(all[i]));
    }
}
