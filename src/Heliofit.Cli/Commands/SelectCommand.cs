using static Heliofit.Cli.CommonOptions;

namespace Heliofit.Cli.Commands;

internal static class SelectCommand
{
    public static Verb Create() => new(
        "select",
        "Choose each class's terms: by the paper's rule, and by trying all 1,024 subsets of ECOMC.",
        "heliofit select orbits/ --horizon 7",
        job => new StudySteps(job, job.Get(StudySteps.OrbitsOrSeries), takesSeries: true).Series().Select().Finish(),
        StudySteps.OrbitsOrSeries,
        [StudySteps.Arc, .. StudySteps.Choosing, .. Span, .. Physics, .. Reporting, .. Models, .. Printing])
    {
        Resumes = true,
    };
}
