using Heliofit.Earth;
using Heliofit.Fitting;

namespace Heliofit.Cli;

/// <summary>Tells the user what happened to the satellites of a run.</summary>
internal static class FitNotes
{
    /// <summary>Warns of one arc's oddities, and records its Earth orientation. Without any fit there is no result.</summary>
    public static void Tell(Job job, FitResult fit)
    {
        job.Warn(fit.Warnings);
        job.Warn(Of(fit.Satellites));
        if (!fit.Satellites.Any(one => one.IsOk))
        {
            throw InputException.In(
                Orbits.ProductHeader.Naming(fit.Arcs.Orbits.Headers),
                $"no satellite could be fitted. {Of(fit.Satellites.Take(1)).LastOrDefault()}");
        }

        EarthOrientation orientation = fit.Arcs.Tables.Orientation;
        job.Record.NoteOrientation(
            "arc",
            orientation is AdjustedOrientation
                ? EopOrigin.Estimated
                : FrameChoice.WorstOrigin(orientation, fit.Arcs.Orbits.Start, fit.Arcs.Orbits.End));
        if (orientation is AdjustedOrientation adjusted)
        {
            job.Record.NoteEstimate(adjusted);
        }
    }

    /// <summary>Each note once, with the satellites that have it.</summary>
    public static IEnumerable<string> Of(IEnumerable<SatelliteFit> fits) =>
        from fit in fits
        from note in fit.Notes
        group fit.Prn by note into same
        let prns = same.Distinct().ToArray()
        select prns.Length == 1 ? $"{prns[0]} {same.Key}." : $"Each of {string.Join(", ", prns)} {same.Key}.";
}
