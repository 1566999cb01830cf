using System.Globalization;
using Heliofit.Fitting;
using Heliofit.Formats.Results;
using Heliofit.Numerics;
using Heliofit.Prediction;
using Heliofit.Studies;

namespace Heliofit.Reports;

/// <summary>What the results say, in sentences.</summary>
internal static class Findings
{
    public static IEnumerable<string> OfFits(IReadOnlyList<SatelliteFit> fits)
    {
        SatelliteFit[] ok = [.. fits.Where(fit => fit.IsOk)];
        if (ok.Length == 0)
        {
            return ["No arc could be fitted."];
        }

        (string first, string last) = (ok.Min(fit => fit.Start).YearDay, ok.Max(fit => fit.Start.AddSeconds(3600 * fit.Hours - 1)).YearDay);
        SatelliteFit worst = ok.MaxBy(fit => fit.Rms.Total)!;
        IEnumerable<string> classes = Summaries
            .ByClass(ok, fit => fit.Class)
            .Select(own => $"{Length(own.Average(fit => fit.Rms.Total))} for {own.Key}");
        return
        [
            $"{ok.Length} of {fits.Count} arcs were fitted, of {ok.DistinctBy(fit => fit.Prn).Count()} satellites "
                + $"{(first == last ? $"on {first}" : $"from {first} to {last}")}. "
                + $"The mean 3D RMS is {string.Join(", ", classes)}; the worst is {worst.Prn} on {worst.Start.YearDay}, with "
                + $"{Length(worst.Rms.Total)}.",
        ];
    }

    public static IEnumerable<string> OfTerms(IEnumerable<TermStatistics> statistics) =>
        from own in Summaries.ByClass(statistics.Where(row => row.IsOfClass && row.Count > 1), row => row.Class)
        let follow = own.Where(row => row.BetaShare > 0.5).Select(row => row.Term).ToArray()
        let widest = own.MaxBy(row => row.Absolute.Std)!
        select $"{own.Key}: {own.First().Term} averages {Number(own.First().Absolute.Mean)} nm/s², and {widest.Term} varies most, by "
            + $"{Number(widest.Absolute.Std)} nm/s²."
            + (follow.Length > 0 ? $" Beta explains over half of the variance of {string.Join(", ", follow)}." : "");

    public static IEnumerable<string> OfSelection(IEnumerable<ClassSelection> selections) =>
        Summaries.ByClass(selections, one => one.Class).Select(same => same.First()).Select(one =>
        {
            string Against(SubsetScore set) =>
                $"fits {Change(set.FitRms, one.Full.FitRms)}"
                + (one.ScoredDays > 0 ? $" and predicts {Change(set.PredictionRms, one.Full.PredictionRms)}" : "");
            string paper = $"Against ECOMC, the paper's {one.ByPaper.ModelName} {Against(one.ByPaper)}.";
            return one.HasEnoughDays
                ? $"{one.Class} should estimate {one.Recommended.Terms.Length} terms, `--model {one.Recommended.ModelName}`, "
                    + $"which {Against(one.Recommended)}. {paper}"
                : $"{one.Class}: {one.Verdict} {paper}";
        });

    public static IEnumerable<string> OfComparison(Comparison comparison)
    {
        IEnumerable<ErrorGrowth> shown = comparison.Growth.Where(row => Comparison.Horizons.Contains(row.Day) && row.Model == "ecomc");
        foreach (IGrouping<string, ErrorGrowth> own in Summaries.ByClass(shown, row => row.Class))
        {
            yield return $"{own.Key}: ECOMC's median prediction error is {OnDays(own.Select(row => (row.Day, row.Median)))}.";
        }

        foreach (string note in comparison.MissingHorizonNotes)
        {
            yield return note;
        }

        if (comparison.Manoeuvres > 0)
        {
            yield return $"{comparison.Manoeuvres} predictions met a manoeuvre in the truth, and count only up to it.";
        }
    }

    public static IEnumerable<string> OfErrors(IReadOnlyList<DayError> errors)
    {
        foreach (IGrouping<string, DayError> own in Summaries.ByClass(errors.Where(error => error.IsOk), error => error.Class))
        {
            (int Day, double Median)[] days =
            [
                .. own.GroupBy(error => error.Day, error => error.OnDay.Rms.Total)
                    .OrderBy(day => Math.Abs(day.Key)).Select(day => (day.Key, day.Median())),
            ];
            yield return $"{own.Key}: the median 3D difference from the truth is {OnDays(new[] { days[0], days[^1] }.Distinct())}.";
        }

        foreach (DayError error in errors.Where(error => error.Status == FitStatus.Manoeuvre).DistinctBy(error => error.Prn))
        {
            yield return $"{error.Prn} has manoeuvred by day {error.Day}, and is kept out of the means from then on.";
        }
    }

    public static IEnumerable<string> OfUncertainty(Forecast forecast) =>
        from own in Summaries.ByClass(forecast.Orbits, orbit => orbit.Solution.Arc.Satellite.Class)
        select $"{own.Key}: on day {own.First().Uncertainty[^1].Day}, expect the along-track error within "
            + $"{Length(own.Select(orbit => orbit.Uncertainty[^1].Bound95.Along).Median())} 95% of the time (the median satellite, "
            + "manoeuvres aside).";

    private static string OnDays(IEnumerable<(int Day, double Metres)> errors) =>
        string.Join(", ", errors.Select(error => $"{Length(error.Metres)} on day {error.Day}"));

    private static string Change(double value, double reference) => Math.Round(100 * (value / reference - 1)) switch
    {
        0 => "as well",
        > 0 and var percent => $"{percent}% worse",
        var percent => $"{-percent}% better",
    };

    private static string Length(double metres) => metres < 0.1 ? $"{Number(metres * 1e3)} mm" : $"{Number(metres)} m";

    private static string Number(double value) =>
        value.ToString(
            Math.Abs(value) >= 100 ? "F0"
                : Math.Abs(value) >= 3 ? "F1"
                : "F2",
            CultureInfo.InvariantCulture);
}
