namespace Heliofit.Numerics;

/// <summary>Summaries of samples. Each is NaN where the sample is too small to give it.</summary>
internal static class Statistics
{
    private const double MadToSigma = 1.4826;

    public static double Mean(this IEnumerable<double> values) => values.DefaultIfEmpty(double.NaN).Average();

    public static double Rms(this IEnumerable<double> values) => Math.Sqrt(values.Select(value => value * value).Mean());

    /// <summary>Each component's root mean square.</summary>
    public static Vec3 Rms(this ReadOnlySpan<Vec3> values) => (values.SumOfSquares() * (1.0 / values.Length)).Roots();

    /// <summary>Each component's square root.</summary>
    public static Vec3 Roots(this Vec3 squares) => new(Math.Sqrt(squares.X), Math.Sqrt(squares.Y), Math.Sqrt(squares.Z));

    /// <summary>Each component's sum of squares.</summary>
    public static Vec3 SumOfSquares(this ReadOnlySpan<Vec3> values)
    {
        Vec3 squares = default;
        foreach (Vec3 value in values)
        {
            squares += new Vec3(value.X * value.X, value.Y * value.Y, value.Z * value.Z);
        }

        return squares;
    }

    public static double StandardDeviation(this double[] values) => Math.Sqrt(Covariance(values, values));

    /// <summary>The median absolute deviation, scaled to a normal distribution's standard deviation.</summary>
    public static double RobustDeviation(this double[] values)
    {
        double median = values.Median();
        return values.Length < 2 ? double.NaN : MadToSigma * Array.ConvertAll(values, value => Math.Abs(value - median)).Median();
    }

    public static double Median(this IEnumerable<double> values) => values.Quantile(0.5);

    public static double Quantile(this IEnumerable<double> values, double probability)
    {
        double[] all = [.. values];
        if (all.Length == 0)
        {
            return double.NaN;
        }

        double place = probability * (all.Length - 1), below = Select(all, (int)place);
        return double.IsInteger(place) ? below : double.Lerp(below, Select(all.AsSpan((int)place + 1), 0), place - (int)place);
    }

    public static double Covariance(double[] x, double[] y)
    {
        double meanX = x.Mean(), meanY = y.Mean(), sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += (x[i] - meanX) * (y[i] - meanY);
        }

        return x.Length < 2 ? double.NaN : sum / (x.Length - 1);
    }

    public static Matrix Correlations(Matrix covariance)
    {
        int count = covariance.Rows;
        var correlations = new Matrix(count, count);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                correlations[i, j] = correlations[j, i] = covariance[i, j] / Math.Sqrt(covariance[i, i] * covariance[j, j]);
            }
        }

        return correlations;
    }

    /// <summary>A draw from the standard normal distribution, by the Box-Muller method.</summary>
    public static double NextNormal(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    /// <summary>Hoare's selection: moves the value of a rank to its place, with no larger one before it, in linear time.</summary>
    private static double Select(Span<double> values, int rank)
    {
        for (int low = 0, high = values.Length - 1; low < high;)
        {
            (double pivot, int i, int j) = (values[(low + high) / 2], low, high);
            while (i <= j)
            {
                for (; values[i] < pivot; i++)
                {
                }

                for (; values[j] > pivot; j--)
                {
                }

                if (i <= j)
                {
                    (values[i], values[j]) = (values[j], values[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (low, high) = (j < rank ? i : low, rank < i ? j : high);
        }

        return values[rank];
    }
}
