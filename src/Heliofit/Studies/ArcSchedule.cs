using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Studies;

/// <summary>One of several equal parts of an archive, counted from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(1, 1);
}

/// <summary>How an archive is cut into arcs: back to back from its first midnight, leaving out those that no file reaches.</summary>
internal sealed record ArcSchedule(IReadOnlyList<Epoch> Starts, double ArcSeconds)
{
    public static ArcSchedule Of(OrbitArchive archive, double arcSeconds, Shard shard)
    {
        ProductHeader[] headers = [.. archive.Within(archive.From, archive.To)];
        if (headers.Length == 0)
        {
            throw archive.NothingUsable();
        }

        // Midnight in the files' own time scale, which is less than a minute from GPS time.
        Epoch first = headers[0].First,
            minute = first.AddSeconds(headers[0].Scale == TimeScale.Tt ? 60 : 30).Floor(60 * Epoch.NanosecondsPerSecond);
        double offset = headers[0].Scale == TimeScale.Gps ? 0 : first - minute;
        Epoch origin = archive.From > first ? archive.From.AddSeconds(offset) : minute.StartOfDay.AddSeconds(offset);
        var numbers = new SortedSet<long>();
        foreach (ProductHeader header in headers)
        {
            double end = (Epoch.Min(OrbitArchive.Reach(header), archive.To) - origin) / arcSeconds;
            for (long number = (long)Math.Max(0, (header.First - origin) / arcSeconds); number < end; number++)
            {
                numbers.Add(number);
            }
        }

        int Edge(int index) => (int)((long)numbers.Count * index / shard.Count);
        return new(
            [.. numbers.Take(Edge(shard.Index - 1)..Edge(shard.Index)).Select(number => origin.AddSeconds(number * arcSeconds))],
            arcSeconds);
    }

    /// <summary>The arcs in groups that are read and worked together. The groups do not depend on the count of threads.</summary>
    public IEnumerable<Epoch[]> Blocks()
    {
        const double BlockDays = 32;
        return Starts.Chunk(Math.Max(2, (int)(BlockDays * Epoch.SecondsPerDay / ArcSeconds)));
    }
}
