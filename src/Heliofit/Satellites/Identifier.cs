using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Satellites;

/// <summary>Tells which satellite is behind a PRN at an epoch. A table is believed only where the orbit agrees with it.</summary>
internal sealed class Identifier(SatelliteCatalog catalog)
{
    /// <summary>Below this semi-major axis, drag and a finer gravity field matter, and the integrator's step is too long.</summary>
    public const double LowestOrbit = 20_000e3;

    public const double HighestOrbit = 60_000e3;

    private const double LowestGeosynchronous = 38_000e3;
    private const double HighestGeoInclination = 15 * Angle.Degree;

    private readonly ILookup<string, Dated<string>> prns = catalog.Prns.ToLookup(entry => entry.Value);
    private readonly ILookup<string, Dated<double>> masses = catalog.MassesKg.ToLookup(entry => entry.Svn);
    private readonly ILookup<string, Dated<double>> powers = catalog.PowersW.ToLookup(entry => entry.Svn);

    /// <summary>For our own simulated files.</summary>
    public static Identifier Simulated => field ??= new(BeiDou3.Timeless);

    public static bool CanServe(State orbit) => orbit.SemiMajorAxis is > LowestOrbit and < HighestOrbit;

    /// <summary>The table's word alone, to label a satellite whose samples give no orbit to check it against.</summary>
    public Spacecraft Guess(string prn, Epoch epoch) =>
        Find(prns[prn], epoch)?.Svn is { } svn && !IsStale(prn, epoch)
            ? new(prn, svn, Classes.Of(catalog.Blocks.GetValueOrDefault(svn, "")), OrbitKind.Meo)
            : new(prn, "", "", OrbitKind.Meo);

    /// <summary>The satellite, and a note where its identity is unknown or in doubt.</summary>
    /// <param name="prn">Its name in the file.</param>
    /// <param name="orbit">Its state, good to a few kilometres.</param>
    public (Spacecraft Satellite, string? Note) Identify(string prn, State orbit)
    {
        OrbitKind kind = orbit.SemiMajorAxis < LowestGeosynchronous ? OrbitKind.Meo
            : Math.Acos(orbit.Normal.Z) < HighestGeoInclination ? OrbitKind.Geo
            : OrbitKind.Igso;
        Epoch epoch = orbit.Epoch;
        bool stale = IsStale(prn, epoch);
        string? listed = Find(prns[prn], epoch)?.Svn;

        // Before the first announced change, a PRN's heir counts only where the orbit rules its listed satellite out.
        IEnumerable<string?> candidates = stale && epoch >= FirstAnnouncedChange ? [.. RenumberedTo(prn), listed]
            : stale && listed is not null ? [listed, .. RenumberedTo(prn)]
            : [listed];
        string? svn = candidates.FirstOrDefault(svn =>
            svn is not null && catalog.Blocks.TryGetValue(svn, out string? block) && Flies(block, kind));
        if (svn is null)
        {
            string why = listed is null ? "is not in the satellite table" : $"does not fly the orbit of {listed}, which the table lists";
            return (new(prn, "", $"{SystemName(prn[0])}-{kind.ToString().ToUpperInvariant()}", kind),
                $"{why}, so it is classed by its orbit and has no box-wing; pass current IGS metadata with --metadata");
        }

        var satellite = new Spacecraft(
            prn,
            svn,
            Classes.Of(catalog.Blocks[svn]),
            kind,
            Find(masses[svn], epoch)?.Value,
            Find(powers[svn], epoch)?.Value);
        return (satellite, epoch <= catalog.Issued ? null
            : $"has an unconfirmed identity, since the satellite table dates from {catalog.Issued.YearDay}"
                + (stale ? " and BeiDou was renumbered in April 2026" : "") + "; pass current IGS metadata with --metadata");
    }

    private bool IsStale(string prn, Epoch epoch) =>
        prn[0] == 'C' && epoch >= BeiDou3.Renumbering && catalog.Issued < BeiDou3.Renumbering.AddDays(30);

    private static Epoch FirstAnnouncedChange => Epoch.FromYearDay(2026, 100).AddSeconds(16 * 3600);

    private static IEnumerable<string> RenumberedTo(string prn) => BeiDou3.Renumbered.TryGetValue(prn, out string? svn) ? [svn] : [];

    private static Dated<T>? Find<T>(IEnumerable<Dated<T>> entries, Epoch epoch)
    {
        foreach (Dated<T> entry in entries)
        {
            if (entry.Covers(epoch))
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>The regional systems' block names tell the orbit by a letter: BDS-2G, BDS-3SI-CAST, IRS-1I.</summary>
    private static bool Flies(string block, OrbitKind kind)
    {
        string[] parts = block.Split('-');
        return parts[0] switch
        {
            "BDS" when parts.Length > 1 => kind
                == (
                    parts[1].EndsWith('G') ? OrbitKind.Geo
                    : parts[1].EndsWith('I') ? OrbitKind.Igso
                    : OrbitKind.Meo),
            "QZS" or "IRS" => kind != OrbitKind.Meo,
            _ => kind == OrbitKind.Meo,
        };
    }

    private static string SystemName(char letter) => letter switch
    {
        'G' => "GPS",
        'R' => "GLO",
        'E' => "GAL",
        'C' => "BDS",
        'J' => "QZS",
        'I' => "IRS",
        _ => "OTHER",
    };
}
