namespace Heliofit.Archives;

/// <summary>The model files that the cache has a place for.</summary>
internal enum CachedModel
{
    Finals2000A,
    C04,
    Gravity,
    Ephemeris,
    Metadata,
    LeapSeconds,
    OceanTides,
    Calibration,
}
