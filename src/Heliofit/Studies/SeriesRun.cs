using Heliofit.Fitting;
using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Studies;

/// <summary>Fits every arc of an archive, a block at a time. A bad file or arc is listed, and the rest goes on.</summary>
internal static class SeriesRun
{
    public static Series Fit(Campaign campaign, ISeriesJournal? journal = null)
    {
        if (campaign.Schedule.Starts.Count > 0)
        {
            FrameChoice.RequireRequestedTables(campaign.Data, campaign.Options.Frame, campaign.Archive.Headers[0].First, OrbitArchive.Reach(campaign.Archive.Headers[^1]));
        }

        var model = new NamedModel(campaign.Options, campaign.Data);
        ArchiveWindow window = campaign.OpenWindow();
        List<Series> parts = [new([], [], [], [.. campaign.Archive.Oddities()])];
        int done = 0;
        foreach ((int number, Epoch[] starts) in campaign.Schedule.Blocks().Index())
        {
            if (journal?.Load(number) is not { } part)
            {
                window.MoveTo(starts, campaign.Schedule.ArcSeconds);
                ArcFitter fitter = campaign.FitterAmong(starts.Length);
                Series[] arcs = campaign.Workers.Map(starts, start => FitArc(window.Between(start, campaign.EndOf(start)), fitter, model));
                part = Series.Join([new([], [], [.. window.Unreadable], [.. window.Warnings]), .. arcs]);
                journal?.Save(number, part);
            }

            parts.Add(part);
            campaign.Progress?.Invoke("Fitting arcs", (double)(done += starts.Length) / campaign.Schedule.Starts.Count);
        }

        return Series.Join(parts);
    }

    private static Series FitArc(OrbitSet? orbits, ArcFitter fitter, NamedModel model)
    {
        try
        {
            FittedArcs? fitted = orbits is null ? null : fitter.Fit(orbits, model.For);

            // What a manoeuvre leaves of an arc gives terms that are not those of the whole arcs beside it.
            SatelliteFit[] fits =
            [
                .. from solution in fitted?.Solutions ?? []
                   select SatelliteFit.Of(solution.Arc.IsCutByManoeuvre ? new Solution(solution.Problem, FitStatus.Manoeuvre) : solution),
            ];
            CorrelationSum[] correlations = [.. fits.Where(fit => fit.IsOk).Select(CorrelationSum.Of)];
            Array.ForEach(fits, fit => fit.ForgetCorrelations());
            return new(fits, correlations, [], fitted?.Warnings ?? []);
        }
        catch (InputException fault)
        {
            return new([], [], [new(orbits!.Start.YearDay, fault.Message)], []);
        }
    }
}
