using System.Collections.Concurrent;
using Heliofit.Archives.Transfers;
using Heliofit.Time;

namespace Heliofit.Archives;

/// <summary>Finds one centre's file for a day: in the folder, or else under each of its names on each of its mirrors.</summary>
internal sealed class OrbitDownload(Centre centre, string folder)
{
    private readonly ConcurrentDictionary<Product, OrbitAddress> lastSuccess = new();

    public async Task<Outcome> GetAsync(Epoch day, Fetcher fetcher, Errand errand)
    {
        var date = DateOnly.FromDateTime(day.GpsTime);
        string? Fault(string file) => ContentCheck.OrbitFault(file, day);
        string[] paths = [.. centre.Products.SelectMany(product => product.AddressesOn(date)).Select(PathOf).Distinct()];

        // The folder may be the user's own, with files that were unpacked, or cut by another program.
        if (paths.SelectMany(PackedAndUnpacked).FirstOrDefault(path => File.Exists(path) && Fault(path) is null) is { } present)
        {
            return new Outcome(present, IsNew: false);
        }

        if (day.GpsTime > DateTime.UtcNow.AddDays(1))
        {
            return new Outcome(null);
        }

        string? fetched = await FetchAsync(date, Fault, fetcher, errand);
        if (fetched is not null)
        {
            // A transfer under one of the day's other names will never be resumed now.
            Array.ForEach(paths, PartialFile.Remove);
        }

        return new Outcome(fetched);
    }

    private static string[] PackedAndUnpacked(string path) =>
        Path.GetExtension(path) is ".gz" or ".Z" ? [path, Path.ChangeExtension(path, null)] : [path];

    private async Task<string?> FetchAsync(DateOnly date, Func<string, string?> fault, Fetcher fetcher, Errand errand)
    {
        foreach (Product product in centre.Products)
        {
            OrbitAddress[] places = LikeliestFirst(product, date);
            Candidate[] candidates = [.. places.Select(place => new Candidate(place.Address, PathOf(place)))];
            if (await fetcher.FetchAsync(candidates, fault, errand) is { } index)
            {
                lastSuccess[product] = places[index];
                return candidates[index].Path;
            }
        }

        return null;
    }

    private OrbitAddress[] LikeliestFirst(Product product, DateOnly date)
    {
        OrbitAddress? last = lastSuccess.GetValueOrDefault(product);
        return [.. product.AddressesOn(date).OrderBy(place => (place.Mirror != last?.Mirror, place.Name != last?.Name))];
    }

    private string PathOf(OrbitAddress place) => Path.Combine(folder, place.FileName);
}
