using Heliofit.Fitting;
using Heliofit.Formats.Sp3;
using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Prediction;
using Heliofit.Propagation;
using Heliofit.Time;

namespace Heliofit.Formats.Results;

/// <summary>orbit.sp3: fitted and predicted orbits on a regular grid, in the input's frame and time scale.</summary>
internal static class OrbitOutput
{
    public const string File = "orbit.sp3";
    public const string Agency = "HFIT";
    public const double DefaultStepSeconds = 300;

    /// <summary>A satellite whose last epoch is this near to the arc's end counts as observed up to that end.</summary>
    private const double EdgeSeconds = 3600;

    public static void Write(string path, FitResult fit, double stepSeconds, Workers workers)
    {
        (OrbitSet orbits, Solution[] all, TimeTables tables, _) = fit.Arcs;
        Solution[] solutions = Array.FindAll(all, solution => solution.IsOk);
        Trajectory[] fitted = Trajectory.Integrate([.. solutions.Select(solution => solution.Orbit)], orbits.End, tables, workers);
        Track[] tracks = workers.Map([.. solutions.Zip(fitted)], pair =>
            Sampled(
                pair.First.Arc,
                orbits,
                stepSeconds,
                pair.First.Arc.First,
                ObservedUntil(pair.First.Arc, orbits),
                pair.Second.PositionAt));
        Write(path, fit, "FIT", stepSeconds, tracks);
    }

    public static void Write(string path, Forecast forecast, double stepSeconds, Workers workers) =>
        Write(
            path,
            forecast.Fit,
            "EXT",
            stepSeconds,
            workers.Map(forecast.Orbits, orbit =>
                Sampled(orbit.Solution.Arc, forecast.Fit.Arcs.Orbits, stepSeconds, orbit.Start, orbit.End, orbit.PositionAt)));

    private static Epoch ObservedUntil(Arc arc, OrbitSet orbits) =>
        orbits.End - arc.Last <= EdgeSeconds ? Epoch.Max(arc.Last, orbits.End.AddSeconds(-1e-3)) : arc.Last;

    private static Track Sampled(Arc arc, OrbitSet orbits, double step, Epoch from, Epoch to, Func<Epoch, Vec3> positionAt)
    {
        double first = Math.Ceiling((from - orbits.Start) / step), count = Math.Floor((to - orbits.Start) / step) - first + 1;
        if (!(step > 0 && count <= Limits.MaxEpochs))
        {
            throw new InputException($"That step would write more than the limit of {Limits.MaxEpochs} epochs. Give a longer --step.");
        }

        Epoch observedUntil = ObservedUntil(arc, orbits);
        var samples = new Sample[(int)Math.Max(0, count)];
        for (int i = 0; i < samples.Length; i++)
        {
            Epoch epoch = orbits.Start.AddSeconds((first + i) * step);
            samples[i] = new(
                epoch,
                positionAt(epoch),
                epoch < arc.First || epoch > observedUntil ? SampleFlags.Predicted : SampleFlags.None);
        }

        return new Track(arc.Satellite.Prn, samples);
    }

    private static void Write(string path, FitResult fit, string type, double stepSeconds, Track[] pieces)
    {
        // Where a PRN passed from one satellite to another, each has its own epochs under it.
        Track[] tracks =
        [
            .. pieces
                .Where(piece => piece.Samples.Length > 0)
                .GroupBy(piece => piece.Prn)
                .Select(own =>
                    own.Count() == 1
                        ? own.First()
                        : new Track(
                            own.Key,
                            [.. own.SelectMany(piece => piece.Samples).DistinctBy(sample => sample.Epoch).OrderBy(sample => sample.Epoch)])
                ),
        ];
        if (tracks.Length == 0)
        {
            throw InputException.In(path, "would hold no position: no satellite has a fit, or --step is longer than the arc.");
        }

        ProductHeader input = fit.Arcs.Orbits.Headers[^1];
        string[] comments =
        [
            $"Heliofit {Release.Version}: dynamic orbits fitted to those of {input.Agency}",
            $"Model: {string.Join(", ", fit.Satellites.Select(one => one.Model).Distinct())}",
            "Centre of mass; no clocks. run.json has the conventions",
            .. input.IsSimulated ? [$"The input was {ProductHeader.SimulatedMark}"] : Array.Empty<string>(),
        ];
        Sp3Writer.Write(path, new(Agency, input.Frame, type, "ORBIT", input.Scale, stepSeconds, comments), tracks, fit.Data.Leaps);
    }
}
