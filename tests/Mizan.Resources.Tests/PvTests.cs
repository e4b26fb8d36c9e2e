using static System.FormattableString;

namespace Mizan.Resources.Tests;

internal sealed class PvTests
{
    private const string Pv = "type: pv, rated_kw: 1";
    private const string Given = "weather: { type: given }";
    private const string Sunny = "weather: { type: synthetic-weather, latitude: 35, ghi_kwh_m2_day: 5, temperature_c: 20 }";
    private const string Ahmed = ", derating: 1, temperature_coefficient: 0, low_light_w_m2: 120, max_output: 100%";

    private static double Irradiation(string site, string options = "", Recording? weather = null) =>
        Bench.Load(site, Pv + options, weather).Study.MetricsAt()["source.irradiation_kwh_m2"];

    [TestCase("", 800, 30, 0.86 * 0.8 * (1 - (0.004 * 30)))]
    [TestCase(", noct: 40, temperature_coefficient: -0.5%, derating: 90%", 400, 5, 0.9 * 0.4 * 1.05)]
    [TestCase(", temperature_coefficient: 0, derating: 1", 1100, 40, 1.1)]
    [TestCase(", derating: 0", 800, 30, 0)]
    [TestCase(Ahmed, 60, 30, 0.03)]
    [TestCase(Ahmed, 500, 30, 0.5)]
    [TestCase(Ahmed, 1100, 30, 1)]
    public void Output_is_as_worked_by_hand_both_steadily_and_through_a_year(string options, double irradiance, double airC, double output)
    {
        var weather = Bench.Constant((Channel.PlaneIrradiance, irradiance), (Channel.Temperature, airC));
        Assert.That(Bench.Load(Given, Pv + options, weather).Bench.KwPerKw.Distinct(), Is.EqualTo([output]).Within(1e-12));
        Assert.That(Bench.SteadyOutput(Pv + options, new() { IrradianceWM2 = irradiance, TemperatureC = airC }),
            Is.EqualTo(output).Within(1e-12));
    }

    [TestCase("EGY_Hurghada.624630_ETMY.epw", 27.15, 2283.7, 2316.37)]
    [TestCase("nsrdb_himawari_brisbane_tmy_utc.csv", 27.35, 2150.05, 2180.6)]
    [TestCase("pvgis_tmy_45N_8E.csv", 45, 1644.1, 1720.83)]
    [TestCase("tmy3_greensboro_723170TYA.csv", 36.1, 1696.45, 1743.69)]
    public void Irradiation_agrees_with_pvlib(string file, double tilt, double isotropic, double hdkr)
    {
        string site = $"weather: '{Repository.Shared("data/weather/" + file)}'";
        Assert.That(Irradiation(site, Invariant($", tilt: {tilt}, sky: isotropic")), Is.EqualTo(isotropic).Within(0.1).Percent);
        Assert.That(Irradiation(site), Is.EqualTo(hdkr).Within(0.1).Percent);
    }

    [Test]
    public void A_wall_under_an_overcast_sky_sees_half_the_sky_and_half_the_ground()
    {
        var overcast = Bench.Constant((Channel.Ghi, 100), (Channel.Dhi, 100), (Channel.Dni, 0)) with
        {
            Latitude = 50,
            Longitude = 0,
            UtcOffsetHours = 0,
        };
        Assert.That(Irradiation(Given, ", tilt: 90, albedo: 60%", overcast), Is.EqualTo(876 * (0.5 + 0.3)).Within(1e-9));
    }

    [TestCase(0.1, 0.991)]
    [TestCase(0.5, 0.65915)]
    [TestCase(0.85, 0.165)]
    public void Global_irradiance_alone_is_split_by_Erbs(double clearness, double diffuseFraction)
    {
        // One lit hour, on a wall that faces away from the sun: it gets half the diffuse light and no beam.
        const int Noon = (100 * 24) + 12;
        var sun = SunPosition.At(new DateTime(2001, 1, 1).AddHours(Noon + 0.5), 40, 0);
        var weather = Bench.Constant((Channel.Ghi, 0)) with { Latitude = 40, Longitude = 0, UtcOffsetHours = 0 };
        double ghi = weather.Channels[Channel.Ghi][Noon] = clearness * sun.ExtraterrestrialWM2 * sun.Up;
        double onWall = 1000 * Irradiation(Given, ", tilt: 90, azimuth: 0, albedo: 0, sky: isotropic", weather);
        Assert.That(onWall, Is.EqualTo(ghi * diffuseFraction / 2).Within(0.5).Percent);
    }

    [Test]
    public void Level_modules_get_the_global_irradiation() =>
        Assert.That(Irradiation(Sunny, ", tilt: 0"), Is.EqualTo(5 * 365).Within(1e-6));

    [Test]
    public void Modules_face_the_equator_unless_told_and_a_wrong_way_is_warned_of()
    {
        string south = Sunny.Replace("35", "-35", StringComparison.Ordinal);
        Assert.That(Irradiation(south), Is.EqualTo(Irradiation(south, ", tilt: 35, azimuth: 0")).And.GreaterThan(5 * 365));
        Assert.That(Bench.Load(south, Pv).Study.Warnings, Is.Empty);
        Assert.That(Bench.Load(Sunny, Pv + ", azimuth: 0").Study.Warnings, Has.One.Contains("south is 180"));
    }

    [TestCase(90, 7, 10)]
    [TestCase(180, 11, 12)]
    [TestCase(270, 13, 16)]
    public void Output_peaks_when_the_sun_faces_the_modules(int azimuth, int earliest, int latest)
    {
        double[] output = Bench.Load(Sunny, Invariant($"{Pv}, tilt: 60, azimuth: {azimuth}")).Bench.KwPerKw;
        Assert.That(Enumerable.Range(0, 24).MaxBy(hour => output.Where((_, step) => step % 24 == hour).Sum()),
            Is.InRange(earliest, latest));
    }

    [Test]
    public void A_variable_orientation_gives_the_bits_of_a_fixed_one([Values(60, 15)] int stepMinutes)
    {
        string site = Invariant($"{Sunny}, step_minutes: {stepMinutes}");
        (double Tilt, double Azimuth)[] planes = [.. Enumerable.Range(0, 11).Select(i => (9.0 * i, 90.0 + (17 * i)))];
        var results = Bench.Load(site, Pv + ", tilt: { min: 0, max: 90 }, azimuth: { min: 90, max: 270 }").Study.EvaluateAll(
            planes.Select(plane => new Dictionary<string, double> { ["source.tilt"] = plane.Tilt, ["source.azimuth"] = plane.Azimuth }));
        foreach (int i in (int[])[0, 3, 10])
        {
            var alone = Bench.Load(site, Invariant($"{Pv}, tilt: {planes[i].Tilt}, azimuth: {planes[i].Azimuth}")).Study.Evaluate();
            Assert.That(results[i].Metrics, Is.EquivalentTo(alone.Metrics));
        }
    }

    [Test]
    public void Energy_does_not_depend_on_the_step() => Assert.That(
        Bench.Load(Sunny + ", step_minutes: 15", Pv).Bench.KwPerKw.Sum() / 4,
            Is.EqualTo(Bench.Load(Sunny, Pv).Bench.KwPerKw.Sum()).Within(1e-8));

    [Test]
    public void Irradiance_on_a_plane_is_not_tilted_again()
    {
        var plane = Bench.Constant((Channel.PlaneIrradiance, 200), (Channel.Temperature, 10)) with { Latitude = 50, Longitude = 0 };
        var (_, study) = Bench.Load(Given, Pv + ", tilt: 40", plane);
        Assert.That(study.MetricsAt()["source.irradiation_kwh_m2"], Is.EqualTo(1752).Within(1e-9));
        Assert.That(study.Warnings, Has.One.Contains("no effect"));
        Assert.That(Studies.Refusal(() => Bench.Load(Given, Pv + ", tilt: { min: 0, max: 60 }", plane)), Does.Contain("source.tilt"));
    }

    [Test]
    public void What_the_weather_lacks_is_said()
    {
        var bare = Bench.Constant((Channel.Ghi, 500));
        var (bench, study) = Bench.Load(Given, Pv + ", tilt: 0", bare);
        Assert.That(bench.KwPerKw[0], Is.EqualTo(0.43).Within(1e-12));
        Assert.That(study.Warnings, Has.One.Contains("no air temperature"));
        Assert.That(Studies.Refusal(() => Bench.Load(Given, Pv, bare)), Does.Contain("site.latitude"));
        Assert.That(Studies.Refusal(() => Bench.Load(Given, Pv + ", tilt: 0, temperature_coefficient: -0.3%", bare)),
            Does.Contain("no air temperature"));
    }

    [TestCase("", 0.5)]
    [TestCase(", derating: 90%", 0.45)]
    [TestCase(", max_output: 40%", 0.4)]
    public void A_profile_is_derated_only_if_asked(string options, double output) => Assert.That(
        Bench.Load("", Pv + ", profile: { type: given }" + options, Bench.Constant((Channel.OutputPerKw, 0.5))).Bench.KwPerKw.Distinct(),
        Is.EqualTo([output]));

    [TestCase("profile: [1], tilt: 20", "source.tilt: has no effect on a profile")]
    [TestCase("profile: [1], noct: 45", "source.noct: has no effect on a profile")]
    [TestCase("temperature_coefficient: -0.4", "temperature_coefficient")]
    [TestCase("temperature_coefficient: 0.004", "temperature_coefficient")]
    [TestCase("tilt: 120", "tilt")]
    public void Nonsense_is_refused(string options, string message) =>
        Assert.That(Studies.Refusal(() => Bench.Load(Sunny, $"{Pv}, {options}")), Does.Contain(message));

    [Test]
    public void Steady_output_refuses_what_it_would_ignore() =>
        Assert.That(() => Bench.SteadyOutput(Pv + ", tilt: 20", new() { IrradianceWM2 = 500 }), Throws.TypeOf<InputException>());
}
