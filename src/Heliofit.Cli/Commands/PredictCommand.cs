using System.CommandLine;
using Heliofit.Fitting;
using Heliofit.Formats;
using Heliofit.Formats.Results;
using Heliofit.Orbits;
using Heliofit.Prediction;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class PredictCommand
{
    private static readonly Option<string> PredictionModel = ModelOption(NamedModel.Auto);
    private static readonly Option<string[]> TrueOrbits = Truth(required: false);
    private static readonly Option<double> Days = Values
        .Parsed("--days", "N", "How many days past the arc's end; where negative, before its start.", text =>
            Values.ToNumber(text, -Limits.MaxDaysPredicted, Limits.MaxDaysPredicted) is not 0 and var days
                ? days
                : throw new InputException("it is zero."))
        .Needed();

    public static Verb Create() => new(
        "predict",
        "Fit, then predict, and score against the truth where it is given.",
        "heliofit predict day1.sp3 day2.sp3 day3.sp3 --days 15 --truth later/",
        Run,
        OrbitPaths,
        [Days, TrueOrbits, PredictionModel, .. Span, Step, .. Physics, .. Reporting, .. Models, .. Printing]);

    private static void Run(Session session)
    {
        Inputs inputs = session.Inputs;
        OrbitSet orbits = inputs.Load(inputs.Open(session.Get(OrbitPaths)));
        OrbitSet? truth = session.Has(TrueOrbits) ? inputs.Load(inputs.Open(session.Get(TrueOrbits), "truth", whole: true)) : null;
        Forecast forecast = OrbitPredictor.Predict(
            orbits, inputs.Data, session.Get(Days), inputs.FitOptions(session.Get(PredictionModel)), null, session.Workers.Cancellation);
        FitNotes.Tell(session, forecast.Fit);
        session.Warn(forecast.Warnings);
        session.Record.NoteOrientation("prediction", forecast.Orientation);
        session.Write(OrbitOutput.File, path => OrbitOutput.Write(path, forecast, session.Get(Step), session.Workers));
        session.Write(ResultFiles.TablesOf(forecast));
        Table choices = Summaries.Choices(forecast);
        session.Record.Details["choices"] = JsonFile.Of(choices);
        session.Show(choices);
        session.Show(Summaries.Fits(forecast.Fit.Satellites));
        session.Show(Summaries.Uncertainty(forecast));
        IReadOnlyList<DayError> errors = truth is null ? [] : forecast.Score(truth);
        if (truth is not null)
        {
            ErrorNotes.Tell(session, errors);
        }

        session.Finish(() => Reports.Report.OfForecast(session.Record, forecast, errors));
    }
}
