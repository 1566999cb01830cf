using Heliofit.Earth;
using Heliofit.Numerics;
using Heliofit.Numerics.Simd;
using Heliofit.Propagation;

namespace Heliofit.Fitting;

/// <summary>Gauss-Newton least squares with equal weights, for batches of arcs. Each arc stops iterating for its own reasons alone.</summary>
internal sealed class ArcSolver(TimeTables tables, Workers workers)
{
    private const int MostIterations = 12;

    /// <summary>A correction that moves the orbit by less than this RMS is linear to a micrometre, and ends the iteration.</summary>
    private const double LinearMetres = 0.1;

    public TimeTables Tables => tables;

    public Workers Workers => workers;

    /// <summary>Each problem's solution. With knots, the equations also tell what each arc says of the Earth's orientation.</summary>
    public Solution[] Solve(IReadOnlyList<Problem> problems, OrientationKnots? knots = null)
    {
        Problem[] started = [.. problems.Select(WithStart)];
        Problem[] fit = Array.FindAll(started, problem => problem.Arc.Refusal is null);
        Solution[] solved = workers.MapBatches(
            fit,
            problem => (problem.Arc.First, problem.Hypothesis.Model),
            batch => new Job(batch, tables.Grid(batch[0].Arc.First, batch.Max(problem => problem.Arc.Last)), knots));
        int next = 0;
        return Array.ConvertAll(started, problem => problem.Arc.Refusal is { } refusal ? new Solution(problem, refusal) : solved[next++]);
    }

    public Solution Solve(Problem problem) => Solve([problem])[0];

    private Problem WithStart(Problem problem)
    {
        (Arc arc, Hypothesis hypothesis) = problem;
        if (arc.Refusal is not null || problem.Start?.State.Epoch == arc.First)
        {
            return problem;
        }

        int free = hypothesis.Stiffness is null ? hypothesis.Model.UnknownCount : Forces.ForceModel.StateCount;
        return 3 * arc.Samples.Length > free && RoughOrbit.AtFirst(arc.Samples, tables.Grid(arc.First, arc.Last)) is { } state
            ? problem with { Start = new DynamicOrbit(arc.Satellite, state, hypothesis.Model, hypothesis.Sizes) }
            : problem with { Arc = arc.Refused(FitStatus.TooFewEpochs) };
    }

    private sealed class Job(Problem[] batch, TimeGrid grid, OrientationKnots? knots) : ILaneJob<Solution[]>
    {
        private readonly DynamicOrbit[] orbits = Array.ConvertAll(batch, problem => problem.Start!);
        private readonly Solution?[] solutions = new Solution?[batch.Length];

        public Solution[] Run<T>()
            where T : unmanaged, ILanes<T>
        {
            BatchEquations<T> equations = BatchEquations<T>.OfThisThread;
            equations.Load(batch, grid, knots);
            for (int iteration = 0; iteration < MostIterations && solutions.Contains(null); iteration++)
            {
                equations.Linearise(orbits);
                double[]?[] last = [.. solutions.Select((solution, lane) => solution is null ? Advance(lane, equations.Of(lane), iteration) : null)];
                if (Array.Exists(last, correction => correction is not null))
                {
                    Finish(equations, equations.Residuals(last));
                }
            }

            return [.. solutions.Select((solution, lane) => solution ?? new Solution(batch[lane], FitStatus.Unconverged))];
        }

        /// <summary>Corrects one lane's orbit. Returns the correction if it was the last.</summary>
        private double[]? Advance(int lane, LeastSquares equations, int iteration)
        {
            int unknowns = orbits[lane].Model.UnknownCount;
            double squares = 0;
            for (int i = 0; i < unknowns; i++)
            {
                squares += equations.Row(i)[^1] * equations.Row(i)[^1];
            }

            if (!double.IsFinite(squares) || !equations.Determines(unknowns))
            {
                solutions[lane] = new(batch[lane], iteration == 0 && double.IsFinite(squares) ? FitStatus.RankDeficient : FitStatus.Unconverged);
                orbits[lane] = batch[lane].Start!;
                return null;
            }

            double[] correction = equations.Solve(unknowns);
            orbits[lane] = orbits[lane].Corrected(correction);
            if (squares > LinearMetres * LinearMetres * batch[lane].Arc.Samples.Length)
            {
                return null;
            }

            solutions[lane] = new(batch[lane], FitStatus.Ok) { Orbit = orbits[lane], Equations = equations };
            return correction;
        }

        private void Finish<T>(BatchEquations<T> equations, Vec3[]?[] residuals)
            where T : unmanaged, ILanes<T>
        {
            for (int lane = 0; lane < batch.Length; lane++)
            {
                if (residuals[lane] is { } own)
                {
                    Arc arc = batch[lane].Arc;
                    solutions[lane] = solutions[lane]! with
                    {
                        Residuals = own,
                        Rms = Statistics.Rms(own),
                        Beta = equations.Beta(lane, arc.First.AddDays(arc.Days / 2)),
                        IsEclipsed = Integrator<T>.OfThisThread.FirstEclipse(lane) <= grid.PlaceOf(arc.Last),
                    };
                }
            }
        }
    }
}
