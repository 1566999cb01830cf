namespace Heliofit.Archives;

/// <summary>Where orbits and model files are published. Addresses move often, so they are data that a user can replace.</summary>
/// <param name="Source">The file that the list came from, for messages.</param>
/// <param name="Centres">By the name that users type.</param>
/// <param name="Models">The model files to fetch.</param>
internal sealed record ArchiveSources(string Source, IReadOnlyList<Centre> Centres, IReadOnlyList<ModelSource> Models)
{
    /// <summary>The text of the built-in list, which a user can start their own from.</summary>
    public static string BuiltInText
    {
        get
        {
            using var reader = new StreamReader(typeof(ArchiveSources).Assembly.GetManifestResourceStream("sources.json")!);
            return reader.ReadToEnd();
        }
    }

    /// <summary>The list in the given file, or else the cache's, or else the built-in one. Lists are never merged.</summary>
    public static ArchiveSources Choose(string? file, DataCache cache) =>
        (file ?? cache.SourcesFile) is { } path ? SourcesReader.Read(path) : SourcesReader.Parse("the built-in sources", BuiltInText);

    public Centre FindCentre(string name) =>
        Centres.FirstOrDefault(centre => centre.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(Centres.Count == 0
            ? $"There are no centres in {Source}. Add '{name}' under \"centres\"."
            : $"There is no centre '{name}' in {Source}. Choose one of: {string.Join(", ", Centres.Select(centre => centre.Name))}.");
}

/// <summary>An analysis centre, with its products in order of preference.</summary>
internal sealed record Centre(string Name, string Title, IReadOnlyList<Product> Products);

/// <summary>One series of daily orbits. Any of its names, in the folder of any of its mirrors, is as good as another.</summary>
internal sealed record Product(IReadOnlyList<DayPattern> Names, IReadOnlyList<DayPattern> Mirrors)
{
    /// <summary>The places where a day's file may be, mirror by mirror.</summary>
    public IEnumerable<OrbitAddress> AddressesOn(DateOnly day) =>
        from mirror in Mirrors
        where mirror.Covers(day)
        from name in Names
        where name.Covers(day)
        select new OrbitAddress(mirror, name, name.Expand(day), new Uri($"{mirror.Expand(day).TrimEnd('/')}/{name.Expand(day)}"));
}

/// <summary>A place where a day's file may be, and the patterns that led to it.</summary>
internal sealed record OrbitAddress(DayPattern Mirror, DayPattern Name, string FileName, Uri Address);

/// <summary>A model file and its mirrors.</summary>
/// <param name="Model">Its place in the cache.</param>
/// <param name="Addresses">Tried in turn.</param>
/// <param name="Sha256">The checksum that it must have, where it is known.</param>
/// <param name="Fixed">Whether it never changes, so that a copy in the cache needs no refreshing.</param>
internal sealed record ModelSource(CachedModel Model, IReadOnlyList<string> Addresses, string? Sha256 = null, bool Fixed = false);
