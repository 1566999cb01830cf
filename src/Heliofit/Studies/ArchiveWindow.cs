using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Studies;

/// <summary>A file or an arc that was left out, and why.</summary>
internal sealed record Skipped(string What, string Reason)
{
    public string Sentence => Reason.StartsWith(What, StringComparison.Ordinal) ? $"Skipped {Reason}" : $"Skipped {What}: {Reason}";
}

/// <summary>Holds in memory only the files that one block of arcs needs, as it moves through an archive.</summary>
internal sealed class ArchiveWindow(OrbitArchive archive, Func<string, bool>? wanted, Workers workers)
{
    private Dictionary<ProductHeader, Loaded> loaded = new(ReferenceEqualityComparer.Instance);
    private OrbitProduct[] products = [];

    /// <summary>The files in the window that could not be read.</summary>
    public IEnumerable<Skipped> Unreadable => loaded.Where(pair => pair.Value.Fault is not null).Select(pair => new Skipped(pair.Key.Source, pair.Value.Fault!));

    public IEnumerable<string> Warnings => products.SelectMany(product => product.Warnings.Concat(Overreach(product)));

    /// <summary>Moves to the files that some spans need, reading those that it does not hold yet.</summary>
    public void MoveTo(IEnumerable<Epoch> starts, double seconds)
    {
        Epoch[] all = [.. starts];
        ProductHeader[] needed =
        [
            .. archive.Within(all[0], all[^1].AddSeconds(seconds))
                .Where(header => Array.Exists(all, start => header.First < start.AddSeconds(seconds) && OrbitArchive.Reach(header) > start)),
        ];
        Loaded[] files = workers.Map(needed, header => loaded.GetValueOrDefault(header) ?? Read(header));
        loaded = needed.Zip(files).ToDictionary(ReferenceEqualityComparer.Instance as IEqualityComparer<ProductHeader>);
        products = [.. files.Select(file => file.Product).OfType<OrbitProduct>()];
    }

    /// <summary>The observed orbits of a span in the window; null where there are none.</summary>
    public OrbitSet? Between(Epoch from, Epoch to)
    {
        OrbitProduct[] near = Array.FindAll(products, product => product.Header.First < to && OrbitArchive.Reach(product.Header) > from);
        return archive.Assemble(near, from, to, readAll: wanted is null ? null : () => archive.Assemble(near.Select(product => archive.Read(product.Header, null)), from, to)!);
    }

    private static IEnumerable<string> Overreach(OrbitProduct product) => product.LastObserved > OrbitArchive.Reach(product.Header)
        ? [$"{product.Header.Source}: its epochs after {OrbitArchive.Reach(product.Header)} are not used, since its header counts too few. Mend the count."]
        : [];

    private Loaded Read(ProductHeader header)
    {
        try
        {
            return new(archive.Read(header, wanted), null);
        }
        catch (InputException fault)
        {
            return new(null, fault.Message);
        }
    }

    private sealed record Loaded(OrbitProduct? Product, string? Fault);
}
