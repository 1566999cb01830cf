using Heliofit.Time;

namespace Heliofit.Formats.Sp3;

/// <summary>What a written SP3 file says of itself. Labels are cut to the width of their fields.</summary>
/// <param name="Agency">Four characters.</param>
/// <param name="Frame">Five characters, such as IGS20.</param>
/// <param name="OrbitType">FIT, or EXT where there is a prediction.</param>
/// <param name="DataUsed">Five characters, such as ORBIT.</param>
/// <param name="Scale">The scale that the epochs are written in.</param>
/// <param name="IntervalSeconds">The step of the tracks' common grid.</param>
/// <param name="Comments">Text of any length.</param>
internal sealed record Sp3Description(
    string Agency,
    string Frame,
    string OrbitType,
    string DataUsed,
    TimeScale Scale,
    double IntervalSeconds,
    IReadOnlyList<string> Comments);
