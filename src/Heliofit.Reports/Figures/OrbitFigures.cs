using Heliofit.Fitting;
using Heliofit.Formats.Results;
using Heliofit.Numerics;
using Heliofit.Prediction;
using Heliofit.Reports.Drawing;
using Heliofit.Time;

namespace Heliofit.Reports.Figures;

/// <summary>Residuals and prediction errors.</summary>
internal static class OrbitFigures
{
    private const int MostClasses = 9;

    /// <summary>A row for each class, and in it a line for each satellite.</summary>
    public static Figure Residuals(IEnumerable<Solution> solutions)
    {
        const int MostPoints = 300;
        Solution[] fits = [.. solutions.Where(fit => fit.IsOk)];
        Epoch start = fits.Select(fit => fit.Arc.First).DefaultIfEmpty().Min();
        Panel Draw(IGrouping<string, Solution> own, int index, (string Name, Func<OrbitError, double> Of) component)
        {
            var panel = new Panel($"{own.Key}: {component.Name.ToLowerInvariant()}", "hours", "mm");
            Key key = Key.Numbered(own.Key, index);
            foreach (Solution fit in own)
            {
                IEnumerable<(double, double)> points = fit
                    .Residuals.Index()
                    .Where(point => point.Index % (1 + fit.Residuals.Length / MostPoints) == 0)
                    .Select(point => ((fit.Arc.Samples[point.Index].Epoch - start) / 3600, 1e3 * component.Of(OrbitError.Of(point.Item))));
                panel.Line(points, key with { Colour = key.Colour.WithAlpha(0.6) }, markerSize: 0, width: 1);
            }

            return panel;
        }

        return new(
            "residuals",
            $"Residuals along the arc from {start} GPS time: observed less fitted, a line for each satellite.",
            [
                .. Summaries.ByClass(fits, fit => fit.Arc.Satellite.Class).Take(MostClasses)
                    .SelectMany((own, index) => Components.All.Select(component => Draw(own, index, component))),
            ],
            3,
            190,
            []);
    }

    /// <summary>The stated uncertainty of each class day by day, with the errors where there is a truth.</summary>
    public static Figure Growth(IEnumerable<PredictedOrbit> orbits, IEnumerable<DayError> errors)
    {
        ILookup<string, PredictedOrbit> predicted = orbits.ToLookup(orbit => orbit.Solution.Arc.Satellite.Class);
        ILookup<string, DayError> scored = errors.Where(error => error.IsOk).ToLookup(error => error.Class);
        Dictionary<string, Key> keys = Key.For(
            Summaries
                .ByClass(predicted.Select(own => own.Key).Concat(scored.Select(own => own.Key)), name => name)
                .Select(own => own.Key)
                .Take(MostClasses));
        static IEnumerable<(double, double)> Medians(IEnumerable<(int Day, double Value)> values) =>
            values.GroupBy(value => value.Day, value => value.Value).OrderBy(day => day.Key).Select(day => ((double)day.Key, day.Median()));
        Panel Draw((string Name, Func<OrbitError, double> Of) component)
        {
            Panel panel = new Panel(component.Name, "day", "m").Logarithmic().Counted();
            foreach (Key key in keys.Values)
            {
                IEnumerable<DayUncertainty> bounds = predicted[key.Label].SelectMany(orbit => orbit.Uncertainty);
                panel.Line(Medians(bounds.Select(day => (day.Day, component.Of(day.Bound95)))), key, markerSize: 4);
                panel.Points(Medians(scored[key.Label].Select(error => (error.Day, component.Of(error.OnDay.Rms)))), key, size: 9);
            }

            return panel;
        }

        string bound = predicted.Count > 0 ? " Lines with small markers are the stated 95% bound." : "",
            truth = scored.Count > 0 ? " Large markers are the RMS difference from the truth." : "";
        return new(
            "growth",
            $"Day by day, as the median over each class's satellites.{bound}{truth}",
            keys.Count == 0 ? [] : [.. Components.All.Select(Draw)],
            3,
            300,
            [.. keys.Values]);
    }

    /// <summary>Each satellite over all the days that have a truth.</summary>
    public static Figure ErrorsBySatellite(IEnumerable<DayError> errors) => Components.BySatellite(
        "errors",
        "Each satellite's RMS difference from the truth, over all days that have one and lie before any manoeuvre.",
        "m",
        errors.Where(error => error.IsOk).GroupBy(error => error.Prn).Select(own => (own.Key, "", own.Last().Span.Rms)));
}
