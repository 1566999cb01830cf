using Heliofit.Time;

namespace Heliofit.Satellites;

/// <summary>
/// The built-in table of BeiDou-3's MEO and IGSO satellites. Identities and powers are as the IGS satellite metadata published them
/// in February 2026 (Steigenberger and Montenbruck), masses are the China Satellite Navigation Office's, and the
/// renumbering is from IGSMAIL-8693.
/// </summary>
internal static class BeiDou3
{
    private const string Cast = "BDS-3M-CAST";
    private const string SecmA = "BDS-3M-SECM-A";
    private const string SecmB = "BDS-3M-SECM-B";
    private const string Igso = "BDS-3I";

    /// <summary>From about this day, in April 2026, BeiDou gave many satellites new PRNs, and not all of the changes are known.</summary>
    public static Epoch Renumbering { get; } = Epoch.FromYearDay(2026, 91);

    /// <summary>The SVNs that are known to have taken these PRNs then.</summary>
    public static IReadOnlyDictionary<string, string> Renumbered { get; } =
        new Dictionary<string, string> { ["C06"] = "C220", ["C07"] = "C221", ["C08"] = "C224", ["C40"] = "C222" };

    public static SatelliteCatalog Catalog => field ??= Build(Entries, Epoch.FromYearDay(2026, 35));

    /// <summary>The 27 that the paper studies, and that simulations fly.</summary>
    public static IEnumerable<Spacecraft> InService => Entries.Where(entry => entry.MassKg is not null).Select(entry => new Spacecraft(
        entry.Prn, entry.Svn, Classes.Of(entry.Block), entry.Block == Igso ? OrbitKind.Igso : OrbitKind.Meo, entry.MassKg, entry.PowerW));

    /// <summary>The table for simulated files, in which those satellites keep their PRNs on any date.</summary>
    public static SatelliteCatalog Timeless => Build([.. Entries.Select(entry => entry with { Year = 1980 })], Epoch.FromYearDay(2200, 1));

    private static Entry[] Entries =>
    [
        new(201, 19, Cast, 943, 2017, 309), new(202, 20, Cast, 942, 2017, 309), new(203, 27, SecmA, 1018.0, 2018, 11),
        new(204, 28, SecmA, 1014.4, 2018, 11), new(205, 22, Cast, 941, 2018, 43), new(206, 21, Cast, 942, 2018, 43),
        new(207, 29, SecmA, 1010.4, 2018, 88), new(208, 30, SecmA, 1008.6, 2018, 88), new(209, 23, Cast, 945, 2018, 210),
        new(210, 24, Cast, 946, 2018, 210), new(211, 26, SecmA, 1041.8, 2018, 236), new(212, 25, SecmA, 1043.3, 2018, 236),
        new(213, 32, Cast, 1007, 2018, 262), new(214, 33, Cast, 1007, 2018, 262), new(215, 35, SecmA, 1045.0, 2018, 288),
        new(216, 34, SecmA, 1046.6, 2018, 288), new(218, 36, Cast, 1061, 2018, 322), new(219, 37, Cast, 1061, 2018, 322),
        new(220, 38, Igso, 2952, 2019, 110), new(221, 39, Igso, 2949, 2019, 175), new(222, 46, Cast, 1059, 2019, 265),
        new(223, 45, Cast, 1058, 2019, 265), new(224, 40, Igso, 2870, 2019, 308), new(225, 44, SecmB, 1078.8, 2019, 327),
        new(226, 43, SecmB, 1075.4, 2019, 327), new(227, 41, Cast, 1059, 2019, 345), new(228, 42, Cast, 1059, 2019, 345),
        new(232, 50, Cast, null, 2023, 360), new(233, 48, Cast, null, 2023, 360), new(234, 47, SecmB, null, 2024, 263),
        new(235, 49, SecmB, null, 2024, 263),
    ];

    private static SatelliteCatalog Build(Entry[] entries, Epoch issued) => new(
        "built-in BeiDou-3 table",
        issued,
        entries.ToDictionary(entry => entry.Svn, entry => entry.Block),
        [.. entries.Select(entry => entry.Since(entry.Prn))],
        [.. entries.Where(entry => entry.MassKg is not null).Select(entry => entry.Since(entry.MassKg!.Value))],
        [.. entries.Where(entry => entry.PowerW is not null).Select(entry => entry.Since(entry.PowerW!.Value))]);

    private sealed record Entry(int SvnNumber, int PrnNumber, string Block, double? MassKg, int Year, int Day)
    {
        public string Svn => $"C{SvnNumber}";

        public string Prn => $"C{PrnNumber}";

        public double? PowerW => Block == Igso ? null : Block == Cast ? 310 : 280;

        public Dated<T> Since<T>(T value) => new(Svn, Epoch.FromYearDay(Year, Day), null, value);
    }
}
