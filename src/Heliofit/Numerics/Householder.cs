using Heliofit.Numerics.Simd;

namespace Heliofit.Numerics;

/// <summary>QR factorisation by Householder reflections, a block of equations at a time, so that the whole matrix is never held.</summary>
internal static class Householder
{
    /// <summary>
    /// Folds equations into an upper triangle, stored by rows as a square. The block holds one column after another, each as
    /// <paramref name="height"/> vectors of three equations, and is destroyed.
    /// </summary>
    public static void Fold<T>(Span<T> triangle, int columns, Span<Vec3<T>> block, int height)
        where T : unmanaged, ILanes<T>
    {
        for (int k = 0; k < columns; k++)
        {
            Span<Vec3<T>> pivot = block.Slice(k * height, height);
            Span<T> row = triangle.Slice(k * columns, columns);
            T below = Dot<T>(pivot, pivot);
            T diagonal = T.Sqrt(T.MulAdd(row[k], row[k], below));

            // The reflector's head, row[k] - diagonal, in the form that does not cancel. The diagonal stays positive.
            T head = T.IfLess(1e-200, below, -below / (row[k] + diagonal), 0.0);
            T scale = T.IfLess(1e-200, below, 1.0 / (diagonal * head), 0.0);
            row[k] = diagonal;
            for (int j = k + 1; j < columns; j++)
            {
                Span<Vec3<T>> column = block.Slice(j * height, height);
                T share = T.MulAdd(head, row[j], Dot<T>(pivot, column)) * scale;
                row[j] = T.MulAdd(share, head, row[j]);
                for (int i = 0; i < pivot.Length; i++)
                {
                    column[i] = column[i].Plus(pivot[i], share);
                }
            }
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(Lanes.Inline)]
    private static T Dot<T>(ReadOnlySpan<Vec3<T>> a, ReadOnlySpan<Vec3<T>> b)
        where T : unmanaged, ILanes<T>
    {
        T x = default, y = default, z = default;
        for (int i = 0; i < a.Length; i++)
        {
            x = T.MulAdd(a[i].X, b[i].X, x);
            y = T.MulAdd(a[i].Y, b[i].Y, y);
            z = T.MulAdd(a[i].Z, b[i].Z, z);
        }

        return x + y + z;
    }
}
