using System.CommandLine;
using Heliofit.Earth;
using Heliofit.Fitting;
using Heliofit.Forces;
using Heliofit.Formats.Results;
using Heliofit.Studies;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class SimulateCommand
{
    private static readonly SimulationOptions Usual = new(default, 1);
    private static readonly Option<Date?> Start = Values
        .Parsed("--from", "DATE", "The first day: 2022-04-17, 2022-107 or an MJD.", Values.ToDate)
        .Needed();
    private static readonly Option<int> Days = Values
        .Count("--days", "How many daily files.", 1, SimulationOptions.MostDays, null)
        .Needed();
    private static readonly Option<int> Seed = Values.Count("--seed", "The same seed gives the same files.", 0, int.MaxValue, Usual.Seed);
    private static readonly Option<double> Interval = Values.Number(
        "--step",
        "SECONDS",
        "The files' interval.",
        10,
        3600,
        Usual.StepSeconds);
    private static readonly Option<double> Noise = Values.Number(
        "--noise",
        "METRES",
        "White noise in each coordinate.",
        0,
        100,
        Usual.NoiseMetres);
    private static readonly Option<double> Jumps = Values.Number(
        "--jumps",
        "METRES",
        "Each day's own smooth error.",
        0,
        100,
        Usual.JumpMetres);
    private static readonly Option<double> Gaps = Values.Number(
        "--gaps",
        "CHANCE",
        "The chance of a gap in a satellite's day.",
        0,
        1,
        Usual.GapChance);
    private static readonly Option<int> Manoeuvres = Values.Count("--manoeuvres", "How many burns the IGSO satellites make.", 0, 1000, 0);
    private static readonly Option<Dictionary<EcomTerm, double>?> Terms = Values.Parsed<Dictionary<EcomTerm, double>?>(
        "--terms", "LIST", "The true terms in nm/s2, such as D0=-120,BC=2. Without them the truth is a box-wing.", ToTerms);

    public static Verb Create() => new(
        "simulate",
        "Write daily SP3 files of a BeiDou-3 constellation from a known truth.",
        "heliofit simulate --from 2021-001 --days 30 --terms D0=-120,Y0=0.3,BC=2 --out simulated",
        Run,
        null,
        [Start, Days, Out, Terms, Seed, Interval, Noise, Jumps, Gaps, Manoeuvres, .. Models, .. Printing]);

    /// <summary>Returns the orbit files' paths.</summary>
    public static List<string> Write(Job job, string folder, SimulationOptions options)
    {
        var simulation = new Simulation(options, job.Inputs.Data);
        if (FrameChoice.WorstOrigin(simulation.Orientation, options.From, options.From.AddDays(options.Days)) > EopOrigin.Predicted)
        {
            job.Warn(["No Earth orientation table covers all of these days, so theirs is simulated too."]);
        }

        return SimulationFiles.Write(folder, simulation, job.Inputs.Data.Leaps, job.Workers, done =>
            job.Terminal.Progress("Simulating", done));
    }

    private static void Run(Job job)
    {
        var options = new SimulationOptions(job.Get(Start)!.Value.Start.StartOfDay, job.Get(Days))
        {
            Seed = job.Get(Seed),
            StepSeconds = job.Get(Interval),
            NoiseMetres = job.Get(Noise),
            JumpMetres = job.Get(Jumps),
            GapChance = job.Get(Gaps),
            Manoeuvres = job.Get(Manoeuvres),
            Terms = job.Get(Terms),
        };
        List<string> files = Write(job, job.Folder, options);
        job.Record.Details["orbit_files"] = files.Count;
        job.Record.Outputs.Add(SimulationFiles.TruthFile);
        job.Terminal.Say($"Wrote {files.Count} SP3 files of SIMULATED orbits.");
        job.Finish();
    }

    private static Dictionary<EcomTerm, double> ToTerms(string text)
    {
        Dictionary<EcomTerm, double> terms = [];
        foreach (string item in text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(text))
        {
            if (item.Split('=') is not [var name, var value] || EcomModel.Parse(name) is not { Terms: [var term] }
                || !terms.TryAdd(term, Values.ToNumber(value, -1000, 1000)))
            {
                throw new InputException($"'{item}' is not a new term with its value, such as D0=-120.");
            }
        }

        return terms;
    }
}
