namespace Heliofit.Earth;

/// <summary>Spherical harmonic coefficients: C and S side by side, in order of degree and then of order.</summary>
internal readonly ref struct Stokes(Span<double> values)
{
    public Span<double> Values { get; } = values;

    /// <summary>How many numbers a set up to a degree takes.</summary>
    public static int Length(int degree) => Index(degree + 1, 0);

    /// <summary>Where C of a degree and order stands; S follows it.</summary>
    public static int Index(int degree, int order) => degree * (degree + 1) + 2 * order;

    /// <summary>The factor that turns a fully normalised coefficient into an unnormalised one.</summary>
    public static double Normalisation(int degree, int order)
    {
        double square = (order == 0 ? 1 : 2) * (2 * degree + 1);
        for (int k = degree - order + 1; k <= degree + order; k++)
        {
            square /= k;
        }

        return Math.Sqrt(square);
    }

    public void Add(int degree, int order, double c, double s)
    {
        Values[Index(degree, order)] += c;
        Values[Index(degree, order) + 1] += s;
    }
}
