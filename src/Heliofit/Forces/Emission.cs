using Heliofit.Numerics;
using Heliofit.Numerics.Simd;

namespace Heliofit.Forces;

/// <summary>
/// The recoil of what the satellite itself emits. The antenna and the radiators stay on in shadow, and the Y radiators' imbalance
/// follows beta. The panels shed more heat from one side than from the other. In sunlight that is part of D0; but they go on doing so
/// into the shadow and start late after it, and this lag acts, to first order, as a push along the track while they are dark.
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
        T sinBeta = geometry.Normal.Dot(geometry.D), dark = 1.0 - geometry.Lit;
        columns[(int)Surface.RadiatorYByBeta] = body.Y * sinBeta;
        columns[(int)Surface.RadiatorYByBetaSquared] = body.Y * (sinBeta * sinBeta);
        columns[(int)Surface.PanelHeatInShadow] = body.Panel * -dark;
        columns[(int)Surface.PanelLag] = geometry.Along * dark;
    }

    /// <summary>The antenna's thrust in nm/s2.</summary>
    public static double AntennaSize(double powerW, double massKg) => powerW / Physical.LightSpeed / massKg / Physical.Nano;
}
