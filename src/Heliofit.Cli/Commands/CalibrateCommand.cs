using Heliofit.Forces;
using Heliofit.Formats;
using Heliofit.Formats.Results;
using Heliofit.Orbits;
using Heliofit.Studies;
using Heliofit.Time;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class CalibrateCommand
{
    public static Verb Create() => new(
        "calibrate",
        "Learn a radiation model for each class and satellite from an archive, for 'predict'.",
        "heliofit calibrate orbits/ --out mine; heliofit predict today.sp3 --days 7 --calibration mine/calibration.json",
        Run,
        OrbitPaths,
        [.. Span, .. Models.Except([CalibrationPath]), .. Printing]);

    private static void Run(Session session)
    {
        List<Skipped> unreadable = [];
        OrbitArchive archive = session.Inputs.Open(session.Get(OrbitPaths), skipped: unreadable);
        var run = new CalibrationRun(session.Inputs.Campaign(archive, Epoch.SecondsPerDay, Shard.Whole, model: null));
        Calibration calibration = run.Calibrate();
        session.Warn(unreadable.Concat(run.Skipped).Select(one => one.Sentence));
        session.Warn(run.Warnings);
        session.Write(CalibrationFile.Name, path => CalibrationFile.Write(path, calibration));
        session.Show(Summaries.Calibration(calibration));
        session.Finish();
    }
}
