using Heliofit.Studies;
using Heliofit.Time;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class DemoCommand
{
    /// <summary>Long enough for beta to sweep through an eclipse season, and within the built-in Earth orientation.</summary>
    private static readonly SimulationOptions Constellation = new(Epoch.FromYearDay(2021, 1), Days: 45)
    {
        GapChance = 0.005,
        Manoeuvres = 1,
    };

    public static Verb Create() =>
        new(
            "demo",
            "The whole study on a simulated BeiDou-3 constellation. It needs no file.",
            "heliofit demo",
            Run,
            null,
            [Out, .. Reporting, .. Printing]);

    private static void Run(Job job)
    {
        job.Terminal.Say($"Simulating {Constellation.Days} days of a BeiDou-3 constellation. The data is SIMULATED.\n");
        List<string> files = SimulateCommand.Write(job, Path.Combine(job.Folder, "simulated"), Constellation);
        StudyCommand.Run(job, files);
    }
}
