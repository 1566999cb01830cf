using Heliofit.Archives;
using Heliofit.Fitting;
using Heliofit.Formats;
using Heliofit.Formats.Input;
using Heliofit.Formats.Results;
using Heliofit.Orbits;
using Heliofit.Satellites;
using Heliofit.Studies;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli;

/// <summary>Opens what a command's options name, and enters it in the run's record.</summary>
internal sealed class Inputs(Job job)
{
    public DataCache Cache => field ??= DataCache.Open(job.Host.DataFolder);

    /// <summary>The models, in the order of choice: option, data cache, built-in.</summary>
    public ReferenceData Data => field ??= LoadModels();

    public FitOptions FitOptions(string? model) => new()
    {
        Model = model,
        Satellites = job.Get(Sat),
        Apriori = job.Get(Apriori),
        Shadow = job.Get(Shadow),
        Forces = job.Get(Extras),
        Frame = job.Get(Frame),
        Threads = job.Workers.Threads,
    };

    public Campaign Campaign(OrbitArchive archive, double arcSeconds, Shard shard, string? model) =>
        new(archive, ArcSchedule.Of(archive, arcSeconds, shard), Data, FitOptions(model), job.Workers)
        {
            Progress = (stage, done) => job.Terminal.Progress(stage, done),
        };

    /// <summary>Orbit files, within --from and --to. Where there is a list for them, bad files go on it.</summary>
    public OrbitArchive Open(IEnumerable<string> arguments, string role = "orbits", List<Skipped>? skipped = null, bool whole = false)
    {
        (Date? from, Date? to) = whole ? (null, null) : (job.Get(From), job.Get(To));
        if (from?.Start >= to?.End)
        {
            throw new UsageException("--to is not after --from.");
        }

        OrbitArchive archive = OrbitFiles.Open(Expand(arguments), Data.Leaps, job.Workers, skipped);
        archive = archive with { From = from?.Start ?? archive.From, To = to?.End ?? archive.To };
        job.Record.Inputs.AddRange(archive.Headers.Select(header => (role, header)));
        return archive;
    }

    /// <summary>Reads the selected satellites of an archive.</summary>
    public OrbitSet Load(OrbitArchive archive, bool keepPredicted = false)
    {
        SatelliteSelection selection = SatelliteSelection.For(job.Get(Sat), archive.Headers);
        OrbitSet orbits = archive.Load(selection.Prefilter(OrbitArchive.Reach(archive.Headers[^1])), job.Workers, keepPredicted);
        job.Warn(orbits.Warnings);
        return orbits;
    }

    /// <summary>
    /// An earlier run's orbit.sp3 in the output folder is no input when it is merely found, and is not overwritten when named.
    /// </summary>
    private string[] Expand(IEnumerable<string> arguments)
    {
        string own = Path.GetFullPath(Path.Combine(job.Folder, OrbitOutput.File));
        bool IsOwn(string path) => Path.GetFullPath(path) == own;
        if (job.Record.Options.ContainsKey(Step.Name.TrimStart('-')) && arguments.Any(path => File.Exists(path) && IsOwn(path)))
        {
            throw InputException.In(own, "is an input, and would be overwritten by the result. Give another --out.");
        }

        return [.. InputPaths.Expand(arguments).Where(path => !IsOwn(path) || arguments.Contains(path))];
    }

    private ReferenceData LoadModels()
    {
        var cached = new ModelFiles
        {
            EarthOrientation = Cache.EarthOrientation,
            Gravity = Cache.Find(CachedModel.Gravity),
            OceanTides = Cache.Find(CachedModel.OceanTides),
            Ephemeris = Cache.Find(CachedModel.Ephemeris),
            Metadata = Cache.Find(CachedModel.Metadata),
            LeapSeconds = Cache.Find(CachedModel.LeapSeconds),
            Calibration = Cache.Find(CachedModel.Calibration),
        };
        ReferenceData data = new ModelFiles
        {
            EarthOrientation = job.Get(Eop) ?? [],
            Gravity = job.Get(Gravity),
            Degree = job.Get(Degree),
            OceanTides = job.Get(OceanTides),
            Ephemeris = job.Get(Ephemeris),
            Metadata = job.Get(Metadata),
            LeapSeconds = job.Get(LeapSeconds),
            Calibration = job.Get(CalibrationPath),
            Subdaily = job.Get(Subdaily),
        }.Load(cached);
        job.Record.Models = data.Sources;
        job.Warn(data.Warnings);
        return data;
    }
}
