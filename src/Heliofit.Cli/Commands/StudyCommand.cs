using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class StudyCommand
{
    public static Verb Create() => new(
        "study",
        "The paper from end to end: series, selection, and the sets compared by fit and by prediction.",
        "heliofit study orbits/ --out study",
        session => Run(session, session.Get(StudySteps.OrbitsOrSeries)),
        StudySteps.OrbitsOrSeries,
        [StudySteps.Arc, .. StudySteps.Choosing, .. Span, .. Physics, .. Reporting, .. Models, .. Printing])
    {
        Resumes = true,
    };

    public static void Run(Session session, IReadOnlyList<string> arguments) =>
        new StudySteps(session, arguments, takesSeries: true).Series().Select().Compare().Finish();
}
