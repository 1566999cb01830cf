using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Earth;

/// <summary>Where Earth orientation at an epoch comes from, from best to worst.</summary>
internal enum EopOrigin
{
    Observed,

    /// <summary>Estimated from the orbits themselves.</summary>
    Estimated,

    /// <summary>A forecast in the file, such as IERS Bulletin A's.</summary>
    Predicted,
    Extrapolated,

    /// <summary>Only a stand-in, from which to start an estimate.</summary>
    Unknown,
}

/// <summary>The pole and the celestial pole offsets in radians, and UT1-TAI in seconds, without the sub-daily terms.</summary>
internal readonly record struct Eop(double PoleX, double PoleY, double Ut1MinusTai, double DX = 0, double DY = 0)
{
    /// <summary>This plus a weight times another.</summary>
    public Eop Plus(in Eop other, double weight = 1) => new(
        PoleX + weight * other.PoleX,
        PoleY + weight * other.PoleY,
        Ut1MinusTai + weight * other.Ut1MinusTai,
        DX + weight * other.DX,
        DY + weight * other.DY);
}

/// <summary>Earth orientation as one smooth function of time, for an arc and its prediction.</summary>
internal abstract class EarthOrientation
{
    public abstract Eop At(Epoch epoch);

    public abstract EopOrigin OriginAt(Epoch epoch);

    /// <summary>The days from an epoch to the nearest one at which the orientation was observed or estimated.</summary>
    public abstract double DaysFromKnown(Epoch epoch);

    /// <summary>
    /// The standard deviation, in radians, of each pole coordinate and of the rotation angle. For Bulletin A these are the laws that
    /// it states; those of our extrapolation are fitted to its errors against C04 in 2015 to 2022.
    /// </summary>
    public (double Pole, double Spin) ErrorAt(Epoch epoch)
    {
        double days = DaysFromKnown(epoch);
        (double poleMas, double ut1Ms) = OriginAt(epoch) == EopOrigin.Predicted
            ? (0.68 * Math.Pow(days, 0.8), 0.25 * Math.Pow(days, 0.75))
            : (0.3 * Math.Pow(days, 1.2), 0.038 * Math.Pow(days, 1.5));
        return (poleMas * Angle.Milliarcsecond, ut1Ms * 1e-3 * Physical.EarthRotationRate);
    }
}
