using static System.FormattableString;

namespace Mizan.Resources.Tests;

internal sealed class SyntheticWeatherTests
{
    private const string Place = "latitude: 30, longitude: 31, ghi_kwh_m2_day: 4.5, temperature_c: 20, wind_m_s: 6";

    private static Recording Make(string options) => Maker.Read($"type: synthetic-weather, {options}", null);

    private static double[] Series(Channel channel, string options = "") => Make(Place + options).Channels[channel];

    private static double[] MonthlyMeans(double[] hours) =>
        [.. hours.Index().GroupBy(hour => new DateTime(2001, 1, 1).AddHours(hour.Index).Month)
            .Select(month => month.Average(hour => hour.Item))];

    private static double[] MeanDay(double[] hours) =>
        [.. hours.Index().GroupBy(hour => hour.Index % 24).Select(each => each.Average(hour => hour.Item))];

    private static double Persistence(double[] values)
    {
        double mean = values.Average();
        return values.Zip(values.Skip(1), (a, b) => (a - mean) * (b - mean)).Sum() / values.Sum(each => (each - mean) * (each - mean));
    }

    private static double[] AboveAtmosphere(double latitude, double longitude, double utcOffset) =>
    [
        .. Enumerable.Range(0, 8760)
            .Select(hour => SunPosition.At(new DateTime(2001, 1, 1).AddHours(hour + 0.5 - utcOffset), latitude, longitude))
            .Select(sun => sun.ExtraterrestrialWM2 * Math.Max(0, sun.Up)),
    ];

    [TestCase(30, new[] { 3.2, 4, 5.3, 6.4, 7.2, 7.9, 7.7, 7.1, 6.1, 4.8, 3.6, 3 })]
    [TestCase(-34, new[] { 8.1, 7.2, 5.8, 4.2, 2.9, 2.4, 2.6, 3.4, 4.8, 6.3, 7.7, 8.2 })]
    [TestCase(70, new[] { 0.02, 0.4, 1.5, 3.2, 4.4, 4.9, 4.4, 3, 1.6, 0.6, 0.06, 0.01 })]
    public void Monthly_means_are_kept(int latitude, double[] sun)
    {
        double[] air = [-5, -3, 2, 8, 14, 19, 22, 21, 15, 9, 2, -4], wind = [7, 6.5, 6, 5, 4, 0, 3, 4, 5, 6, 7, 9];
        var year = Make(
            Invariant($"latitude: {latitude}, ghi_kwh_m2_day: {List(sun)}, temperature_c: {List(air)}, wind_m_s: {List(wind)}")).Channels;
        Assert.That(MonthlyMeans(year[Channel.Ghi]).Select(mean => mean * 24 / 1000), Is.EqualTo(sun).Within(1e-9));
        Assert.That(MonthlyMeans(year[Channel.Temperature]), Is.EqualTo(air).Within(1e-9));
        Assert.That(MonthlyMeans(year[Channel.WindSpeed]), Is.EqualTo(wind).Within(1e-9));
        Assert.That(year[Channel.Ghi].Concat(year[Channel.WindSpeed]).Min(), Is.Zero);

        static string List(double[] values) => $"[{string.Join(", ", values.Select(value => Invariant($"{value}")))}]";
    }

    [Test]
    public void The_ground_gets_no_more_than_the_top_of_the_atmosphere([Values(1, 3, 5, 6.8)] double mean, [Values(1, 2)] int seed)
    {
        double[] ghi = Make(Invariant($"latitude: 30, longitude: 40, utc_offset_hours: 2, ghi_kwh_m2_day: {mean}, seed: {seed}"))
            .Channels[Channel.Ghi];
        Assert.That(ghi.Sum() / 365_000, Is.EqualTo(mean).Within(1e-9));
        Assert.That(ghi.Zip(AboveAtmosphere(30, 40, 2), (ground, top) => ground - top).Max(), Is.LessThanOrEqualTo(0));
    }

    [TestCase("", 0.15, 0.4)]
    [TestCase(", sun_persistence: 0", -0.2, 0.1)]
    [TestCase(", sun_persistence: 0.8", 0.55, 0.85)]
    public void Dull_days_come_in_spells(string options, double least, double most)
    {
        double[] clearness =
            [.. Series(Channel.Ghi, options).Chunk(24).Zip(AboveAtmosphere(30, 31, 2).Chunk(24), (day, top) => day.Sum() / top.Sum())];
        Assert.That(Persistence(clearness), Is.InRange(least, most));
        Assert.That(new[] { clearness.Min(), clearness.Max() }, Is.EqualTo([0.1, 0.76]).Within(0.07));
    }

    [TestCase("", 0.88, 0.5227)]
    [TestCase(", wind_persistence: 0.5, weibull_shape: 3", 0.52, 0.3634)]
    public void Wind_is_persistent_and_Weibull(string options, double persistence, double variation)
    {
        double[] wind = Series(Channel.WindSpeed, options);
        Assert.That(Persistence(wind), Is.EqualTo(persistence).Within(0.04));
        Assert.That(Math.Sqrt(wind.Average(speed => (speed - 6) * (speed - 6))) / 6, Is.EqualTo(variation).Within(0.005));
    }

    [Test]
    public void Days_swing_as_asked()
    {
        double[] wind = MeanDay(Series(Channel.WindSpeed, ", wind_daily_swing: 2, wind_peak_hour: 3.5"));
        double[] air = MeanDay(Series(Channel.Temperature, ", daily_range_c: 16"));
        Assert.That(Array.IndexOf(wind, wind.Max()), Is.InRange(2, 4));
        Assert.That(wind.Max(), Is.GreaterThan(3 * wind.Min()));
        Assert.That(air[15] - air[3], Is.EqualTo(16).Within(0.3));
    }

    [Test]
    public void A_seed_gives_one_year_and_each_quantity_its_own_draw()
    {
        Assert.That(Make("wind_m_s: 6").Channels[Channel.WindSpeed], Is.EqualTo(Series(Channel.WindSpeed)));
        foreach (var channel in (Channel[])[Channel.Ghi, Channel.Temperature, Channel.WindSpeed])
            Assert.That(Series(channel, ", seed: 2"), Is.Not.EqualTo(Series(channel)));
    }

    [Test]
    public void The_site_reads_it_with_its_place_and_height()
    {
        var site = Bench.Load(
            "latitude: -20, longitude: 57, weather: { type: synthetic-weather, ghi_kwh_m2_day: 5, wind_m_s: 6, wind_height_m: 50 }",
            "type: pv, rated_kw: 1").Bench.Site;
        Assert.That(new[] { site.Sun.Latitude, site.Sun.Longitude, site.Wind.HeightM }, Is.EqualTo([-20.0, 57, 50]));
    }

    [TestCase("ghi_kwh_m2_day: 5", "'latitude' is missing")]
    [TestCase("latitude: 30", "give ghi_kwh_m2_day")]
    [TestCase("wind_m_s: [1, 2, 3]", "has 3 values")]
    [TestCase("latitude: 30, ghi_kwh_m2_day: 220", "ghi_kwh_m2_day")]
    [TestCase("latitude: 34, ghi_kwh_m2_day: [8, 7, 6, 4, 3, 2, 3, 3, 5, 6, 8, 8]", "January has 8 kWh/m² a day")]
    public void Nonsense_is_refused(string options, string message) =>
        Assert.That(Studies.Refusal(() => Make(options)), Does.Contain(message));
}
