using Heliofit.Fitting;
using Heliofit.Studies;

namespace Heliofit.Formats.Results;

/// <summary>A series read back from the folders that one run, or each shard of one, wrote.</summary>
/// <param name="Series">All its fits.</param>
/// <param name="Options">The options of the run, by name.</param>
/// <param name="OrbitFiles">The files that it was made from.</param>
internal sealed record FinishedSeries(Series Series, IReadOnlyDictionary<string, string> Options, IReadOnlyList<string> OrbitFiles)
{
    /// <summary>The options on which the meaning of the terms depends. A series goes only with a run that has the same.</summary>
    public static IReadOnlyList<string> DefiningOptions { get; } = ["model", "apriori", "shadow", "forces", "arc"];

    /// <summary>The series files that an argument means: itself, the one in it, or those in the folders in it.</summary>
    public static string[] FilesIn(string argument)
    {
        static bool IsSeries(string path) =>
            Path.GetFileName(path).Equals(FitTables.SeriesFile, StringComparison.OrdinalIgnoreCase) && File.Exists(path);
        static string In(string folder) => Path.Combine(folder, FitTables.SeriesFile);
        return IsSeries(argument) ? [argument]
            : IsSeries(In(argument)) ? [In(argument)]
            : Directory.Exists(argument) ? [.. Directory.GetDirectories(argument).Select(In).Where(IsSeries).Order(StringComparer.Ordinal)]
            : [];
    }

    public static FinishedSeries Read(IReadOnlyList<string> files)
    {
        FinishedSeries[] parts = [.. files.Select(ReadOne)];
        foreach ((string file, FinishedSeries part) in files.Zip(parts))
        {
            if (
                DefiningOptions.FirstOrDefault(name => part.Options.GetValueOrDefault(name) != parts[0].Options.GetValueOrDefault(name)) is
                { } option)
            {
                throw InputException.In(file, $"was made with another --{option} than {files[0]}. Give the shards of one run.");
            }
        }

        Series joined = Series.Join([
            .. parts.Select(part => part.Series).OrderBy(series => series.Fits.Count == 0 ? default : series.Fits[0].Start),
        ]);
        if (joined.Fits.CountBy(fit => (fit.Prn, fit.Start)).FirstOrDefault(pair => pair.Value > 1) is { Value: > 1 } twice)
        {
            throw InputException.In(
                files[^1],
                $"the series have two fits of {twice.Key.Prn} on {twice.Key.Start.YearDay}. Give each shard once.");
        }

        return new(
            joined with
            {
                Warnings = [.. MissingShards(parts)],
            },
            parts[0].Options,
            [.. parts.SelectMany(part => part.OrbitFiles).Distinct()]);
    }

    private static IEnumerable<string> MissingShards(FinishedSeries[] parts) =>
        from shard in parts.Select(part => part.Options.GetValueOrDefault("shard", "1/1")).GroupBy(shard => shard.Split('/')[^1])
        let missing = Enumerable
            .Range(1, int.TryParse(shard.Key, out int count) ? count : 1)
            .Select(i => $"{i}/{shard.Key}")
            .Except(shard)
            .ToArray()
        where missing.Length > 0
        select $"The series lacks the shards {string.Join(", ", missing)}; their days are left out.";

    private static FinishedSeries ReadOne(string file)
    {
        string Beside(string name) => Path.Combine(Path.GetDirectoryName(file) ?? "", name);
        (IReadOnlyDictionary<string, string> options, string[] orbits) = RunRecord.Read(Beside(RunRecord.File));
        List<SatelliteFit> fits = FitTables.Read(file);
        CorrelationSum[] sums = StudyTables.ReadCorrelations(Beside(StudyTables.StatisticsFile));
        var counted = sums.ToDictionary(sum => (sum.Class, sum.Satellite));
        bool agree = fits.Where(fit => fit.IsOk)
            .All(fit =>
                counted.TryGetValue((fit.Class, CorrelationSum.NameOf(fit)), out CorrelationSum? sum)
                && sum.Sums.Length == fit.Terms.Count * fit.Terms.Count);
        return agree
            ? new(new Series(fits, sums, [], []), options, orbits)
            : throw InputException.In(
                file,
                $"does not belong to the {StudyTables.StatisticsFile} beside it. Use the folder as Heliofit wrote it.");
    }
}
