using System.Globalization;
using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Satellites;

/// <summary>Which satellites a run is about: what --sat says.</summary>
internal sealed class SatelliteSelection
{
    private const string Bds3 = "BDS3";
    private const string Everything = "ALL";
    private const string SystemLetters = "GRECJISL";

    private readonly HashSet<string> words;

    private SatelliteSelection(string text, HashSet<string> words) => (Text, this.words) = (text, words);

    public static SatelliteSelection All { get; } = Parse("all");

    public string Text { get; }

    /// <summary>The PRNs that were named one by one, and so should be there.</summary>
    public IEnumerable<string> NamedPrns => Words(Text).Where(IsPrn);

    /// <summary>The selection for some files. Without a text it is BeiDou-3, or all where the files have none of it.</summary>
    public static SatelliteSelection For(string? text, IReadOnlyList<ProductHeader> headers)
    {
        SatelliteSelection chosen = Parse(text ?? "bds3");
        return text is null && !headers.Any(header => header.Satellites.Any(prn => MayBeBds3(prn, header.First))) ? All : chosen;
    }

    /// <summary>bds3, all, system letters, classes, SVNs, PRNs and ranges of PRNs, apart by commas.</summary>
    public static SatelliteSelection Parse(string text)
    {
        HashSet<string> words = [.. Words(text).SelectMany(Expand)];
        return words.Count > 0
            ? new(text, words)
            : throw new InputException("No satellite is named. Try bds3, all, C, IGSO, C19,C38 or C19-C30.");
    }

    /// <summary>
    /// A test on PRNs by which a reader can skip what is surely not wanted, in files up to an epoch; null where it cannot.
    /// </summary>
    public Func<string, bool>? Prefilter(Epoch latest)
    {
        static bool IsBds3Word(string word) => word == Bds3 || Classes.Bds3.Contains(word);
        bool anyBds3 = words.Any(IsBds3Word);
        return words.All(word => IsPrn(word) || word.Length == 1 || IsBds3Word(word))
            ? prn => words.Contains(prn) || words.Contains(prn[..1]) || (anyBds3 && MayBeBds3(prn, latest))
            : null;
    }

    public bool Contains(Spacecraft satellite, Epoch epoch) =>
        words.Overlaps([Everything, satellite.Prn, satellite.Prn[..1], satellite.Svn, satellite.Class.ToUpperInvariant()])
        || (words.Contains(Bds3) && (Classes.Bds3.Contains(satellite.Class)
            || (satellite.Svn.Length == 0 && satellite.Orbit != OrbitKind.Geo && MayBeBds3(satellite.Prn, epoch))));

    /// <summary>The refusal of files in which nothing is selected.</summary>
    public InputException NoneIn(IReadOnlyList<ProductHeader> headers)
    {
        IEnumerable<string> systems = headers.SelectMany(header => header.Satellites).Distinct().Order(StringComparer.Ordinal)
            .GroupBy(prn => prn[0]).Select(system => system.Count() == 1 ? system.First() : $"{system.First()} to {system.Last()}");
        return InputException.In(
            ProductHeader.Naming(headers),
            $"no satellite with positions matches '{Text}'. The files list {string.Join(", ", systems)}; choose among them with --sat. " +
            "Blocks outside BeiDou-3 are known only with --metadata.");
    }

    /// <summary>Until the renumbering, BeiDou-3's MEO and IGSO satellites had the PRNs 19 to 58.</summary>
    private static bool MayBeBds3(string prn, Epoch epoch) =>
        prn[0] == 'C' && (Number(prn) is >= 19 and <= 58 || epoch >= BeiDou3.Renumbering);

    private static IEnumerable<string> Words(string text) =>
        text.ToUpperInvariant().Split([',', ' ', ';', '，'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word == "BDS-3" ? Bds3 : word.Length == 2 && IsPrn($"{word[0]}0{word[1]}") ? $"{word[0]}0{word[1]}" : word);

    private static IEnumerable<string> Expand(string word)
    {
        if (word.Split('-') is [var first, var last] && IsPrn(first) && (IsPrn(last) || IsPrn(last = first[0] + last)))
        {
            return first[0] == last[0] && Number(first) <= Number(last)
                ? Enumerable.Range(Number(first), Number(last) - Number(first) + 1).Select(number => $"{first[0]}{number:00}")
                : throw new InputException($"'{word}' is no range of satellites. A range rises within one system: C19-C30.");
        }

        string[] names = [Bds3, Everything, .. Classes.Bds3];
        bool known = names.Contains(word) || (word.Length == 1 && SystemLetters.Contains(word, StringComparison.Ordinal))
            || (word.Length is 3 or 4 && char.IsAsciiLetter(word[0]) && word[1..].All(char.IsAsciiDigit))
            || word.Split('-')[0] is "GPS" or "GLO" or "GAL" or "BDS" or "QZS" or "IRS";
        return known ? [word] : throw new InputException(
            $"'{word}' is no satellite, system or class.{Spelling.Suggestion(word, names)} Try bds3, all, C, IGSO, C19,C38 or C19-C30.");
    }

    private static bool IsPrn(string word) => word is [>= 'A' and <= 'Z', >= '0' and <= '9', >= '0' and <= '9'];

    private static int Number(string prn) => int.TryParse(prn.AsSpan(1), CultureInfo.InvariantCulture, out int number) ? number : 0;
}
