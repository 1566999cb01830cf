using Heliofit.Formats.Results;
using Heliofit.Reports.Drawing;
using Heliofit.Studies;
using ScottPlot;

namespace Heliofit.Reports.Figures;

/// <summary>Sets of terms beside one another.</summary>
internal static class ComparisonFigures
{
    private const int MostClasses = 6;

    /// <summary>The paper's figures 3 and 4.</summary>
    public static IEnumerable<Figure> Fits(Comparison comparison) =>
        comparison
            .Fits.GroupBy(row => TermFigures.KindOf(row.Class))
            .OrderBy(kind => kind.Key != "MEO")
            .Select(kind =>
                Components.BySatellite(
                    $"fit-{kind.Key.ToLowerInvariant()}",
                    $"{kind.Key} satellites: the fit RMS of the paper's seven sets, as the mean over all arcs. Bars stand in the "
                        + "legend's order.",
                    "mm",
                    kind.Select(row => (row.Prn, row.Model, row.Rms))));

    /// <summary>The paper's figures 5 to 7. As there, the three IGSO satellites have their table instead.</summary>
    public static IEnumerable<Figure> Predictions(Comparison comparison) =>
        from horizon in comparison
            .Predictions.Where(row => TermFigures.KindOf(row.Class) != "IGSO")
            .GroupBy(row => row.Days)
            .OrderBy(horizon => horizon.Key)
        let isSpan = horizon.Any(row => row.IsSpan)
        select Components.BySatellite(
            $"prediction-{horizon.Key}d",
            $"The RMS of a {horizon.Key}-day prediction, "
                + $"{(isSpan ? "over all its days" : "on its last day, as the days before have no truth")}, as the mean "
                + "over start days. Bars stand in the legend's order.",
            "m",
            horizon.Where(row => row.IsSpan == isSpan).Select(row => (row.Prn, row.Model, row.Rms)));

    public static Figure Growth(Comparison comparison)
    {
        Dictionary<string, Key> keys = Key.For(Comparison.PredictionModels.Intersect(comparison.Growth.Select(row => row.Model)));
        Panel Draw(IGrouping<string, ErrorGrowth> own) => own.GroupBy(row => row.Model).Aggregate(
            new Panel(own.Key, "predicted day", "3D RMS (m)").Logarithmic().Counted(),
            (panel, set) => panel.Line(set.Select(row => ((double)row.Day, row.Median)), keys[set.Key]));
        return new(
            "growth",
            "How the error grows with the horizon: the median over satellites and start days. Where days are scattered, each horizon "
                + "has other start days.",
            [.. Summaries.ByClass(comparison.Growth, row => row.Class).Take(MostClasses).Select(Draw)],
            3,
            280,
            [.. keys.Values]);
    }

    /// <summary>Every subset's fit, and where there is a truth its prediction, against its number of terms.</summary>
    public static Figure Subsets(IEnumerable<ClassSelection> selections)
    {
        var all = new Key("a subset", Color.FromHex("#BBBBBB"), MarkerShape.FilledCircle);
        Key[] keys = [all, Key.Numbered("the best of its size", 0), Key.Numbered("the paper's", 1), Key.Numbered("recommended", 2)];
        ClassSelection[] classes = [.. Summaries.ByClass(selections, one => one.Class).Take(MostClasses).Select(same => same.First())];
        Panel Draw(ClassSelection one, string what, string unit, Func<SubsetScore, double> score)
        {
            (double, double) Point(SubsetScore subset) => (subset.Terms.Length, score(subset));
            return new Panel($"{one.Class}: {what}", "terms", $"3D RMS ({unit})")
                .Logarithmic()
                .Counted()
                .Points(one.Scores.Select(Point), all, 3)
                .Line(
                    one.Scores.GroupBy(subset => subset.Terms.Length).OrderBy(size => size.Key).Select(size => Point(size.MinBy(score)!)),
                    keys[1],
                    5)
                .Points([Point(one.ByPaper)], keys[2], 11)
                .Points([Point(one.Recommended)], keys[3], 9);
        }

        return new(
            "subsets",
            "Accuracy against the number of terms, for all 1,024 subsets of ECOMC: the geometric mean over satellites and start days.",
            [
                .. classes.Select(one => Draw(one, "fit", "mm", subset => 1e3 * subset.FitRms)),
                .. classes.Where(one => one.ScoredDays > 0).Select(one => Draw(one, "prediction", "m", subset => subset.PredictionRms)),
            ],
            3,
            260,
            keys);
    }
}
