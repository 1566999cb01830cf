using System.CommandLine;
using Heliofit.Formats;
using Heliofit.Formats.Input;
using Heliofit.Formats.Results;
using Heliofit.Numerics.Simd;
using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class InfoCommand
{
    private static readonly Argument<string[]> Files = new("FILES")
    {
        Description = "Orbit files, model files, folders of orbits or wildcards.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static Verb Create() => new(
        "info",
        "Tell what files hold; with no file, which model data is in use and until when.",
        "heliofit info wum21921.sp3.gz finals2000A.all",
        Run,
        Files,
        [Out, .. Models, .. Printing]);

    private static void Run(Session session)
    {
        string[] arguments = session.Get(Files);
        if (arguments.Length == 0)
        {
            session.Show(
                Table.Of("Model data in use", ["Role", "From", "Extent", "Source"], session.Inputs.Data.Sources, model =>
                    [model.Role, model.Origin, model.Extent, model.Source]));
            session.Terminal.Say($"The data cache is {session.Inputs.Cache.Folder}");
            session.Terminal.Say(
                $"Heliofit {Release.Version} works on {Lanes.Widest} satellites at once, on {session.Workers.Threads} threads.");
        }

        IReadOnlyList<string> files = InputPaths.Expand(arguments);
        int unreadable = files.Count(file => !TryShow(session, file));
        session.PrintJson();
        if (session.Has(Out))
        {
            JsonFile.Write(Path.Combine(session.Folder, RunRecord.File), session.Record.ToJson());
        }

        if (unreadable > 0)
        {
            throw new InputException($"{unreadable} of {files.Count} files could not be read.");
        }
    }

    private static bool TryShow(Session session, string file)
    {
        try
        {
            List<string> warnings = [];
            session.Show(
                Table.Of(file, ["Item", "Value"], FileFacts.Of(file, session.Inputs.Data.Leaps, warnings), fact =>
                    [fact.Label, fact.Value]));
            session.Warn(warnings);
            return true;
        }
        catch (InputException fault)
        {
            session.Terminal.Fail(fault.Message);
            return false;
        }
    }
}
