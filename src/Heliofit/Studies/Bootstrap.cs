using Heliofit.Numerics;

namespace Heliofit.Studies;

/// <summary>
/// Resampling over days, in runs of neighbours: neighbouring start days are scored on the same truth, and so are not independent.
/// </summary>
internal static class Bootstrap
{
    private const int Resamples = 400;
    private const int Seed = 20220417;

    /// <summary>
    /// For each candidate, the 95% interval of the fraction by which its geometric mean exceeds the best one's. The best of many is
    /// partly the luckiest, so the intervals are widened until they hold for all the contenders at once.
    /// </summary>
    /// <param name="logs">For each day, each candidate's logarithmic score.</param>
    /// <param name="contenders">The candidates among which the best was chosen.</param>
    /// <param name="best">The candidate that the others are compared with, day by day.</param>
    /// <param name="runLength">How many neighbouring days are drawn together.</param>
    public static (double Low, double High)[] ExcessIntervals(double[][] logs, int[] contenders, int best, int runLength)
    {
        var random = new Random(Seed);
        runLength = Math.Clamp(runLength, 1, logs.Length / 5);
        double[][] means = [.. Enumerable.Range(0, Resamples).Select(_ => ResampledMeans(logs, runLength, random))];
        double[] excess = [.. logs[0].Select((_, one) => logs.Average(day => day[one] - day[best]))];
        double Stray(double[] mean, int one) => mean[one] - mean[best] - excess[one];
        double[] sigmas = [.. excess.Select((_, one) => means.Select(mean => Stray(mean, one)).Rms())];
        double reach = means
            .Select(mean => contenders.Max(one => sigmas[one] > 0 ? Math.Abs(Stray(mean, one)) / sigmas[one] : 0))
            .Quantile(0.95);
        return [.. excess.Zip(sigmas, (value, sigma) => (Math.Exp(value - reach * sigma) - 1, Math.Exp(value + reach * sigma) - 1))];
    }

    private static double[] ResampledMeans(double[][] logs, int runLength, Random random)
    {
        var means = new double[logs[0].Length];
        double share = 1.0 / logs.Length;
        for (int drawn = 0, day = 0; drawn < logs.Length; drawn++)
        {
            day = drawn % runLength == 0 ? random.Next(logs.Length) : (day + 1) % logs.Length;
            double[] scores = logs[day];
            for (int i = 0; i < means.Length; i++)
            {
                means[i] += scores[i] * share;
            }
        }

        return means;
    }
}
