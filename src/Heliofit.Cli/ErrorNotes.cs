using Heliofit.Fitting;
using Heliofit.Formats.Results;
using Heliofit.Prediction;

namespace Heliofit.Cli;

/// <summary>Writes and shows differences from the truth.</summary>
internal static class ErrorNotes
{
    public static void Tell(Session session, IReadOnlyList<DayError> errors)
    {
        session.Warn(
            from error in errors
            where error.Status == FitStatus.Manoeuvre
            group error.Day by error.Prn into days
            select $"{days.Key} has manoeuvred by day {days.First()} of the truth, and is kept out of the means from then on.");
        session.Warn(
            errors.All(error => error.Status == FitStatus.NoTruth)
                ? ["The truth has no epoch of these satellites on the predicted days."]
                : []);
        session.Write(PredictionTables.Errors(errors));
        session.Show(Summaries.Errors(errors));
    }
}
