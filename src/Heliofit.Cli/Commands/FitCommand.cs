using Heliofit.Fitting;
using Heliofit.Formats;
using Heliofit.Formats.Results;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class FitCommand
{
    public static Verb Create() => new(
        "fit",
        "Fit one arc over all the input, for each satellite.",
        "heliofit fit wum21921.sp3.gz --model ecom2-d2b1 --sat C19-C30",
        Run,
        OrbitPaths,
        [Model, .. Span, Step, .. Physics, .. Reporting, .. Models, .. Printing]);

    private static void Run(Session session)
    {
        Inputs inputs = session.Inputs;
        FitResult fit = OrbitFitter.Fit(
            inputs.Load(inputs.Open(session.Get(OrbitPaths))),
            inputs.Data,
            inputs.FitOptions(session.Get(Model)),
            null,
            session.Workers.Cancellation);
        FitNotes.Tell(session, fit);
        session.Write(OrbitOutput.File, path => OrbitOutput.Write(path, fit, session.Get(Step), session.Workers));
        session.Write(ResultFiles.TablesOf(fit));
        session.Show(Summaries.Fits(fit.Satellites));
        session.Finish(() => Reports.Report.OfFit(session.Record, fit));
    }
}
