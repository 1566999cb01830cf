using Heliofit.Fitting;
using Heliofit.Reports.Drawing;
using ScottPlot;

namespace Heliofit.Reports.Figures;

/// <summary>Radial, along-track and cross-track, which most figures show one above the other.</summary>
internal static class Components
{
    public static IReadOnlyList<(string Name, Func<OrbitError, double> Of)> All { get; } =
        [("Radial", error => error.Radial), ("Along-track", error => error.Along), ("Cross-track", error => error.Cross)];

    /// <summary>A bar for each satellite and series, in a panel for each component. The unit is m or mm.</summary>
    public static Figure BySatellite(
        string name,
        string caption,
        string unit,
        IEnumerable<(string Prn, string Series, OrbitError Rms)> values,
        string measure = "RMS")
    {
        const int MostLevelLabels = 28;
        (string Prn, string Series, OrbitError Rms)[] all = [.. values];
        string[] prns = [.. all.Select(value => value.Prn).Distinct().Order(StringComparer.Ordinal)];
        Dictionary<string, Key> keys = Key.For(all.Select(value => value.Series))
            .ToDictionary(pair => pair.Key, pair => pair.Value with { Shape = MarkerShape.FilledSquare });
        double scale = unit == "mm" ? 1e3 : 1;
        bool isNarrow = prns.Length <= 4;
        string[] labels = [.. prns.Select((prn, i) => i % (1 + prns.Length / 70) == 0 ? prn : "")];
        Panel Draw((string Name, Func<OrbitError, double> Of) component) =>
            new Panel(component.Name, "", $"{measure} ({unit})")
                .Bars(
                    all.Select(value => (Array.IndexOf(prns, value.Prn), keys[value.Series], component.Of(value.Rms) * scale)),
                    [.. keys.Values])
                .Categories(labels, upright: prns.Length > MostLevelLabels);
        return new(
            name,
            caption,
            all.Length == 0 ? [] : [.. All.Select(Draw)],
            isNarrow ? 3 : 1,
            isNarrow ? 260 : 175,
            keys.Count > 1 ? [.. keys.Values] : []);
    }
}
