using Heliofit.Numerics;
using Heliofit.Numerics.Simd;

namespace Heliofit.Forces;

/// <summary>
/// The recoil of what the satellite itself emits. The antenna and the radiators stay on in shadow. The panels shed more heat from
/// one side than from the other: while lit, and with another size while they cool.
/// </summary>
internal static class Emission
{
    public static void Columns<T>(in SunGeometry<T> geometry, in BodyAxes<T> body, Span<Vec3<T>> columns)
        where T : unmanaged, ILanes<T>
    {
        columns[(int)Surface.Antenna] = geometry.Radial;
        columns[(int)Surface.RadiatorX] = body.X;
        columns[(int)Surface.RadiatorY] = body.Y;
        columns[(int)Surface.RadiatorZ] = body.Z;
        columns[(int)Surface.PanelHeat] = body.Panel * (-geometry.Lit * geometry.Flux * geometry.D.Dot(body.Panel));
        columns[(int)Surface.PanelHeatInShadow] = body.Panel * (geometry.Lit - 1.0);
    }

    /// <summary>The antenna's thrust in nm/s2.</summary>
    public static double AntennaSize(double powerW, double massKg) => powerW / Physical.LightSpeed / massKg / Physical.Nano;
}
