using Heliofit.Numerics;
using Heliofit.Time;

namespace Heliofit.Sky;

/// <summary>Where the Sun, Moon and planets are. Safe to use from several threads.</summary>
internal interface IEphemeris
{
    /// <summary>The file or table that it came from.</summary>
    string Source { get; }

    Epoch First { get; }

    Epoch Last { get; }

    /// <summary>Each <see cref="Body"/>'s geometric position from the Earth's centre, in metres on ICRF axes.</summary>
    /// <exception cref="InputException">The epoch is not covered.</exception>
    void Positions(Epoch epoch, Span<Vec3> positions);
}
