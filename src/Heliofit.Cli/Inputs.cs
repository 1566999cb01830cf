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
internal sealed class Inputs(Session session)
{
    public DataCache Cache => field ??= DataCache.Open(session.Host.DataFolder);

    /// <summary>The models, in the order of choice: option, data cache, built-in.</summary>
    public ReferenceData Data => field ??= LoadModels();

    public FitOptions FitOptions(string? model) => new()
    {
        Model = model,
        Satellites = session.Get(Sat),
        Apriori = session.Get(Apriori),
        Shadow = session.Get(Shadow),
        Forces = session.Get(Extras),
        Frame = session.Get(Frame),
        Threads = session.Workers.Threads,
    };

    public Campaign Campaign(OrbitArchive archive, double arcSeconds, Shard shard, string? model) =>
        new(archive, ArcSchedule.Of(archive, arcSeconds, shard), Data, FitOptions(model), session.Workers)
        {
            Progress = (stage, done) => session.Terminal.Progress(stage, done),
        };

    /// <summary>Orbit files, within --from and --to. Where there is a list for them, bad files go on it.</summary>
    public OrbitArchive Open(IEnumerable<string> arguments, string role = "orbits", List<Skipped>? skipped = null, bool whole = false)
    {
        (Date? from, Date? to) = whole ? (null, null) : (session.Get(From), session.Get(To));
        if (from?.Start >= to?.End)
        {
            throw new UsageException("--to is not after --from.");
        }

        OrbitArchive archive = OrbitFiles.Open(Expand(arguments), Data.Leaps, session.Workers, skipped);
        archive = archive with { From = from?.Start ?? archive.From, To = to?.End ?? archive.To };
        session.Record.Inputs.AddRange(archive.Headers.Select(header => (role, header)));
        return archive;
    }

    /// <summary>Reads the selected satellites of an archive.</summary>
    public OrbitSet Load(OrbitArchive archive, bool keepPredicted = false)
    {
        SatelliteSelection selection = SatelliteSelection.For(session.Get(Sat), archive.Headers);
        OrbitSet orbits = archive.Load(selection.Prefilter(OrbitArchive.Reach(archive.Headers[^1])), session.Workers, keepPredicted);
        session.Warn(orbits.Warnings);
        return orbits;
    }

    /// <summary>
    /// An earlier run's orbit.sp3 in the output folder is no input when it is merely found, and is not overwritten when named.
    /// </summary>
    private string[] Expand(IEnumerable<string> arguments)
    {
        string own = Path.GetFullPath(Path.Combine(session.Folder, OrbitOutput.File));
        bool IsOwn(string path) => Path.GetFullPath(path) == own;
        if (session.Record.Options.ContainsKey(Step.Name.TrimStart('-')) && arguments.Any(path => File.Exists(path) && IsOwn(path)))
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
            EarthOrientation = session.Get(Eop) ?? [],
            Gravity = session.Get(Gravity),
            Degree = session.Get(Degree),
            OceanTides = session.Get(OceanTides),
            Ephemeris = session.Get(Ephemeris),
            Metadata = session.Get(Metadata),
            LeapSeconds = session.Get(LeapSeconds),
            Calibration = session.Get(CalibrationPath),
            Subdaily = session.Get(Subdaily),
        }.Load(cached);
        session.Record.Models = data.Sources;
        session.Warn(data.Warnings);
        return data;
    }
}
