using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>Evenly spaced knots over an arc, between which a correction to the Earth's orientation is linear.</summary>
internal sealed record OrientationKnots(Epoch Start, Epoch End)
{
    private const int MostSegments = 16;

    /// <summary>About one a day.</summary>
    public int Segments { get; } = Math.Clamp((int)Math.Round((End - Start) / Epoch.SecondsPerDay), 1, MostSegments);

    public double SegmentDays => (End - Start) / Epoch.SecondsPerDay / Segments;

    /// <summary>A knot's share in the correction at an epoch. Outside the arc the nearest knot has it all.</summary>
    public double Share(int knot, Epoch epoch) =>
        Math.Max(0, 1 - Math.Abs(Math.Clamp((epoch - Start) / (End - Start), 0, 1) * Segments - knot));
}

/// <summary>Another orientation plus a correction that was estimated from the orbits of an arc.</summary>
internal sealed class AdjustedOrientation(EarthOrientation basis, OrientationKnots knots, Eop[] corrections) : EarthOrientation
{
    /// <summary>The spans between the knots.</summary>
    public IEnumerable<(Epoch From, Epoch Middle, Epoch To)> Segments =>
        from segment in Enumerable.Range(0, knots.Segments)
        let start = knots.Start.AddDays(segment * knots.SegmentDays)
        select (start, start.AddDays(knots.SegmentDays / 2), start.AddDays(knots.SegmentDays));

    public override Eop At(Epoch epoch)
    {
        Eop sum = basis.At(epoch);
        for (int knot = 0; knot < corrections.Length; knot++)
        {
            sum = sum.Plus(corrections[knot], knots.Share(knot, epoch));
        }

        // Beyond the arc, a table knows the rates better than the arc's edge does. Without one, the edge's rates go on.
        double days = DaysOutside(epoch);
        if (days == 0 || basis.OriginAt(days > 0 ? knots.End : knots.Start) < EopOrigin.Extrapolated)
        {
            return sum;
        }

        Eop step = days > 0 ? corrections[^1].Plus(corrections[^2], -1) : corrections[1].Plus(corrections[0], -1);
        return sum.Plus(EopExtrapolation.Change(step, days), 1 / knots.SegmentDays);
    }

    public override EopOrigin OriginAt(Epoch epoch) =>
        DaysOutside(epoch) == 0 ? EopOrigin.Estimated : (EopOrigin)Math.Min((int)basis.OriginAt(epoch), (int)EopOrigin.Extrapolated);

    public override double DaysFromKnown(Epoch epoch) => Math.Min(Math.Abs(DaysOutside(epoch)), basis.DaysFromKnown(epoch));

    /// <summary>Negative before the arc, zero inside it.</summary>
    private double DaysOutside(Epoch epoch) => (Math.Max(0, epoch - knots.End) + Math.Min(0, epoch - knots.Start)) / Epoch.SecondsPerDay;
}
