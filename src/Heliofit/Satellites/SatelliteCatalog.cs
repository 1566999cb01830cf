using Heliofit.Time;

namespace Heliofit.Satellites;

/// <summary>A value that holds for one satellite from an epoch up to, but without, another; null where it still holds.</summary>
internal readonly record struct Dated<T>(string Svn, Epoch From, Epoch? To, T Value)
{
    public bool Covers(Epoch epoch) => epoch >= From && (To is not { } to || epoch < to);
}

/// <summary>Which satellite used which PRN when, and what is known of each: the content of the IGS satellite metadata.</summary>
/// <param name="Source">The file or table that it came from.</param>
/// <param name="Issued">When it was made. It cannot vouch for a PRN after that.</param>
/// <param name="Blocks">The IGS block name, such as BDS-3M-CAST, by SVN.</param>
/// <param name="Prns">The PRNs.</param>
/// <param name="MassesKg">The masses.</param>
/// <param name="PowersW">The transmitted powers.</param>
internal sealed record SatelliteCatalog(
    string Source,
    Epoch Issued,
    IReadOnlyDictionary<string, string> Blocks,
    IReadOnlyList<Dated<string>> Prns,
    IReadOnlyList<Dated<double>> MassesKg,
    IReadOnlyList<Dated<double>> PowersW);
