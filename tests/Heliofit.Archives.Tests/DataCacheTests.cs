namespace Heliofit.Archives.Tests;

public sealed class DataCacheTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Looking_in_a_cache_that_does_not_exist_finds_nothing_and_creates_nothing()
    {
        var cache = DataCache.Open(scratch.Path("cache"));

        Assert.All(Enum.GetValues<CachedModel>(), model => Assert.Null(cache.Find(model)));
        Assert.Empty(cache.EarthOrientation);
        Assert.Null(cache.SourcesFile);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    // This is the layout on users' disks. A new format gets a test of its own; this one stays as it is.
    [Fact]
    public void A_cache_of_format_1_opens()
    {
        Directory.CreateDirectory(scratch.Path("models"));
        scratch.Write("format-version", "1\n");
        string Model(string name) => scratch.Write(Path.Combine("models", name), "");
        string[] orientation = [Model("finals2000A.txt"), Model("eopc04.txt")];
        var others = new Dictionary<CachedModel, string>
        {
            [CachedModel.Gravity] = Model("gravity.gfc"),
            [CachedModel.Ephemeris] = Model("ephemeris.bsp"),
            [CachedModel.Metadata] = Model("metadata.snx"),
            [CachedModel.LeapSeconds] = Model("leap-seconds.txt"),
            [CachedModel.OceanTides] = Model("ocean-tides.txt"),
            [CachedModel.Calibration] = Model("calibration.json"),
        };
        string sources = scratch.Write("sources.json", "");

        var cache = DataCache.Open(scratch.Folder);

        Assert.Equal(orientation, cache.EarthOrientation);
        Assert.All(others, model => Assert.Equal(model.Value, cache.Find(model.Key)));
        Assert.Equal(sources, cache.SourcesFile);
        Assert.Equal(scratch.Path(Path.Combine("orbits", "wum")), cache.OrbitFolder("wum"));
    }

    [Fact]
    public void A_file_put_there_by_hand_is_found_without_a_marker()
    {
        Directory.CreateDirectory(scratch.Path("models"));
        string c04 = scratch.Write(Path.Combine("models", "eopc04.txt"), "");

        Assert.Equal([c04], DataCache.Open(scratch.Folder).EarthOrientation);
    }

    [Fact]
    public void Creating_marks_the_format()
    {
        DataCache.Open(scratch.Path("数据")).Create();

        Assert.Equal("1\n", File.ReadAllText(scratch.Path("数据/format-version")));
    }

    [Theory]
    [InlineData("2\r\n", "has format 2")]
    [InlineData("", "Delete this file")]
    [InlineData("0", "Delete this file")]
    public void A_newer_or_damaged_marker_is_refused(string marker, string expected)
    {
        scratch.Write("format-version", marker);

        Assert.Contains(expected, Assert.Throws<InputException>(() => DataCache.Open(scratch.Folder)).Message);
    }

    [Fact]
    public void The_variable_chooses_the_folder_and_the_user_data_folder_is_the_default()
    {
        Assert.Equal(@"C:\My data", DataCache.Locate("\"C:\\My data\" "));
        Assert.Equal("heliofit", Path.GetFileName(DataCache.Locate("")));
        Assert.True(Path.IsPathRooted(DataCache.Locate(null)));
    }
}
