using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Heliofit.Reports.Drawing;

/// <summary>One pair of axes in a figure.</summary>
internal sealed class Panel
{
    private const float TextSize = 13;
    private bool isLogarithmic;
    private (double Low, double High) extent = (double.PositiveInfinity, double.NegativeInfinity);

    public Panel(string title, string xLabel, string yLabel)
    {
        Typeface.Use();
        Plot = new Plot();
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.Title(title, TextSize + 1);
        Plot.Axes.Title.Label.OffsetY = 9;
        Plot.XLabel(xLabel, TextSize);
        Plot.YLabel(yLabel, TextSize);
        Plot.Grid.MajorLineColor = Color.FromHex("#ECECEC");
        foreach (IAxis axis in new IAxis[] { Plot.Axes.Left, Plot.Axes.Bottom })
        {
            axis.TickLabelStyle.FontSize = TextSize - 1;
            axis.TickGenerator = new NumericAutomatic { LabelFormatter = Number, MinimumTickSpacing = axis == Plot.Axes.Left ? 12 : 20 };
            axis.MinorTickStyle.Length = 0;
        }
    }

    public Plot Plot { get; }

    /// <summary>Makes the vertical axis logarithmic. It goes before the data.</summary>
    public Panel Logarithmic()
    {
        isLogarithmic = true;
        return this;
    }

    /// <summary>Ticks only at whole numbers along the horizontal axis.</summary>
    public Panel Counted()
    {
        ((NumericAutomatic)Plot.Axes.Bottom.TickGenerator).IntegerTicksOnly = true;
        return this;
    }

    /// <summary>Names for the places 0, 1, ... along the horizontal axis.</summary>
    public Panel Categories(IReadOnlyList<string> names, bool upright = false)
    {
        Plot.Axes.Bottom.TickGenerator = Ticks(names.Select((name, i) => ((double)i, name)));
        Plot.Grid.XAxisStyle.IsVisible = false;
        if (upright)
        {
            (Plot.Axes.Bottom.TickLabelStyle.Rotation, Plot.Axes.Bottom.TickLabelStyle.Alignment) = (-90, Alignment.MiddleRight);
        }

        return this;
    }

    /// <summary>Markers. Of those that would hide one another only one is drawn, which keeps years of arcs small.</summary>
    public Panel Points(IEnumerable<(double X, double Y)> points, Key key, float size = 4)
    {
        const double CellsAcross = 110, CellsUp = 50;
        Coordinates[] all = Finite(points);
        if (all.Length > CellsAcross * 8)
        {
            double width = all.Max(point => point.X) - all.Min(point => point.X),
                height = all.Max(point => point.Y) - all.Min(point => point.Y);
            all = [.. all.DistinctBy(point => (Math.Round(point.X / width * CellsAcross), Math.Round(point.Y / height * CellsUp)))];
        }

        if (all.Length > 0)
        {
            Plot.Add.Markers(all, key.Shape, size, key.Colour);
        }

        return this;
    }

    /// <summary>Always solid: Skia's SVG has no dashes.</summary>
    public Panel Line(IEnumerable<(double X, double Y)> points, Key key, float markerSize = 6, float width = 1.5f)
    {
        if (Finite(points) is { Length: > 0 } all)
        {
            ScottPlot.Plottables.Scatter line = Plot.Add.Scatter(all, key.Colour);
            line.MarkerShape = markerSize > 0 ? key.Shape : MarkerShape.None;
            (line.MarkerSize, line.LineWidth) = (markerSize, width);
        }

        return this;
    }

    /// <summary>Bars side by side at each place, in the keys' order.</summary>
    public Panel Bars(IEnumerable<(int Place, Key Key, double Value)> bars, IReadOnlyList<Key> keys)
    {
        double width = 0.8 / keys.Count;
        Plot.Add.Bars(bars.Where(bar => double.IsFinite(bar.Value)).Select(bar => new Bar
        {
            Position = bar.Place - 0.4 + width * (keys.Index().First(key => key.Item == bar.Key).Index + 0.5),
            Value = bar.Value,
            Size = width,
            FillColor = bar.Key.Colour,
            LineWidth = 0,
        }).ToList());
        Plot.Axes.Margins(0.01, 0.01, 0, 0.1);
        return this;
    }

    /// <summary>A grey band between two places on the horizontal axis. It goes before the data.</summary>
    public Panel Band(double from, double to)
    {
        Plot.Add.HorizontalSpan(from, to, Color.FromHex("#DDDDDD")).LineStyle.Width = 0;
        return this;
    }

    /// <summary>Settles the axes, once the data is in.</summary>
    public void Finish()
    {
        if (isLogarithmic)
        {
            double decades = extent.High - extent.Low;
            double[] steps = decades > 2.5 ? [1] : decades > 0.9 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
            Plot.Axes.Left.TickGenerator =
                decades < 0.4
                    ? new NumericAutomatic { LabelFormatter = power => Number(Math.Pow(10, power), "G3") }
                    : Ticks(
                        from power in Enumerable.Range(-6, 15)
                        from step in steps
                        select (power + Math.Log10(step), Number(step * Math.Pow(10, power))));
        }
    }

    public static NumericManual Ticks(IEnumerable<(double Place, string Label)> ticks) =>
        new([.. ticks.Select(tick => new Tick(tick.Place, tick.Label))]);

    private static string Number(double value) => Number(value, "0.######");

    private static string Number(double value, string format) =>
        (Math.Round(value, 9) + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');

    private Coordinates[] Finite(IEnumerable<(double X, double Y)> points)
    {
        Coordinates[] all =
        [
            .. points
                .Select(point => new Coordinates(point.X, isLogarithmic ? Math.Log10(point.Y) : point.Y))
                .Where(point => double.IsFinite(point.X + point.Y)),
        ];
        extent = all.Aggregate(extent, (sofar, point) => (Math.Min(sofar.Low, point.Y), Math.Max(sofar.High, point.Y)));
        return all;
    }
}
