using CsCheck;
using Heliofit.Time;

namespace Heliofit.Tests.Time;

public class TimeTests
{
    private static readonly LeapSeconds Leaps = new("test", [new(56109, 35), new(57204, 36), new(57754, 37)], null);

    [Theory]
    [InlineData("Gps", 0)]
    [InlineData("Galileo", 0)]
    [InlineData("Qzss", 0)]
    [InlineData("BeiDou", 14)]
    [InlineData("Utc", 18)]
    [InlineData("Glonass", 18)]
    [InlineData("Tai", -19)]
    [InlineData("Tt", -51.184)]
    public void Each_scale_has_its_published_offset_from_gps_time(string scale, double seconds)
    {
        var noon = new DateTime(2022, 1, 10, 12, 0, 0);
        Assert.Equal(seconds, Leaps.ToEpoch(noon, 0, Enum.Parse<TimeScale>(scale)) - Epoch.FromGpsTime(noon), 1e-9);
    }

    [Fact]
    public void The_last_minute_of_2016_has_61_seconds()
    {
        var minute = new DateTime(2016, 12, 31, 23, 59, 0);
        Epoch leap = Leaps.ToEpoch(minute, 60.5, TimeScale.Utc);
        Assert.Equal(0.5, Leaps.ToEpoch(minute.AddMinutes(1), 0, TimeScale.Utc) - leap);
        Assert.Equal((minute, 60.5), Leaps.ToReading(leap, TimeScale.Utc));
    }

    [Fact]
    public void Readings_convert_back_in_every_scale_around_a_leap_second() =>
        Gen.Select(Gen.Long[-200_000, 200_000], Gen.Enum<TimeScale>()).Sample(
            (milliseconds, scale) =>
            {
                Epoch epoch = Epoch.FromMjd(57754).AddSeconds(milliseconds / 1e3);
                (DateTime minute, double seconds) = Leaps.ToReading(epoch, scale);
                return seconds is >= 0 and < 61 && Leaps.ToEpoch(minute, seconds, scale) == epoch;
            },
            seed: "0N0XIzNsQ0O2",
            iter: 2000);

    [Fact]
    public void Dates_before_2000_round_down_to_their_own_midnight()
    {
        Epoch epoch = Epoch.FromGpsTime(new DateTime(1997, 1, 9, 13, 0, 0));
        Assert.Equal(50457, epoch.StartOfDay.Mjd);
        Assert.Equal("1997-009", epoch.YearDay);
        Assert.Equal("1997-01-09T13:00:00", epoch.ToString());
    }
}
