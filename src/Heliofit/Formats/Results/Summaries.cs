using Heliofit.Fitting;
using Heliofit.Forces;
using Heliofit.Numerics;
using Heliofit.Prediction;
using Heliofit.Satellites;
using Heliofit.Studies;

namespace Heliofit.Formats.Results;

/// <summary>The short tables by class that a person reads, in the terminal and in a report.</summary>
internal static class Summaries
{
    private const double Millimetre = 1e-3;
    private static readonly string[] Components = ["Radial", "Along", "Cross", "3D"];

    public static Table Fits(IEnumerable<SatelliteFit> fits)
    {
        IGrouping<string, SatelliteFit>[] classes = [.. ByClass(fits.Where(fit => fit.IsOk), fit => fit.Class)];
        IEnumerable<(string Name, SatelliteFit[] Fits)> groups = classes.Select(group => (group.Key, group.ToArray()));
        return Table.Of(
            "Mean fit RMS in mm, and mean D0 in nm/s2",
            ["Class", "Fits", "Eclipsing", .. Components, "D0"],
            classes.Length > 1 ? groups.Append(("all", [.. classes.SelectMany(group => group)])) : groups,
            group =>
                [
                    group.Name,
                    group.Fits.Length,
                    group.Fits.Count(fit => fit.IsEclipsed),
                    .. Means(group.Fits.Select(fit => fit.Rms), 1, Millimetre),
                    Cell.Of(
                        group.Name == "all"
                            ? null
                            : group.Fits.SelectMany(fit => fit.Terms).Where(term => term.Name == "D0").Select(term => term.Value).Mean(),
                        2),
                ]);
    }

    /// <summary>Manoeuvres and days without a truth stay out of the means.</summary>
    public static Table Errors(IReadOnlyList<DayError> errors)
    {
        int[] shown = ShownDays(errors.Where(error => error.IsOk).Select(error => error.Day));
        return Table.Of(
            "Mean RMS difference from the truth on each day, in m",
            ["Class", "Day", "Satellites", .. Components, "SISRE"],
            ByClass(errors.Where(error => error.IsOk && shown.Contains(error.Day)), error => error.Class)
                .SelectMany(group => group.GroupBy(error => error.Day).OrderBy(day => Math.Abs(day.Key))),
            day =>
                [
                    day.First().Class,
                    day.Key,
                    day.Count(),
                    .. Means(day.Select(error => error.OnDay.Rms), 3),
                    Cell.Of(day.Average(error => error.OnDay.Sisre), 3),
                ]);
    }

    public static Table Uncertainty(Forecast forecast)
    {
        int[] shown = ShownDays(forecast.Horizon.DayNumbers);
        return Table.Of(
            "Median 95% bound on the predicted position, in m",
            ["Class", "Day", .. Components[..3]],
            from orbits in ByClass(forecast.Orbits, orbit => orbit.Solution.Arc.Satellite.Class)
            from day in orbits.SelectMany(orbit => orbit.Uncertainty).GroupBy(one => one.Day, one => one.Bound95)
            where shown.Contains(day.Key)
            select (Class: orbits.Key, Day: day),
            row => [row.Class, row.Day.Key, .. FitTables.Cells(OrbitError.Each(row.Day, Statistics.Median), 2)[..3]]);
    }

    /// <summary>One row a term and two columns a class. Beyond four classes only statistics.csv has room.</summary>
    public static Table Terms(IEnumerable<TermStatistics> statistics)
    {
        IGrouping<string, TermStatistics>[] classes = [.. ByClass(statistics.Where(row => row.IsOfClass), row => row.Class).Take(4)];
        return Table.Of(
            "Terms in nm/s2: mean and standard deviation",
            ["Term", .. classes.SelectMany(group => new[] { group.Key, $"{group.Key} STD" })],
            classes.SelectMany(group => group).Select(row => row.Term).Distinct(),
            term =>
            [
                term,
                .. classes.Select(group => group.FirstOrDefault(row => row.Term == term)?.Absolute)
                    .SelectMany(spread => new[] { Cell.Of(spread?.Mean, 2), Cell.Of(spread?.Std, 2) }),
            ]);
    }

    public static Table Selection(IEnumerable<ClassSelection> selections) => Table.Of(
        "Sets of terms: 3D RMS of the fit in mm and of the prediction in m",
        ["Class", "Set", "Fit", "Prediction", "Terms beside D0 Y0 B0"],
        from one in ByClass(selections, one => one.Class).SelectMany(same => same)
        from set in new (string Name, SubsetScore Score)[]
        {
                ("recommended", one.Recommended),
                ("best found", one.Best),
                ("paper's rule", one.ByRule),
                (one.ByPaper.ModelName, one.ByPaper),
                ("ecomc", one.Full),
            }
        select (one.Class, set.Name, set.Score),
            row =>
                [
                    row.Class,
                    row.Name,
                    Cell.Of(row.Score.FitRms / Millimetre, 1),
                    Cell.Of(row.Score.PredictionRms, 3),
                    row.Score.Terms.Length == EcomModel.Ecomc.Terms.Length
                        ? "all ten"
                        : string.Join(' ', row.Score.Terms.Skip(SubsetSearch.Constants)),
                ]);

    public static Table FitComparison(Comparison comparison) => Table.Of(
        "The paper's seven sets: mean fit RMS in mm",
        ["Class", "Set", .. Components],
        ByClass(comparison.Fits, row => row.Class).SelectMany(group => group.GroupBy(row => row.Model)),
        set => [set.First().Class, set.Key, .. Means(set.Select(row => row.Rms), 1, Millimetre)]);

    /// <summary>
    /// The paper's tables 3 and 4: IGSO satellites one by one, then the least, most, mean and median of each kind of orbit.
    /// </summary>
    public static Table PredictionComparison(Comparison comparison, bool brief) => Table.Of(
        "Prediction RMS in m, as the mean over start days",
        ["Class", "Days", "Set", "Satellite", .. Components[..3]],
        from kind in ByClass(comparison.Predictions, row => row.Class is Classes.MeoCast or Classes.MeoSecm ? "MEO" : row.Class)
        from horizon in kind.GroupBy(row => row.Days).OrderBy(horizon => horizon.Key)
        let isSpan = horizon.Any(row => row.IsSpan)
        from set in horizon.Where(row => row.IsSpan == isSpan).GroupBy(row => row.Model)
        from line in Lines(set, brief, bySatellite: kind.Key == Classes.Igso)
        select new Cell[] { kind.Key, isSpan && horizon.Key > 1 ? $"1 to {horizon.Key}" : $"{horizon.Key} only", set.Key, line.Name }
            .Concat(FitTables.Cells(line.Rms, 3)[..3]).ToArray(),
        cells => cells);

    /// <summary>What 'auto' chose.</summary>
    public static Table Choices(Forecast forecast) =>
        Table.Of(
            "What predicts each class",
            ["Class", "Model", "Calibration", "Satellites", "Longest arc, h"],
            from orbits in ByClass(forecast.Orbits.Select(orbit => orbit.Solution), fit => fit.Arc.Satellite.Class)
            from same in orbits.GroupBy(fit =>
                (
                    Model: fit.Problem.Hypothesis.Name,
                    Calibration: fit.Model != Forces.Calibration.Model ? "none"
                    : forecast.Fit.Data.Calibration.For(fit.Arc.Satellite)!.Satellites.ContainsKey(fit.Arc.Satellite.Svn) ? "its own"
                    : "the class's"))
            select (Class: orbits.Key, Fits: same),
            row =>
                [
                    row.Class,
                    row.Fits.Key.Model,
                    row.Fits.Key.Calibration,
                    row.Fits.Count(),
                    Cell.Of(24 * row.Fits.Max(fit => fit.Arc.Days), 0),
                ]);

    public static Table Calibration(Calibration calibration) => Table.Of(
        $"Calibrated on {calibration.Extent}",
        ["Class", "Satellites", "Satellite-days", "Arc, days", "Daily jump along, mm", "Drift's walk, mm/day"],
        calibration.Classes,
        pair =>
        [
            pair.Key, pair.Value.Satellites.Count, pair.Value.SatelliteDays, pair.Value.ArcDays,
            Cell.Of(pair.Value.Noise["day_along"] / Millimetre, 0), Cell.Of(pair.Value.Noise["walk_drift"] / Millimetre, 0),
        ]);

    /// <summary>BeiDou-3's classes first, then the others by name.</summary>
    public static IEnumerable<IGrouping<string, T>> ByClass<T>(IEnumerable<T> items, Func<T, string> classOf) =>
        items.GroupBy(classOf).OrderBy(group => !Classes.Bds3.Contains(group.Key)).ThenBy(group => group.Key, StringComparer.Ordinal);

    private static IEnumerable<(string Name, OrbitError Rms)> Lines(IEnumerable<SetPrediction> rows, bool brief, bool bySatellite)
    {
        OrbitError Each(Func<IEnumerable<double>, double> summary) => OrbitError.Each(rows.Select(row => row.Rms), summary);
        return brief
            ? [("mean", Each(Statistics.Mean))]
            :
            [
                .. rows.Where(_ => bySatellite).OrderBy(row => row.Prn, StringComparer.Ordinal).Select(row => (row.Prn, row.Rms)),
                ("min", Each(Enumerable.Min)),
                ("max", Each(Enumerable.Max)),
                ("mean", Each(Statistics.Mean)),
                ("median", Each(Statistics.Median)),
            ];
    }

    /// <summary>The mean of each component, and the mean of the totals.</summary>
    private static Cell[] Means(IEnumerable<OrbitError> errors, int decimals, double unit = 1) =>
        [
            .. FitTables.Cells(OrbitError.Each(errors, Statistics.Mean), decimals, unit)[..3],
            Cell.Of(errors.Average(error => error.Total) / unit, decimals),
        ];

    /// <summary>All of a few days; of many, the first, the paper's horizons and the last.</summary>
    private static int[] ShownDays(IEnumerable<int> days)
    {
        int[] all = [.. days.Distinct().OrderBy(Math.Abs)];
        return all.Length <= 4
            ? all
            : Array.FindAll(all, day => day == all[0] || day == all[^1] || Comparison.Horizons.Contains(Math.Abs(day)));
    }
}
