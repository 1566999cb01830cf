using System.Globalization;
using Heliofit.Fitting;
using Heliofit.Numerics;
using Heliofit.Reports.Drawing;
using Heliofit.Satellites;
using ScottPlot;

namespace Heliofit.Reports.Figures;

/// <summary>The estimated terms: over time, against beta, and their correlations.</summary>
internal static class TermFigures
{
    private const string Unit = "nm/s²";

    /// <summary>The paper's figures 1 and 2.</summary>
    public static IEnumerable<Figure> OverTime(IEnumerable<SatelliteFit> fits) => Groups(fits).Select(group => Grid(
        $"terms-{group.Key.ToLowerInvariant()}",
        $"{group.Key} satellites: each term of each arc against time. Titles give the standard deviation in {Unit}, " +
            (group.Key == "MEO" ? "for each class in the legend's order." : "over all of them."),
        group,
        "MJD",
        fit => fit.Start.Mjd,
        (panel, _) => panel.Counted(),
        showsSpread: true));

    public static IEnumerable<Figure> AgainstBeta(IEnumerable<SatelliteFit> fits) => Groups(fits).Select(group => Grid(
        $"beta-{group.Key.ToLowerInvariant()}",
        $"{group.Key} satellites: each term against beta, the Sun's elevation over the orbit's plane. The grey band is the eclipse season.",
        group,
        "beta (deg)",
        fit => fit.BetaDegrees,
        (panel, shadowDegrees) => panel.Band(-shadowDegrees, shadowDegrees),
        showsSpread: false));

    /// <summary>A heat map for each class, from blue for -1 through white to red for +1.</summary>
    public static Figure Correlations(IEnumerable<(string Class, string[] Terms, Func<string, string, double> Of)> classes)
    {
        Panel[] panels = [.. classes.Take(6).Select(one => HeatMap(one.Class, one.Terms, one.Of))];
        return new(
            "correlations",
            "The mean formal correlation of the terms, in percent, from blue for −100 to red for +100. Those under 20 have no number.",
            panels,
            2,
            440,
            []);
    }

    /// <summary>As in the paper, IGSO has a figure, and the two kinds of MEO share one.</summary>
    public static string KindOf(string className) =>
        className == Classes.Igso ? "IGSO"
        : Classes.Bds3.Contains(className) ? "MEO"
        : "Other";

    private static IEnumerable<IGrouping<string, SatelliteFit>> Groups(IEnumerable<SatelliteFit> fits) =>
        fits.Where(fit => fit.IsOk).GroupBy(fit => KindOf(fit.Class)).OrderBy(group => group.Key, StringComparer.Ordinal);

    private static Figure Grid(
        string name,
        string caption,
        IGrouping<string, SatelliteFit> group,
        string xLabel,
        Func<SatelliteFit, double> x,
        Action<Panel, double> prepare,
        bool showsSpread)
    {
        IGrouping<string, SatelliteFit>[] series =
        [
            .. group.GroupBy(fit => group.Key == "IGSO" ? fit.Prn : fit.Class).OrderBy(one => one.Key, StringComparer.Ordinal),
        ];
        Dictionary<string, Key> keys = Key.For(series.Select(one => one.Key));
        double shadowDegrees =
            Math.Asin(Physical.EarthRadius / group.Select(fit => fit.State.Position.Length).Median()) / Numerics.Angle.Degree;
        IEnumerable<SatelliteFit>[] spreads = group.Key == "MEO" ? series : [group];
        Panel Draw(string term)
        {
            IEnumerable<(double X, double Y)> Values(IEnumerable<SatelliteFit> own) =>
                own.SelectMany(fit => fit.Terms.Where(one => one.Name == term).Select(one => (x(fit), one.Value)));
            IEnumerable<string> deviations = spreads.Select(own => Values(own).Select(point => point.Y).ToArray().StandardDeviation())
                .Select(deviation => double.IsNaN(deviation) ? "–" : deviation.ToString("F2", CultureInfo.InvariantCulture));
            (double X, double Y)[][] shown = [.. series.Select(one => WithoutWild([.. Values(one)]))];
            int hidden = Values(group).Count() - shown.Sum(points => points.Length);
            string title = showsSpread ? $"{term}   STD {string.Join(" / ", deviations)}" : term;
            var panel = new Panel(hidden > 0 ? $"{title}   ({hidden} off scale)" : title, xLabel, Unit);
            prepare(panel, shadowDegrees);
            foreach ((int i, IGrouping<string, SatelliteFit> one) in series.Index())
            {
                panel.Points(shown[i], keys[one.Key], group.Count() > 400 ? 3 : 5);
            }

            return panel;
        }

        return new(name, caption, [.. SatelliteFit.TermNames(group).Select(Draw)], 3, 195, [.. keys.Values]);
    }

    /// <summary>One wild arc would flatten all the others.</summary>
    private static (double X, double Y)[] WithoutWild((double X, double Y)[] points)
    {
        if (points.Length < 50)
        {
            return points;
        }

        (double low, double high) = (points.Select(point => point.Y).Quantile(0.02), points.Select(point => point.Y).Quantile(0.98));
        return Array.FindAll(points, point => point.Y >= low - 1.5 * (high - low) && point.Y <= high + 1.5 * (high - low));
    }

    private static Panel HeatMap(string title, string[] terms, Func<string, string, double> correlation)
    {
        Panel panel = new Panel(title, "", "").Categories(terms, upright: true);
        for (int cell = 0; cell < terms.Length * terms.Length; cell++)
        {
            (int row, int column) = Math.DivRem(cell, terms.Length);
            double value = correlation(terms[row], terms[column]), size = Math.Abs(value);
            ScottPlot.Plottables.Rectangle square = panel.Plot.Add.Rectangle(column - 0.5, column + 0.5, -row - 0.5, -row + 0.5);
            (square.FillColor, square.LineColor) = (
                Colors.White.MixedWith(Color.FromHex(value < 0 ? "#2166AC" : "#B2182B"), size),
                Color.FromHex("#EEEEEE"));
            if (size >= 0.2 && row != column && terms.Length <= 15)
            {
                ScottPlot.Plottables.Text text = panel.Plot.Add.Text(
                    (value * 100).ToString("F0", CultureInfo.InvariantCulture),
                    column,
                    -row);
                (text.LabelAlignment, text.LabelFontSize, text.LabelFontColor) = (
                    Alignment.MiddleCenter,
                    11,
                    size > 0.6 ? Colors.White : Colors.Black);
            }
        }

        panel.Plot.Axes.Left.TickGenerator = Panel.Ticks(terms.Select((term, row) => ((double)-row, term)));
        panel.Plot.Axes.Margins(0, 0);
        return panel;
    }
}
