using Heliofit.Fitting;
using Heliofit.Forces;
using Heliofit.Formats.Results;
using Heliofit.Numerics;
using Heliofit.Orbits;
using Heliofit.Prediction;
using Heliofit.Studies;
using static Heliofit.Tests.Support.Simulated;

namespace Heliofit.Tests.Studies;

public class StudyTests
{
    private const string TrueTerms = "D0 Y0 B0 DC BC BS D2C";
    private static readonly OrbitProduct[] Days =
        Products(Exact(40, "D0=-120 Y0=0.3 B0=-1 DC=1.5 BC=2 BS=1 D2C=3") with { NoiseMetres = 0.004, JumpMetres = 0.01 });

    private static readonly Campaign Whole = CampaignOf(Days);
    private static readonly Series Fitted = SeriesRun.Fit(Whole);

    [Fact]
    public void Selection_recovers_the_true_terms_and_drops_the_others()
    {
        ClassSelection[] selections = Select(Whole, Fitted);
        Assert.Equal(3, selections.Length);
        Assert.All(selections, one => Assert.Equal(TrueTerms, string.Join(' ', one.Recommended.Terms)));
        Assert.Equal(TrueTerms, string.Join(' ', selections.Single(one => one.Class == "MEO-CAST").ByRule.Terms));
        Assert.Equal(selections[0].Recommended.Terms, EcomModel.Parse(selections[0].Recommended.ModelName).Terms);
    }

    [Fact]
    public void With_too_few_days_selection_says_so_and_keeps_all()
    {
        Campaign few = CampaignOf(Days[..4]);
        Assert.All(Select(few, SeriesRun.Fit(few)), one =>
            Assert.Equal(
                ("ecomc", 3, true),
                (one.Recommended.ModelName, one.ScoredDays, one.Verdict.StartsWith("Too few", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("ecomc")]
    [InlineData("ecomc-8")]
    [InlineData("D0 Y0 B0 YS D4S")]
    public void A_subsets_scores_are_those_of_really_fitting_and_predicting_it(string model)
    {
        Campaign campaign = CampaignOf(Days[..2], new() { Satellites = "C19" });
        SubsetSearch search = new Trials(campaign, SeriesRun.Fit(campaign), 1, 3).Run("", day => new SubsetSearch(day.Trials[0]))[0];
        Forecast direct = OrbitPredictor.Predict(
            Simulated.Orbits(Days[0]), Data, 1, new() { Model = model, Satellites = "C19" }, null, TestContext.Current.CancellationToken);
        int subset = SubsetSearch.Of(EcomModel.Parse(model).Terms);
        Assert.Equal(direct.Fit.Satellites[0].Rms.Total, search.FitRms[subset], 1e-5);

        // The search scores every second epoch.
        Assert.Equal(1, search.PredictionRms[subset] / direct.Score(Simulated.Orbits(Days[1]))[0].OnDay.Rms.Total, 0.03);
    }

    [Fact]
    public void Statistics_are_those_of_the_series()
    {
        TermStatistics[] rows = TermStatistics.Of(Fitted, Simulated.Workers);
        TermStatistics bc = rows.Single(row => row is { Svn: "C201", Term: "BC" });
        double[] values = [.. Fitted.Fits.Where(fit => fit.Prn == "C19").Select(fit => fit["BC"].Value)];
        Assert.Equal((3 + 27) * 13, rows.Length);
        Assert.Equal(2, bc.Absolute.Mean, 0.05);
        Assert.Equal(Math.Sqrt(values.Sum(value => Math.Pow(value - values.Average(), 2)) / 39), bc.Absolute.Std, 1e-12);
        Assert.Equal(1, bc.Absolute.RobustStd / bc.Absolute.Std, 0.4);
        Assert.Equal(bc.Absolute.Mean / 129.58, bc.Dimensionless.Mean, 1e-5);
        Assert.Equal(
            Days.Average(day => Fit(Simulated.Orbits(day), new() { Satellites = "C19" }).Satellites[0].Correlation("BC", "D0")),
            bc.Correlations["D0"],
            1e-9);
    }

    [Fact]
    public void A_slope_against_beta_is_per_degree() => Assert.Equal(0.5, Spread.Of([1, 6, 11], [10, 20, 30]).BetaSlope, 1e-12);

    [Fact]
    public void Order_overlaps_and_mixed_sampling_do_not_change_a_series()
    {
        OrbitProduct twoDays = Product([
            .. Days[1].Tracks.Zip(Days[2].Tracks, (first, second) => first with { Samples = [.. first.Samples, .. second.Samples] }),
        ]);
        OrbitProduct coarse = Product(
            [.. Days[4].Tracks.Select(track => track with { Samples = [.. track.Samples.Where((_, i) => i % 2 == 0)] })],
            1800);
        Series series = SeriesRun.Fit(
            CampaignOf([
                coarse,
                Days[2],
                twoDays,
                Days[0],
                Days[0] with
                {
                    Header = Days[0].Header with { Agency = "TWO", Source = "other" },
                },
            ]));
        Assert.Equal(Fitted.Fits.Take(3 * 27).Select(fit => fit.State), series.Fits.Take(3 * 27).Select(fit => fit.State));
        Assert.Equal(Enumerable.Repeat(48, 27), series.Fits.Skip(3 * 27).Select(fit => fit.Epochs));
        Assert.Equal(["Duplicate day", "Mixed centres"], series.Warnings.Select(warning => warning[..13]));
    }

    [Fact]
    public void Longer_arcs_join_the_days() =>
        Assert.Equal(
            [(0, 288), (3, 192)],
            SeriesRun
                .Fit(CampaignOf(Days[..5], new() { Satellites = "C19" }, 3 * 86400))
                .Fits.Select(fit => ((int)(fit.Start.Mjd - Start.Mjd), fit.Epochs)));

    [Fact]
    public void An_interrupted_series_goes_on_to_the_same_result()
    {
        using var scratch = new Scratch();
        using var stop = new CancellationTokenSource();
        Campaign stopped = Whole with { Workers = new(1, stop.Token), Progress = (_, _) => stop.Cancel() };
        Assert.Throws<OperationCanceledException>(() => SeriesRun.Fit(stopped, new SeriesJournal(scratch.Folder, "run")));
        Assert.Null(new SeriesJournal(scratch.Folder, "another run").Load(0));

        var journal = new SeriesJournal(scratch.Folder, "run");
        Series resumed = SeriesRun.Fit(Whole, journal);
        Assert.Equal(32 * 27, journal.Resumed);
        Assert.Equal(Cells(Fitted), Cells(resumed));

        string block = Directory.GetFiles(journal.Folder)[0];
        File.WriteAllBytes(block, File.ReadAllBytes(block)[..5000]);
        Assert.Equal(Cells(Fitted), Cells(SeriesRun.Fit(Whole, new SeriesJournal(scratch.Folder, "run"))));
    }

    [Fact]
    public void Shards_together_are_the_whole() =>
        Assert.Equal(
            Cells(Fitted),
            Cells(
                Series.Join([
                    .. Enumerable
                        .Range(1, 3)
                        .Select(i => SeriesRun.Fit(Whole with { Schedule = ArcSchedule.Of(Whole.Archive, 86400, new(i, 3)) })),
                ])));

    [Fact]
    public void The_comparison_scores_the_horizons_that_have_a_truth()
    {
        Campaign campaign = CampaignOf(Days[..9], new() { Satellites = "C19" });
        Comparison comparison = ComparisonRun.Compare(campaign, SeriesRun.Fit(campaign), []);
        double Along(int start) =>
            OrbitPredictor
                .Predict(
                    Simulated.Orbits(Days[start]),
                    Data,
                    7,
                    new() { Model = "paper", Satellites = "C19" },
                    null,
                    TestContext.Current.CancellationToken)
                .Score(Simulated.Orbits(Days[..9]))[^1]
                .Span.Rms.Along;
        SetPrediction week = comparison.Predictions.Single(row => row is { Model: "paper", Days: 7, IsSpan: true });
        Assert.Equal([15], comparison.MissingHorizons);
        Assert.Equal(2, week.Starts);
        Assert.Equal((Along(0) + Along(1)) / 2, week.Rms.Along, 1e-3);
        Assert.Equal(
            ["ecomc", "ecomc-8"],
            comparison.Fits.Where(row => row.Rms.Total < 0.01 && row.Model != "ecomc-9").Select(row => row.Model));
    }

    [Fact]
    public void A_simulation_is_seeded_and_has_the_flaws_that_were_asked_for()
    {
        var options = new SimulationOptions(Start, 2) { GapChance = 0.2, Manoeuvres = 1 };
        static Vec3[] Positions(SimulationOptions options) =>
            [.. Products(options).SelectMany(day => day.Tracks).SelectMany(track => track.Samples).Select(one => one.Position)];
        Assert.Equal(Positions(options), Positions(options));
        Assert.NotEqual(Positions(options)[0], Positions(options with { Seed = 2 })[0]);
        Assert.InRange(Positions(options).Length, 0.75 * 2 * 27 * 96, 2 * 27 * 96 - 1);
        Assert.InRange(Fitted.Fits.Average(fit => fit.Rms.Radial), 0.0035, 0.0042);
    }

    private static Campaign CampaignOf(OrbitProduct[] days, FitOptions options = null, double arcSeconds = 86400) =>
        new(Archive(days), ArcSchedule.Of(Archive(days), arcSeconds, Shard.Whole), Data, options ?? new(), new(2));

    private static ClassSelection[] Select(Campaign campaign, Series series) =>
        SelectionRun.Select(campaign, series, TermStatistics.Of(series, campaign.Workers), new());

    private static string[] Cells(Series series) =>
        [
            .. FitTables
                .Fits("", series.Fits)
                .Rows.Concat(StudyTables.Statistics(TermStatistics.Of(series, new(2))).Rows)
                .SelectMany(row => row)
                .Select(cell => cell.Text),
        ];
}
