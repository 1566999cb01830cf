namespace Heliofit.Numerics;

/// <summary>Constants of the IERS Conventions 2010, chapter 1, in SI units.</summary>
internal static class Physical
{
    public const double LightSpeed = 299_792_458;
    public const double EarthGm = 3.986004415e14;
    public const double EarthRadius = 6_378_137;
    public const double EarthRotationRate = 7.292115e-5;

    /// <summary>The Sun's flux at 1 AU in W/m2 (IAU 2015 resolution B3).</summary>
    public const double SolarFlux = 1361;

    /// <summary>The unit of radiation terms, nm/s2.</summary>
    public const double Nano = 1e-9;
}
