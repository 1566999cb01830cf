using System.Globalization;

namespace Heliofit.Archives;

/// <summary>A file name or folder address with placeholders for the day, and the first and last day that it holds for.</summary>
internal sealed record DayPattern(string Pattern, DateOnly? From = null, DateOnly? To = null)
{
    public const string Placeholders = "{YYYY}, {YY}, {DDD}, {W} and {D}";

    public static DateOnly FirstGpsDay { get; } = new(1980, 1, 6);

    public bool Covers(DateOnly day) => !(day < From || day > To);

    public string Expand(DateOnly day) => Pattern
        .Replace("{YYYY}", Digits(day.Year, 4))
        .Replace("{YY}", Digits(day.Year % 100, 2))
        .Replace("{DDD}", Digits(day.DayOfYear, 3))
        .Replace("{W}", Digits((day.DayNumber - FirstGpsDay.DayNumber) / 7, 4))
        .Replace("{D}", Digits((int)day.DayOfWeek, 1));

    private static string Digits(int value, int count) => value.ToString(CultureInfo.InvariantCulture).PadLeft(count, '0');
}
