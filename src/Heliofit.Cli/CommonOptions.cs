using System.CommandLine;
using Heliofit.Earth;
using Heliofit.Fitting;
using Heliofit.Forces;
using Heliofit.Formats;
using Heliofit.Formats.Results;
using Heliofit.Satellites;

namespace Heliofit.Cli;

/// <summary>The options that several commands share.</summary>
internal static class CommonOptions
{
    public static Argument<string[]> OrbitPaths { get; } =
        new("ORBITS") { Description = "SP3 files, folders or wildcards.", Arity = ArgumentArity.OneOrMore };

    public static Option<string> Out { get; } = Values.Parsed(
        "--out", "DIR", "Where results go.", text => text.Length > 0 ? text : throw new InputException("it is empty."), "heliofit-out");

    public static Option<int> Threads { get; } = Values.Count("--threads", "The most threads. Default: all.", 1, 4096, null);

    public static Option<bool> Json { get; } = new("--json") { Description = "Print the run and its tables as JSON." };

    public static Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Print only warnings and errors." };

    public static Option<bool> Report { get; } = new("--report") { Description = "Draw report.html." };

    public static Option<bool> NoReport { get; } = new("--no-report") { Description = "Draw no report." };

    public static Option<string?> Sat { get; } =
        Values.Parsed<string?>(
            "--sat",
            "LIST",
            "bds3 (the default, or all where there is none), all, a system letter, a class, C19,C38 or C19-C30.",
            text => SatelliteSelection.Parse(text).Text);

    public static Option<Date?> From { get; } =
        Values.Parsed("--from", "DATE", "The first day used: 2022-04-17, 2022-107 or an MJD.", Values.ToDate);

    public static Option<Date?> To { get; } = Values.Parsed("--to", "DATE", "The last day used.", Values.ToDate);

    public static Option<double> Step { get; } =
        Values.Number("--step", "SECONDS", "The interval of orbit.sp3.", 1, 86400, OrbitOutput.DefaultStepSeconds);

    public static Option<string> Model { get; } = ModelOption(EcomModel.Ecomc.Name);

    public static Option<Apriori> Apriori { get; } =
        Values.Choice(
            "--apriori",
            "What the box-wing does.",
            "constant",
            ("constant", Forces.Apriori.Constant),
            ("scale", Forces.Apriori.Scale),
            ("boxwing", Forces.Apriori.BoxWing));

    public static Option<ShadowMode> Shadow { get; } = Values.Choice(
        "--shadow", "Which terms the shadow dims.", "all", ("all", ShadowMode.All), ("d", ShadowMode.D), ("d0", ShadowMode.D0));

    public static Option<ExtraForces> Extras { get; } =
        Values.Parsed("--forces", "LIST", "Physics to add to a named model: attitude, albedo, antenna, thermal, all.", ToForces, "none");

    public static Option<FrameMode> Frame { get; } =
        Values.Choice(
            "--frame",
            "Take Earth orientation as given (the default where it is known), or adjust it.",
            null,
            ("given", FrameMode.Given),
            ("adjust", FrameMode.Adjust));

    public static Option<string[]> Eop { get; } =
        new("--eop") { Description = "Earth orientation: finals2000A, C04 or IGS ERP. May repeat.", HelpName = "FILE" };

    public static Option<string?> Gravity { get; } = Values.File("--gravity", "A gravity field in ICGEM format.");

    public static Option<int> Degree { get; } =
        Values.Count("--degree", "The gravity field's degree.", 2, GravityField.MaxDegree, GravityField.DefaultDegree);

    public static Option<string?> OceanTides { get; } = Values.File("--ocean-tides", "Ocean tides in the IERS format.");

    public static Option<string?> Ephemeris { get; } = Values.File("--ephemeris", "A JPL ephemeris, SPK or binary.");

    public static Option<string?> Metadata { get; } = Values.File("--metadata", "The IGS satellite metadata.");

    public static Option<string?> LeapSeconds { get; } = Values.File("--leap-seconds", "A list of leap seconds.");

    public static Option<string?> CalibrationPath { get; } = Values.File("--calibration", "A calibration.json from 'calibrate'.");

    public static Option<SubdailyModel> Subdaily { get; } =
        Values.Choice(
            "--subdaily",
            "The sub-daily pole and UT1.",
            "desai-sibois",
            ("desai-sibois", SubdailyModel.DesaiSibois),
            ("iers2010", SubdailyModel.Iers2010));

    public static Option[] Printing => [Threads, Json, Quiet];

    public static Option[] Span => [Out, Sat, From, To];

    public static Option[] Reporting => [Report, NoReport];

    public static Option[] Physics => [Apriori, Shadow, Extras, Frame];

    public static Option[] Models => [Eop, Gravity, Degree, OceanTides, Ephemeris, Metadata, LeapSeconds, CalibrationPath, Subdaily];

    public static Option<string[]> Truth(bool required) => new("--truth")
    {
        Description = "The true orbits: SP3 files, folders or wildcards.",
        HelpName = "ORBITS",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
        Required = required,
    };

    public static Option<string> ModelOption(string usual) =>
        Values.Parsed(
            "--model",
            "NAME",
            $"{(NamedModel.IsAuto(usual) ? "auto, " : "")}{string.Join(", ", EcomModel.Named.Select(model => model.Name))}, paper, "
                + "ecom2-d6b3 and the like, or terms: D0,Y0,B0,BC.",
            text =>
                NamedModel.IsAuto(usual) && NamedModel.IsAuto(text) ? NamedModel.Auto
                : NamedModel.Sets(text) is var (meo, others) && meo == others ? meo.Name
                : NamedModel.Paper,
            usual);

    private static ExtraForces ToForces(string text)
    {
        (string, ExtraForces)[] choices = [.. Enum.GetValues<ExtraForces>().Select(force => (force.ToString().ToLowerInvariant(), force))];
        return text.Split(',', StringSplitOptions.TrimEntries)
            .Aggregate(ExtraForces.None, (sum, word) => sum | Values.Choose(word, choices));
    }
}
