using ScottPlot;
using SkiaSharp;

namespace Heliofit.Reports.Drawing;

/// <summary>A series' name, colour and marker. Both differ from series to series, so a figure also reads in grey.</summary>
internal sealed record Key(string Label, Color Colour, MarkerShape Shape)
{
    // Okabe and Ito's palette, which people with any colour blindness can tell apart.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#000000", "#999999"];
    private static readonly MarkerShape[] Shapes =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledTriangleUp, MarkerShape.FilledSquare, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown, MarkerShape.Eks, MarkerShape.Cross,
    ];

    public static Key Numbered(string label, int index) =>
        new(label, Color.FromHex(Colours[index % Colours.Length]), Shapes[index % Shapes.Length]);

    /// <summary>A key for each label, in their order.</summary>
    public static Dictionary<string, Key> For(IEnumerable<string> labels) =>
        labels.Distinct().Select(Numbered).ToDictionary(key => key.Label);
}

/// <summary>The figures' typeface. It is carried along, so that they look the same everywhere, also on a server without fonts.</summary>
internal sealed class Typeface : IFontResolver
{
    public const string Name = "Liberation Sans";

    static Typeface() => Fonts.FontResolvers.Insert(0, new Typeface());

    public static SKTypeface Face { get; } =
        SKTypeface.FromData(SKData.Create(typeof(Typeface).Assembly.GetManifestResourceStream("LiberationSans-Regular.ttf")));

    public static void Use() => Fonts.Default = Name;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) => Face;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Face;
}
