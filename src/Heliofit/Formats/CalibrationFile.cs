using Heliofit.Forces;

namespace Heliofit.Formats;

internal static class CalibrationFile
{
    public const string BuiltInName = "built-in calibration";

    public static Calibration BuiltIn() => new();

    public static Calibration Read(string path) => new() { X = path.Length };
}
