using System.Text;
using ScottPlot;
using SkiaSharp;

namespace Heliofit.Reports.Drawing;

/// <summary>A grid of panels under one legend.</summary>
/// <param name="Name">Its files' name.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Panels">Row by row.</param>
/// <param name="Columns">How many side by side.</param>
/// <param name="PanelHeight">In CSS pixels.</param>
/// <param name="Keys">The legend.</param>
internal sealed record Figure(
    string Name,
    string Caption,
    IReadOnlyList<Panel> Panels,
    int Columns,
    int PanelHeight,
    IReadOnlyList<Key> Keys)
{
    public const int Width = 1000;

    /// <summary>Pixels of the PNG to one of the page: 300 dpi across 17 cm.</summary>
    private const int PngScale = 2;

    private const int LegendRowHeight = 26;
    private const int KeysInRow = 7;

    public int Height => LegendHeight + PanelHeight * ((Panels.Count + Columns - 1) / Columns);

    private int LegendHeight => LegendRowHeight * ((Keys.Count + KeysInRow - 1) / KeysInRow);

    /// <summary>
    /// Draws the figure into a record, which any thread may then turn into files. No other thread may be at work meanwhile: ScottPlot
    /// leaves its markers' paths to the finaliser, and a collection that another thread starts can free one while Skia reads it.
    /// </summary>
    public SKPicture Record()
    {
        using var recorder = new SKPictureRecorder();
        Draw(recorder.BeginRecording(new SKRect(0, 0, Width, Height)));
        return recorder.EndRecording();
    }

    public byte[] ToPng(SKPicture record)
    {
        using var surface = SKSurface.Create(
            new SKImageInfo(Width * PngScale, Height * PngScale, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(PngScale);
        record.Playback(surface.Canvas);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 4))!;
        return png.ToArray();
    }

    public byte[] ToSvg(SKPicture record)
    {
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, Width, Height), stream))
        {
            record.Playback(canvas);
        }

        // Arial has the same letter widths, and is what Windows and macOS have.
        string svg = Encoding.UTF8.GetString(stream.ToArray())
            .Replace($"font-family=\"{Typeface.Name}\"", $"font-family=\"Arial, {Typeface.Name}, sans-serif\"", StringComparison.Ordinal)
            .Replace("<svg ", $"<svg viewBox=\"0 0 {Width} {Height}\" ", StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(svg);
    }

    private void Draw(SKCanvas canvas)
    {
        using var paint = new SKPaint { Color = SKColors.White, IsAntialias = true };
        canvas.DrawRect(0, 0, Width, Height, paint);
        float width = (float)Width / Columns;
        foreach ((int index, Panel panel) in Panels.Index())
        {
            (int row, int column) = Math.DivRem(index, Columns);
            int saved = canvas.Save();
            canvas.Translate(column * width, LegendHeight + row * PanelHeight);
            panel.Finish();
            panel.Plot.Layout.Fixed(new PixelPadding(62, 12, panel.Plot.Axes.Bottom.Label.Text.Length > 0 ? 52 : 40, 24));
            panel.Plot.Render(canvas, new PixelRect(0, width, PanelHeight, 0));
            canvas.RestoreToCount(saved);
        }

        DrawLegend(canvas, paint);
    }

    private void DrawLegend(SKCanvas canvas, SKPaint text)
    {
        const float Gap = 38, MarkerSize = 10;
        using var font = new SKFont(Typeface.Face, 14) { Subpixel = true };
        using Paint marker = Paint.NewDisposablePaint();
        text.Color = SKColors.Black;
        foreach ((int row, Key[] keys) in Keys.Chunk(KeysInRow).Index())
        {
            float x = (Width - keys.Sum(key => Gap + font.MeasureText(key.Label))) / 2 + Gap / 2, y = (row + 0.4f) * LegendRowHeight;
            foreach (Key key in keys)
            {
                ScottPlot.Drawing.DrawMarker(canvas, marker, new Pixel(x, y), new MarkerStyle(key.Shape, MarkerSize, key.Colour));
                canvas.DrawText(key.Label, x + MarkerSize, y + 5, SKTextAlign.Left, font, text);
                x += Gap + font.MeasureText(key.Label);
            }
        }
    }
}
