using System.Runtime.CompilerServices;
using Heliofit.Numerics.Simd;

namespace Heliofit.Forces;

/// <summary>
/// The empirical radiation pressure of the paper's equation 1, a = lit (AU / distance)^2 (aD eD + aY eY + aB eB), where each of aD,
/// aY and aB is a sum of terms as in its equation 6: aD = D0 + DC cos du + DS sin du + D2C cos 2du + ...
/// </summary>
internal static class Ecom
{
    /// <summary>Each term's acceleration for a value of one. The shadow dims the terms that its mode names.</summary>
    [SkipLocalsInit]
    public static void Columns<T>(ForceModel model, in SunGeometry<T> geometry, T scale, Span<Vec3<T>> columns)
        where T : unmanaged, ILanes<T>
    {
        (T cos, T sin) = model.Ecom.UsesLatitude ? geometry.Latitude() : (geometry.CosDu, geometry.SinDu);
        Span<T> cosines = stackalloc T[model.HighestHarmonic + 1], sines = stackalloc T[cosines.Length];
        (cosines[0], sines[0]) = (scale * geometry.Flux, default);
        for (int k = 1; k < cosines.Length; k++)
        {
            cosines[k] = cosines[k - 1] * cos - sines[k - 1] * sin;
            sines[k] = T.MulAdd(sines[k - 1], cos, cosines[k - 1] * sin);
        }

        EcomTerm[] terms = model.Ecom.Terms;
        for (int i = 0; i < terms.Length; i++)
        {
            EcomTerm term = terms[i];
            T size = term.IsSine ? sines[term.Harmonic] : cosines[term.Harmonic];
            bool dimmed =
                model.Shadow == ShadowMode.All || (term.Axis == EcomAxis.D && (model.Shadow == ShadowMode.D || term.Harmonic == 0));
            ref readonly Vec3<T> axis = ref term.Axis == EcomAxis.D
                ? ref geometry.D
                : ref term.Axis == EcomAxis.Y ? ref geometry.Y : ref geometry.B;
            columns[i] = axis * (dimmed ? size * geometry.Lit : size);
        }
    }
}
