using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class StudyCommand
{
    public static Verb Create() => new(
        "study",
        "The paper from end to end: series, selection, and the sets compared by fit and by prediction.",
        "heliofit study orbits/ --out study",
        job => Run(job, job.Get(StudySteps.OrbitsOrSeries)),
        StudySteps.OrbitsOrSeries,
        [StudySteps.Arc, .. StudySteps.Choosing, .. Span, .. Physics, .. Reporting, .. Models, .. Printing])
    {
        Resumes = true,
    };

    public static void Run(Job job, IReadOnlyList<string> arguments) =>
        new StudySteps(job, arguments, takesSeries: true).Series().Select().Compare().Finish();
}
