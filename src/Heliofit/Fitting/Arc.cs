using System.Collections.Immutable;
using Heliofit.Orbits;
using Heliofit.Satellites;
using Heliofit.Time;

namespace Heliofit.Fitting;

/// <summary>One satellite's unbroken stretch of observations.</summary>
/// <param name="Satellite">Whose they are.</param>
/// <param name="Samples">Earth-fixed, in order of epoch; not empty.</param>
internal sealed record Arc(Spacecraft Satellite, Sample[] Samples)
{
    /// <summary>Why it is not to be fitted; null where it is.</summary>
    public string? Refusal { get; init; }

    /// <summary>What a user should know of it. Each note continues a sentence that starts with the satellite's name.</summary>
    public ImmutableList<string> Notes { get; init; } = [];

    /// <summary>The outliers that were taken out.</summary>
    public ImmutableList<Sample> Rejected { get; init; } = [];

    /// <summary>Whether it is what a manoeuvre left of a longer arc.</summary>
    public bool IsCutByManoeuvre { get; init; }

    public Epoch First => Samples[0].Epoch;

    public Epoch Last => Samples[^1].Epoch;

    public double Days => (Last - First) / Epoch.SecondsPerDay;

    public Arc Noted(string? note) => note is null ? this : this with { Notes = Notes.Add(note) };

    public Arc Refused(string status, string? note = null) => Noted(note) with { Refusal = status };

    public Arc Without(Predicate<Sample> isOutlier) => this with
    {
        Samples = Array.FindAll(Samples, sample => !isOutlier(sample)),
        Rejected = Rejected.AddRange(Array.FindAll(Samples, isOutlier)),
    };

    /// <summary>So many samples from the end at which a prediction starts: the last ones, or for one into the past the first.</summary>
    public Arc Near(ArcEnd end, int count) => this with { Samples = end == ArcEnd.Last ? Samples[^count..] : Samples[..count] };

    /// <summary>The days nearest to that end that have samples: so many of them, within a month. Null keeps all.</summary>
    public Arc LatestDays(ArcEnd end, int? days)
    {
        const int Month = 30;

        // A sample whole days from the end is of the next day's product, unless the end is a closing midnight.
        double inward = end == ArcEnd.Last && Last.AddSeconds(60) - Last.AddSeconds(60).StartOfDay < 120 ? -1 : 0;
        int DayOf(Sample sample) => (int)((SecondsFrom(end, sample) + inward) / Epoch.SecondsPerDay);
        int furthest = days is { } most
            ? Samples.Select(DayOf).Where(day => day < Month).Distinct().Order().Take(most).Last()
            : int.MaxValue;
        return days is null ? this : Near(end, Samples.Count(sample => DayOf(sample) <= furthest));
    }

    /// <summary>How many samples lie within some seconds of that end.</summary>
    public int CountWithin(ArcEnd end, double seconds) => Samples.Count(sample => SecondsFrom(end, sample) <= seconds);

    private double SecondsFrom(ArcEnd end, Sample sample) => end == ArcEnd.Last ? Last - sample.Epoch : sample.Epoch - First;
}

/// <summary>The end of an arc that matters most.</summary>
internal enum ArcEnd
{
    Last,
    First,
}
