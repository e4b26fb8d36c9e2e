namespace Mizan.Catalogue.Tests;

public class EnergyTests
{
    private const string Turbine = "kind=wind rated_kw=10 hub_height_m=10", Speeds = "cut_in_m_s=3 rated_m_s=12";
    private const string CurveFile = "system.power_curves=curves.csv", SiteWeather = "site.weather=weather.csv", NoMeans =
        "system.monthly_means=null";

    [TestCase(1, 2, 10, 1.0 / 7)]
    [TestCase(2, 1.4, 30, 1.0 / 7)]
    [TestCase(3, 3.5, 30, 0.25)]
    public void A_turbine_agrees_with_quadrature(int exponent, double shape, double hubM, double shear)
    {
        var study = Catalogues.One(
            FormattableString.Invariant($"{Turbine} {Speeds} exponent={exponent} hub_height_m={hubM} cut_out_m_s=16"),
            FormattableString.Invariant($"system.weibull_shape={shape}"), FormattableString.Invariant($"system.shear_exponent={shear}"));
        double want = YearlyKwh(shape, 6 * Math.Pow(hubM / 10, shear), speed => speed > 16 ? 0 : Rising(speed, exponent));
        Assert.That(study.OfOne("wind_kwh"), Is.EqualTo(want).Within(0.005).Percent);
    }

    [Test]
    public void A_makers_curve_is_joined_by_lines_and_held_to_the_cut_out()
    {
        using var scratch = new Scratch();
        scratch.Write("curves.csv", "product,wind_m_s,power_kw\na,12,8\na,2,-0.1\na,4,0\na,10,12\nother,1,1");
        var study = Catalogues.In(scratch, Catalogues.Table($"{Turbine} cut_out_m_s=15"), CurveFile);
        double want =
            YearlyKwh(2, 6, speed => speed switch { < 4 => 0, < 10 => 2 * (speed - 4), < 12 => 32 - (2 * speed), < 15 => 8, _ => 0 });
        Assert.That(study.OfOne("wind_kwh"), Is.EqualTo(want).Within(0.005).Percent);
        Assert.That(study.Warnings, Has.Some.Contains("no turbine of the catalogue: other"));
    }

    [TestCase("a,5,5", "one point")]
    [TestCase("a,5,5\na,5,6", "5 m/s twice")]
    [TestCase("a,5,5000\na,10,10000", "check the unit")]
    [TestCase("b,5,5\nb,10,10", "a has no power curve")]
    public void A_broken_curve_is_refused(string rows, string cause)
    {
        using var scratch = new Scratch();
        scratch.Write("curves.csv", $"product,wind_m_s,power_kw\n{rows}");
        Assert.That(Studies.Refusal(() => Catalogues.In(scratch, Catalogues.Table(Turbine), CurveFile)), Does.Contain(cause));
    }

    [Test]
    public void Hourly_wind_is_fitted_by_its_energy_pattern_factor()
    {
        // Speeds of 2 and 10 m/s in turn: the factor is 504/216.
        using var scratch = new Scratch();
        WriteYear(scratch, "wind_speed_10m", hour => hour % 2 == 0 ? "2" : "10");
        var study = Catalogues.In(scratch, Catalogues.Table($"{Turbine} {Speeds}"), SiteWeather, NoMeans);
        double want = YearlyKwh(1 + (3.69 / Math.Pow(504.0 / 216, 2)), 6, speed => speed > 25 ? 0 : Rising(speed, 3));
        Assert.That(study.OfOne("wind_kwh"), Is.EqualTo(want).Within(0.005).Percent);
    }

    [Test]
    public void A_calm_month_gives_nothing() => Assert.That(
        Catalogues.One($"{Turbine} {Speeds}", "system.monthly_means.wind_m_s=[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]").OfOne("wind_kwh"),
            Is.Zero);

    [Test]
    public void A_module_on_hourly_weather_is_summed_hour_by_hour()
    {
        // Each day: 800 W/m² in air at 30 °C (cells at 60 °C), and 400 W/m² at 10 °C (cells at 25 °C).
        using var scratch = new Scratch();
        WriteYear(scratch, "ghi,temp_air", hour => (hour % 24) switch { 12 => "800,30", 9 => "400,10", _ => "0,5" });
        var study =
            Catalogues.In(scratch, Catalogues.Table("kind=pv rated_kw=2 noct=50 temperature_coefficient=-0.004"), SiteWeather, NoMeans);
        Assert.That(study.OfOne("pv_kwh"), Is.EqualTo(2 * 365 * ((0.8 * (1 - (0.004 * 35))) + 0.4)).Within(1e-8));
    }

    [Test]
    public void A_module_on_monthly_means_follows_a_half_sine()
    {
        double peakWM2 = 5000 * Math.PI / 24;
        double daily = Enumerable.Range(0, 1200).Select(i => peakWM2 * Math.Sin(Math.PI * (i + 0.5) / 1200))
            .Sum(sun => sun / 1000 * (1 - (0.005 * (20 + (sun * 25 / 800) - 25))) / 100);
        var study =
            Catalogues.One("kind=pv rated_kw=1", "system.monthly_means.temperature_c=[20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20]");
        Assert.That(study.OfOne("pv_kwh"), Is.EqualTo(365 * daily).Within(1e-2));
    }

    [TestCase(60)]
    [TestCase(15)]
    public void The_sites_load_gives_the_energy_and_the_peak_at_any_step(int minutes)
    {
        string load = string.Join(", ", Enumerable.Range(0, 24).Select(hour => hour == 18 ? 7 : 1));
        var study = Catalogues.One("kind=inverter rated_kw=1", "system.load=null", $"site={{ load: [{load}], step_minutes: {minutes} }}");
        Assert.That(study.Evaluate(study.Choose()).Constraints.Select(each => each.Limit), Is.EqualTo([30 * 365, 7]).Within(1e-8));
    }

    private static double Rising(double speed, int exponent) =>
        10 * Math.Clamp((Math.Pow(speed, exponent) - Math.Pow(3, exponent)) / (Math.Pow(12, exponent) - Math.Pow(3, exponent)), 0, 1);

    /// <summary>Over equally likely speeds, scaled to the mean, so that no gamma function is needed.</summary>
    private static double YearlyKwh(double shape, double meanMS, Func<double, double> kwAt)
    {
        const int Count = 400_000;
        double[] speeds = [.. Enumerable.Range(0, Count).Select(i => Math.Pow(-Math.Log((i + 0.5) / Count), 1 / shape))];
        double scale = meanMS / speeds.Average();
        return 8760 * speeds.Average(speed => kwAt(speed * scale));
    }

    private static void WriteYear(Scratch scratch, string header, Func<int, string> row) =>
        scratch.Write("weather.csv", string.Join('\n', Enumerable.Range(0, 8760).Select(row).Prepend(header)));
}
