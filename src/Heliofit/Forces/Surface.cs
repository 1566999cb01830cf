namespace Heliofit.Forces;

/// <summary>
/// The physical forces on a satellite's surfaces. Each is a direction and a shape in time, times one size in nm/s2, so that any of
/// them can be given or estimated. A matte surface absorbs or scatters, and sheds what it absorbs at once.
/// </summary>
internal enum Surface
{
    PlusXMatte,
    PlusXMirror,
    MinusXMatte,
    MinusXMirror,
    PlusYMatte,
    PlusYMirror,
    MinusYMatte,
    MinusYMirror,
    PlusZMatte,
    PlusZMirror,
    MinusZMatte,
    MinusZMirror,
    PanelAbsorbed,
    PanelDiffuse,
    PanelMirror,
    EarthOnBus,
    EarthOnPanels,
    Antenna,
    RadiatorX,
    RadiatorY,
    RadiatorZ,
    PanelHeatInShadow,
    PanelLag,
    RadiatorYByBeta,
    RadiatorYByBetaSquared,
}

/// <summary>How the members of <see cref="Surface"/> group.</summary>
internal static class Surfaces
{
    /// <summary>The box-wing's come first.</summary>
    public const int BoxWingCount = (int)Surface.EarthOnBus;

    /// <summary>The thermal forces come last.</summary>
    public const int FirstThermal = (int)Surface.RadiatorX;

    public const int Count = (int)Surface.RadiatorYByBetaSquared + 1;
}
