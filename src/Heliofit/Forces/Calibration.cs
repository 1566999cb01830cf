using Heliofit.Satellites;

namespace Heliofit.Forces;

internal sealed class Calibration
{
    public double X { get; set; }

    public string Extent => $"{X}";

    public void SetThermalSizes(Spacecraft satellite, Span<double> surfaces) => surfaces[0] += X * satellite.Prn.Length;
}
