namespace Heliofit.Satellites;

/// <summary>A flat surface: its area in m2, and the fractions of light that it absorbs, scatters and mirrors.</summary>
internal readonly record struct Plate(double Area, double Absorbed, double Diffuse, double Specular);

/// <summary>A box-wing in IGS axes: +Z faces the Earth, and +X is on the sunlit side.</summary>
internal sealed record Plates(Plate PlusX, Plate MinusX, Plate EitherY, Plate PlusZ, Plate MinusZ, Plate Panels)
{
    // Table 1 of Li, Zhang, Xie and Zhao, "A Study of Solar Radiation Pressure Model in BDS-3 Precise Orbit Determination".
    // It prints CAST's Y faces with 0.856, which does not sum to 1.
    public static Plates Cast { get; } = new(
        PlusX: new(2.86, 0.350, 0, 0.650),
        MinusX: new(2.86, 0.615, 0.385, 0),
        EitherY: new(3.63, 0.135, 0.865, 0),
        PlusZ: new(2.18, 0.920, 0.080, 0),
        MinusZ: new(2.18, 0.350, 0, 0.650),
        Panels: new(2 * 10.22, 0.920, 0.080, 0));

    public static Plates Secm { get; } = Symmetric(
        x: new(1.25, 0.200, 0.800, 0), y: new(3.13, 0.200, 0.800, 0), z: new(2.59, 0.200, 0.800, 0), new(2 * 5.40, 0.920, 0.080, 0));

    public static Plates Igso { get; } = Symmetric(
        x: new(8.496, 0.350, 0, 0.650), y: new(7.560, 0.135, 0.865, 0), z: new(4.956, 0.870, 0.130, 0), new(2 * 17.70, 0.920, 0.080, 0));

    private static Plates Symmetric(Plate x, Plate y, Plate z, Plate panels) => new(x, x, y, z, z, panels);
}
