namespace Heliofit.Time;

/// <summary>The scales that orbit files give their epochs in.</summary>
internal enum TimeScale
{
    Gps,
    Galileo,
    Qzss,
    Irnss,

    /// <summary>BDT, 14 s behind GPS time.</summary>
    BeiDou,

    /// <summary>SP3's GLO: UTC(SU), which the format takes without Moscow's three hours.</summary>
    Glonass,
    Utc,
    Tai,
    Tt,
}
