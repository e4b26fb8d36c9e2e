namespace Mizan.Resources.Tests;

internal sealed class SyntheticLoadTests
{
    private static readonly string Flat = Day(_ => 10), Rising = Day(hour => hour);

    private static string Day(Func<int, int> kw, int steps = 24) => $"[{string.Join(", ", Enumerable.Range(0, steps).Select(kw))}]";

    private static double[] Make(string options) => Maker.Read($"type: synthetic-load, {options}", Channel.Load).Channels[Channel.Load];

    private static double Variation(IEnumerable<double> values) =>
        Math.Sqrt(values.Average(each => each * each) / Math.Pow(values.Average(), 2) - 1);

    [Test]
    public void A_day_alone_is_repeated_in_kW() =>
        Assert.That(Make($"day: {Rising}"), Is.EqualTo(Enumerable.Range(0, 8760).Select(hour => hour % 24)));

    [Test]
    public void Weekends_fall_on_the_sites_own_calendar()
    {
        var site = Bench.Load($"load: {{ type: synthetic-load, day: {Day(_ => 10, 96)}, weekend: [friday], weekend_factor: 0.5 }}",
            steady: true).Bench.Site;
        Assert.That(site.Time.StepMinutes, Is.EqualTo(15));
        Assert.That(
            site.LoadKw.ToArray(),
            Is.EqualTo(Enumerable.Range(0, 35_040).Select(step => site.Time.StartOf(step).DayOfWeek == DayOfWeek.Friday ? 5.0 : 10)));
    }

    [Test]
    public void Seasons_weekends_and_months_each_take_their_days()
    {
        double[] load = Make($"day: {Flat}, weekend_day: {Day(_ => 4)}, month_factors: [1, 1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1], "
            + $"seasons: [{{ months: [2], day: {Day(_ => 20)}, weekend_day: {Day(_ => 7)} }}, {{ months: [3], day: {Day(_ => 30)} }}]");
        // Monday 1 and Saturday 6 January, Thursday 1 and Saturday 3 February, Saturday 3 March.
        Assert.That(((int[])[0, 5, 31, 33, 61]).Select(day => load[24 * day]), Is.EqualTo([10.0, 4, 20, 7, 60]));
    }

    [Test]
    public void Noise_has_the_deviation_asked_for_and_follows_its_seed()
    {
        double[] daily = Make($"day: {Flat}, daily_noise: 10%"), stepped = Make($"day: {Flat}, step_noise: 80%");
        Assert.That(daily.Take(24).Distinct().Count(), Is.EqualTo(1));
        Assert.That(new[] { Variation(daily), Variation(stepped), stepped.Average() }, Is.EqualTo([0.1, 0.8, 10]).Within(10).Percent);
        Assert.That(stepped.Min(), Is.Positive);
        Assert.That(Make($"day: {Flat}, daily_noise: 10%"), Is.EqualTo(daily));
        Assert.That(Make($"day: {Flat}, daily_noise: 10%, seed: 2"), Is.Not.EqualTo(daily));
    }

    [TestCase("mean_kw: 50", 70)]
    [TestCase("mean_kw: 50", 400)]
    [TestCase("annual_kwh: 438000", 120)]
    public void The_energy_and_the_peak_are_both_met(string energy, int peakKw)
    {
        double[] load =
            Bench.Load($"load: {{ type: synthetic-load, day: {Rising}, step_noise: 5%, {energy}, peak_kw: {peakKw} }}", steady: true)
            .Bench.Site.LoadKw.ToArray();
        Assert.That(new[] { load.Average(), load.Max(), load[0] }, Is.EqualTo([50.0, peakKw, 0]).Within(1e-7));
    }

    [TestCase("day: [1, 2, 3]", "has 3 values")]
    [TestCase("day: FLAT, weekend_day: [1]", "weekend_day")]
    [TestCase("day: FLAT, month_factors: [1, 2]", "needs 12 values")]
    [TestCase("day: FLAT, seasons: [{ months: [1], day: FLAT }, { months: [1], day: FLAT }]", "listed twice")]
    [TestCase("day: FLAT, peak_kw: 20", "the peak can be from 10 to 10 kW")]
    [TestCase("day: FLAT, mean_kw: 5, annual_kwh: 100", "either mean_kw or annual_kwh")]
    [TestCase("day: FLAT, unit: W", "in kW")]
    public void Nonsense_is_refused(string options, string message) =>
        Assert.That(Studies.Refusal(() => Make(options.Replace("FLAT", Flat, StringComparison.Ordinal))), Does.Contain(message));
}
