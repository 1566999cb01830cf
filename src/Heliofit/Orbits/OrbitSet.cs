using Heliofit.Time;

namespace Heliofit.Orbits;

/// <summary>Precise orbits from one or more files, joined into one track for each satellite.</summary>
public sealed class OrbitSet
{
    internal OrbitSet(
        IReadOnlyList<ProductHeader> headers,
        IReadOnlyList<Track> tracks,
        Epoch start,
        Epoch end,
        IReadOnlyList<string> warnings)
    {
        (Headers, Tracks, Start, End, Warnings) = (headers, tracks, start, end, warnings);
    }

    /// <summary>The satellites' names, such as C19.</summary>
    public IReadOnlyList<string> Satellites => [.. Tracks.Select(track => track.Prn)];

    /// <summary>The first epoch.</summary>
    public Epoch Start { get; }

    /// <summary>The end of the span covered: midnight for daily files, whether or not they hold that epoch.</summary>
    public Epoch End { get; }

    /// <summary>Whatever was odd in the files.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>In order of first epoch; not empty.</summary>
    internal IReadOnlyList<ProductHeader> Headers { get; }

    /// <summary>In order of PRN.</summary>
    internal IReadOnlyList<Track> Tracks { get; }

    /// <summary>Reads the same span with every satellite; null where none was left out.</summary>
    internal Func<OrbitSet>? ReadAllSatellites { get; init; }

    /// <summary>The part from one epoch up to, but without, another.</summary>
    internal OrbitSet Between(Epoch from, Epoch to) =>
        new(Headers, [.. Tracks.Select(track => track.Between(from, to)).OfType<Track>()], Epoch.Max(from, Start), Epoch.Min(to, End), []);

    /// <summary>
    /// Joins products, given in order of first epoch. Where they overlap the later one counts, and at a repeated midnight that is the
    /// new day's. Only the samples from <paramref name="from"/> up to, but without, <paramref name="to"/> are kept;
    /// but a product that ends just there keeps its closing epoch.
    /// </summary>
    internal static IReadOnlyList<Track> Join(IEnumerable<OrbitProduct> products, Epoch from, Epoch to, bool keepPredicted)
    {
        var joined = new SortedDictionary<string, Track>(StringComparer.Ordinal);
        foreach (IGrouping<string, (Track Track, double Interval)> pieces in
            from product in products
            from whole in product.Tracks
            let track = (keepPredicted ? whole : whole.Observed())?.Between(@from, product.Last == to ? to.AddSeconds(1e-6) : to)
            where track is not null
            group (track, product.Header.IntervalSeconds) by track.Prn)
        {
            joined[pieces.Key] = pieces.Count() == 1 ? pieces.First().Track : new Track(pieces.Key, Splice(pieces));
        }

        return [.. joined.Values];
    }

    private static Sample[] Splice(IEnumerable<(Track Track, double Interval)> pieces)
    {
        List<Sample> samples = [];
        foreach ((Track track, double interval) in pieces)
        {
            int first = samples.FindLastIndex(sample => sample.Epoch < track.First) + 1;
            int end = samples.FindLastIndex(sample => sample.Epoch - track.Last <= interval) + 1;

            // A flag on a replaced midnight still tells of a burn in the day before.
            bool flagged = first < end && samples[first].Epoch == track.First && samples[first].Flags.HasFlag(SampleFlags.Manoeuvre);
            samples.RemoveRange(first, end - first);
            samples.InsertRange(first, track.Samples);
            samples[first] = samples[first] with { Flags = samples[first].Flags | (flagged ? SampleFlags.Manoeuvre : 0) };
        }

        return [.. samples];
    }
}
