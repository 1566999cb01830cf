using Heliofit.Archives.Transfers;
using Heliofit.Time;

namespace Heliofit.Archives;

/// <summary>Gets orbits and model files. A file that cannot be had is listed; only a fault on this machine stops the run.</summary>
internal sealed class Downloader(ArchiveSources sources, DataCache cache, DownloadOptions options)
{
    /// <summary>A centre's orbits from one day to another, both included, into a folder or else the cache.</summary>
    public Task<DownloadResult> GetOrbitsAsync(string centreName, Epoch from, Epoch to, string? folder, CancellationToken cancellation)
    {
        Centre centre = sources.FindCentre(centreName);
        Epoch[] days = Days(from.StartOfDay, to.StartOfDay);
        if (folder is null)
        {
            cache.Create();
        }

        var orbits = new OrbitDownload(centre, Path.GetFullPath(folder ?? cache.OrbitFolder(centre.Name)));
        return RunAsync(days, day => day.YearDay, orbits.GetAsync, cancellation);
    }

    /// <summary>Brings the cache's model files up to date.</summary>
    public Task<DownloadResult> GetModelsAsync(CancellationToken cancellation)
    {
        if (sources.Models.Count == 0)
        {
            throw new InputException($"There are no model files in {sources.Source}. Add them under \"models\".");
        }

        cache.Create();
        return RunAsync(sources.Models, source => Path.GetFileName(cache.PathOf(source.Model)), GetModelAsync, cancellation);
    }

    private static Epoch[] Days(Epoch first, Epoch last)
    {
        if (last < first)
        {
            throw new InputException($"The last day, {last.YearDay}, is before the first, {first.YearDay}. Swap them.");
        }

        if (DateOnly.FromDateTime(first.GpsTime) < DayPattern.FirstGpsDay)
        {
            throw new InputException($"{first.YearDay} is before GPS week 0 (1980-006). Choose a later day.");
        }

        return [.. Enumerable.Range(0, (int)((last - first) / Epoch.SecondsPerDay) + 1).Select(day => first.AddDays(day))];
    }

    private async Task<Outcome> GetModelAsync(ModelSource source, Fetcher fetcher, Errand errand)
    {
        string path = cache.PathOf(source.Model);
        bool isThere = File.Exists(path);
        string? Fault(string file) => ContentCheck.ModelFault(file, source);
        if (isThere && (source.Fixed || source.Sha256 is not null) && Fault(path) is null)
        {
            return new Outcome(path, IsNew: false);
        }

        Candidate[] candidates = [.. source.Addresses.Select(address => new Candidate(new Uri(address), path))];
        return await fetcher.FetchAsync(candidates, Fault, errand) is null ? new Outcome(null, KeptPath: isThere ? path : null) : new(path);
    }

    private async Task<DownloadResult> RunAsync<T>(
        IReadOnlyList<T> items, Func<T, string> nameOf, Func<T, Fetcher, Errand, Task<Outcome>> get, CancellationToken cancellation)
    {
        using var fetcher = new Fetcher(options);
        var tally = new Tally(items.Count, options.Progress);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Parallelism, CancellationToken = cancellation };
        await Parallel.ForAsync(0, items.Count, parallel, async (index, token) =>
        {
            string name = nameOf(items[index]);
            var errand = new Errand(bytes => tally.Received(name, bytes), token);
            tally.Settle(index, name, await get(items[index], fetcher, errand), errand);
        });
        return tally.Result();
    }
}
