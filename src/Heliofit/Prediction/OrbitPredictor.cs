using Heliofit.Fitting;
using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Propagation;
using Heliofit.Satellites;

namespace Heliofit.Prediction;

/// <summary>Predicts orbits from precise ones.</summary>
public static class OrbitPredictor
{
    /// <summary>Fits each satellite, and predicts it. One bad satellite does not cost the others their orbits.</summary>
    /// <param name="orbits">The observations.</param>
    /// <param name="data">The models and tables.</param>
    /// <param name="days">How far past the orbits' end; where negative, how far before their start.</param>
    /// <param name="options">The choices; null for the defaults.</param>
    /// <param name="progress">Told the fraction that is done, from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">An option is wrong, no satellite is selected, or a model does not cover the dates.</exception>
    public static Forecast Predict(
        OrbitSet orbits,
        ReferenceData data,
        double days,
        FitOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(orbits);
        ArgumentNullException.ThrowIfNull(data);
        options ??= new();
        Horizon horizon = Horizon.Of(orbits, days);
        Workers workers = options.Workers(cancellation);
        var selection = SatelliteSelection.For(options.Satellites, orbits.Headers);
        var fitter = new ArcFitter(data, selection, options.Frame, workers) { End = horizon.Side, Progress = progress };
        FittedArcs arcs = fitter.FitSelected(orbits, new NamedModel(options, data).For);
        Solution[] ok = Array.FindAll(arcs.Solutions, s => s.IsOk);
        DynamicOrbit[] fitted = [.. ok.Select(s => s.Orbit)];
        Trajectory[] ahead = Trajectory.Integrate(fitted, horizon.Limit, arcs.Tables, workers);
        Trajectory[] overArc = days > 0 ? ahead : Trajectory.Integrate(fitted, orbits.End, arcs.Tables, workers);
        return new(new FitResult(arcs, selection, data), horizon, [.. ok.Select((s, i) => new PredictedOrbit(s, horizon, overArc[i], ahead[i], []))], data, workers);
    }
}
