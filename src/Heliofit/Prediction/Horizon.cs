using Heliofit.Fitting;
using Heliofit.Orbits;
using Heliofit.Time;

namespace Heliofit.Prediction;

/// <summary>The predicted span: some days from an arc's end on, or, where they are negative, before its start.</summary>
internal sealed record Horizon(Epoch Origin, double Days)
{
    public ArcEnd Side => Days < 0 ? ArcEnd.First : ArcEnd.Last;

    public Epoch Limit => Origin.AddDays(Days);

    public Epoch Earliest => Epoch.Min(Origin, Limit);

    public Epoch Latest => Epoch.Max(Origin, Limit);

    /// <summary>1, 2, ... or -1, -2, ...</summary>
    public IEnumerable<int> DayNumbers => Enumerable.Range(1, (int)Math.Ceiling(Math.Abs(Days))).Select(day => day * Math.Sign(Days));

    public static Horizon Of(OrbitSet orbits, double days) => Math.Abs(days) is > 0 and <= Limits.MaxDaysPredicted
        ? new(days < 0 ? orbits.Start : orbits.End, days)
        : throw new InputException(FormattableString.Invariant(
            $"{days} days cannot be predicted. Give a number other than zero, up to the limit of {Limits.MaxDaysPredicted} either way."));

    /// <summary>A day's first epoch, and the first one after it.</summary>
    public (Epoch From, Epoch To) Day(int number) => number > 0
        ? (Origin.AddDays(number - 1), Origin.AddDays(Math.Min(number, Days)))
        : (Origin.AddDays(Math.Max(number, Days)), Origin.AddDays(number + 1));
}
