using static Mizan.Data.Tests.Sites;

namespace Mizan.Data.Tests;

public class CalendarTests
{
    private static readonly double[] Day = [.. Enumerable.Range(1, 24).Select(hour => hour * 1.5)];

    [Test]
    public void A_leap_year_loses_29_February_and_keeps_its_weekdays()
    {
        var seen = Look("load: data", Marked(Hours(2024)), site => (Kw: site.LoadKw.ToArray(), site.Time));
        Assert.That(seen.Value.Kw, Is.EqualTo(MarksOfAYear));
        Assert.That(seen.Value.Time.StartOf(60 * 24), Is.EqualTo(new DateTime(2024, 3, 2)));
        Assert.That(seen.Notes, Does.Contain("29 February is left out"));
    }

    [Test]
    public void Exactly_365_days_are_taken_whole_even_with_29_February()
    {
        var times = Hours(2024).Take(8760).ToList();
        var seen = Look("load: data", Marked(times), site => (Kw: site.LoadKw.ToArray(), Day: site.Time.StartOf(59 * 24))).Value;
        Assert.That(seen.Kw, Is.EqualTo(times.Select(Tell)));
        Assert.That(seen.Day, Is.EqualTo(new DateTime(2024, 2, 29)));
    }

    [TestCase(2022, 8760)]
    [TestCase(2023, 8784)]
    public void A_year_from_September_is_placed_by_date(int year, int hours)
    {
        var seen = Look("load: data", Marked(Times(new(year, 9, 13), hours)), site => (Kw: site.LoadKw.ToArray(), site.Time)).Value;
        Assert.That(seen.Kw, Is.EqualTo(MarksOfAYear));
        Assert.That((seen.Time.StartOf(0).Year, seen.Time.StartOf(8759).Year), Is.EqualTo((year + 1, year)));
    }

    [TestCase("", 2022)]
    [TestCase("year: 2023", 2023)]
    public void A_longer_file_gives_its_first_complete_year_or_the_one_asked_for(string keys, int year)
    {
        string text = Lines("time,kw", Times(new(2021, 11, 1), 20_000), time => $"{time:s},{time.Year}");
        Assert.That(Load(text, keys).Value.Distinct(), Is.EqualTo(new double[] { year }));
        Assert.That(Refusal(text, "year: 2021"), Does.Contain("site.load.year").And.Contain("does not cover 2021"));
    }

    [Test]
    public void A_repeated_day_equals_that_day_written_365_times()
    {
        double[] year = [.. Enumerable.Repeat(Day, 365).SelectMany(day => day)];
        Assert.That(Load(Column(Day)).Value, Is.EqualTo(year));
        Assert.That(Load(Column(year)).Value, Is.EqualTo(year));
    }

    [Test]
    public void A_stamped_week_repeats_by_weekday()
    {
        string text = Lines("time,kw", Times(new(2024, 5, 15), 168), time => $"{time:s},{(int)time.DayOfWeek}");
        var (kw, time) = Look("load: data", text, site => (site.LoadKw.ToArray(), site.Time)).Value;
        Assert.That(kw, Is.EqualTo(Enumerable.Range(0, 8760).Select(step => (double)time.StartOf(step).DayOfWeek)));
    }

    [Test]
    public void Three_missing_hours_are_interpolated_and_four_are_refused()
    {
        var seen = Load(Marked(Hours(2023).Where((_, hour) => hour is < 100 or > 102)));
        Assert.That(seen.Value, Is.EqualTo(MarksOfAYear));
        Assert.That(seen.Notes, Does.Contain("3 missing steps"));
        Assert.That(Refusal(Marked(Hours(2023).Where((_, hour) => hour is < 100 or > 103))),
            Does.Contain("data:101:").And.Contain("4 hours"));
    }

    [Test]
    public void A_price_may_be_negative_and_is_held_through_a_gap()
    {
        string text = Lines("time,price (EUR/MWh)", Hours(2023),
            time => $"{time:s},{(time.Hour == 5 ? "" : time.Hour < 5 ? "-20" : "80")}");
        Assert.That(Series(text, Channel.Price).Value[4..7], Is.EqualTo(new[] { -0.02, -0.02, 0.08 }));
    }

    [TestCase(8000)]
    [TestCase(8761)]
    public void A_column_that_is_no_year_is_refused(int rows) =>
        Assert.That(Refusal(Column(Enumerable.Repeat(2.0, rows))), Does.Contain("are not a year"));

    [TestCase("")]
    [TestCase("time_zone: Europe/Berlin")]
    public void Summer_time_is_turned_into_standard_time(string keys)
    {
        static DateTime Wall(DateTime time) =>
            time >= new DateTime(2023, 3, 26, 2, 0, 0) && time < new DateTime(2023, 10, 29, 2, 0, 0) ? time.AddHours(1) : time;
        Assert.That(Load(Lines("time;kW", Hours(2023), time => $"{Wall(time):dd.MM.yyyy HH:mm};{Tell(time)}"), keys).Value,
            Is.EqualTo(MarksOfAYear));
    }

    [TestCase(2023)]
    [TestCase(2024)]
    public void Stamps_in_UTC_are_moved_to_the_sites_time(int year)
    {
        string text = Lines("time,kw", Hours(year), time => $"{time.AddHours(-10):s}Z,{Tell(time)}");
        Assert.That(Load(text, site: "utc_offset_hours: 10").Value, Is.EqualTo(MarksOfAYear));
        Assert.That(Load(text).Warnings, Does.Contain("site.utc_offset_hours"));
    }

    [TestCase(60)]
    [TestCase(30)]
    [TestCase(5)]
    public void Energy_is_kept_at_any_simulated_step(int minutes)
    {
        double[] kw = Load(Column(Enumerable.Range(0, 35_040).Select(row => row % 4 * 1.0)), "unit: kWh", $"step_minutes: {minutes}").Value;
        Assert.That(kw, Has.Length.EqualTo(525_600 / minutes));
        Assert.That(kw.Sum() * minutes / 60, Is.EqualTo(6 * 8760).Within(1e-6));
    }

    [Test]
    public void Stamped_at_says_which_end_is_stamped() =>
        Assert.That(Load(Marked(Hours(2023)), "stamped_at: end").Value[..2], Is.EqualTo(new double[] { 10101, 10102 }));

    [Test]
    public void Annual_kwh_comes_before_scale() =>
        Assert.That(Load(Column(Day), "annual_kwh: 1000, scale: 2").Value.Sum(), Is.EqualTo(2000).Within(1e-8));

    [Test]
    public void History_takes_a_single_day_of_weather_and_every_year_of_a_long_file()
    {
        string day = Lines("time,wind speed 30m", Times(new(2024, 6, 1), 48, 30), time => $"{time:s},{time.Hour + (time.Minute / 30)}");
        var wind = Look("weather: data, wind_scale: 2", day, site => site.ReadHistory(Channel.WindSpeed)).Value;
        Assert.That(wind.ByHour[7], Is.EqualTo(new[] { 15.0 }));
        Assert.That(wind.HeightM, Is.EqualTo(30));
        var load = Look("load: data", Marked(Hours(2023).Concat(Hours(2024))), site => site.ReadHistory(Channel.Load)).Value;
        Assert.That(load.ByHour[23], Has.Count.EqualTo(731));
    }
}
