namespace Heliofit.Numerics;

/// <summary>Units of angle, in radians.</summary>
internal static class Angle
{
    public const double Degree = Math.PI / 180;
    public const double Arcsecond = Degree / 3600;
    public const double Milliarcsecond = Arcsecond / 1e3;
    public const double Microarcsecond = Arcsecond / 1e6;
}
