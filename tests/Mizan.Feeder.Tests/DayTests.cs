namespace Mizan.Feeder.Tests;

public class DayTests
{
    private const string Units = """
        system.components={
          pv: { type: pv, bus: 8, rated_kw: 300, low_light_w_m2: 120, max_output: 1, derating: 1, temperature_coefficient: 0 },
          wind: { type: wind-turbine, bus: 12, rated_kw: 250, power_factor: 0.8,
            cut_in_m_s: 3, rated_m_s: 12, exponent: 1 } }
        """;

    private static readonly string[] Inputs = ["load_kw", "irradiance_w_m2", "wind_m_s"];
    private static readonly string[] Expectations = ["loss_kw", "voltage_deviation", "imported_kwh", "exported_kwh", "wind.energy_kwh"];

    [Test]
    public void A_day_is_a_load_flow_in_each_hour()
    {
        var flows = Enumerable.Range(0, 24).Select(hour => Flow(LoadKw(hour), SunWM2(hour), WindMS(hour))).ToList();
        var study = Day($"site.price={Feeders.Hourly(hour => hour / 100.0)}");
        var (metrics, details) = (study.MetricsAt(), study.DetailsAt());
        Assert.Multiple(() =>
        {
            Assert.That(metrics["loss_kwh"], Is.EqualTo(365 * flows.Sum(flow => flow.LossKw)).Within(1e-4));
            Assert.That(metrics["voltage_deviation"], Is.EqualTo(flows.Sum(flow => flow.Deviation)).Within(1e-8));
            Assert.That(metrics["min_voltage_pu"], Is.EqualTo(flows.Min(flow => flow.VoltagesPu.Min())).Within(1e-10));
            Assert.That(metrics["purchases"],
                Is.EqualTo(flows.Select((flow, hour) => 3.65 * hour * Math.Max(0, flow.UpstreamKw)).Sum()).Within(1e-4));
            Assert.That(metrics["imported_kwh"] + metrics["pv.energy_kwh"] + metrics["wind.energy_kwh"],
                Is.EqualTo(metrics["load_kwh"] + metrics["loss_kwh"] + metrics["exported_kwh"]).Within(1e-5));
            for (int bus = 1; bus <= 12; bus++)
                Assert.That(details.Column($"bus.{bus}.voltage_pu"),
                    Is.EqualTo(flows.Select(flow => flow.VoltagesPu[bus - 1])).Within(1e-10));
            var map = details.Charts.Single(chart => chart.Id == "voltage-by-hour").Series[0];
            Assert.That(map.Z?[(19 * 12) + 10], Is.EqualTo(flows[19].VoltagesPu[10]).Within(1e-10));
        });
    }

    [Test]
    public void The_expectation_agrees_with_Monte_Carlo_and_not_with_the_flow_at_the_mean()
    {
        const int Draws = 40_000;
        var random = new Random(1);
        var samples = Enumerable.Range(0, Draws).Select(_ =>
        {
            // The second least of four uniform numbers is beta(2, 3), with mean 0.4 and deviation 0.2.
            double sun = 1000 * new[] { random.NextDouble(), random.NextDouble(), random.NextDouble(), random.NextDouble() }.Order()
                .ElementAt(1);
            double wind = 7 * Math.Sqrt(-4 / Math.PI * Math.Log(1 - random.NextDouble()));
            double load = 350 + (60 * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble()));
            var flow = Flow(load, sun, wind);
            return new[] { flow.LossKw, 24 * flow.Deviation, 8760 * Math.Max(0, flow.UpstreamKw), 8760 * Math.Max(0, -flow.UpstreamKw),
                8760 * WindKw(wind) };
        }).ToList();

        const string Moments = """
            system.day={ load_kw: { mean: 350, std_dev: 60, segments: 24 }, irradiance_w_m2: { mean: 400, std_dev: 200, segments: 24 },
              wind_m_s: { mean: 7, segments: 36 } }
            """;
        var expected = Feeders.Twelve(Units, Moments, "system.day.probabilistic=true").MetricsAt();
        var atTheMean = Feeders.Twelve(Units, Moments).MetricsAt();
        foreach (var (i, name) in Expectations.Index())
        {
            double mean = samples.Average(each => each[i]), error = Math.Sqrt(samples.Average(each => Math.Pow(each[i] - mean, 2)) / Draws);
            Assert.That(expected[name], Is.EqualTo(mean).Within(3 * error), name);
            Assert.That(atTheMean[name], Is.Not.EqualTo(mean).Within(5 * error), name);
        }
    }

    [TestCase(0, 1e-12)]
    [TestCase(1e-4, 1e-6)]
    [TestCase(1e-2, 1e-3)]
    public void Without_variance_the_probabilistic_day_is_the_deterministic_one(double stdDev, double tolerance)
    {
        string[] spreads = [.. Inputs.Select(key => FormattableString.Invariant($"system.day.{key}.std_dev={stdDev}"))];
        var expected = Day(["system.day.probabilistic=true", .. spreads]).MetricsAt();
        foreach (var (name, value) in Day().MetricsAt())
            Assert.That(expected[name], Is.EqualTo(value).Within(100 * tolerance).Percent, name);
    }

    [Test]
    public void A_history_gives_what_its_moments_give()
    {
        // Two days, one either side of the mean, so that the deviation is their distance from it.
        using var scratch = new Scratch();
        scratch.Write("network.csv", Feeders.TwelveBusTable);
        var rows = from day in new[] { 1, 2 }
                   from hour in Enumerable.Range(0, 24)
                   let side = (2 * day) - 3
                   let sun = SunWM2(hour) * (1 + (0.1 * side))
                   select FormattableString.Invariant(
                       $"2023-01-0{day} {hour:00}:00,{LoadKw(hour) + (40 * side)},{sun},{WindMS(hour) + side}");
        scratch.Write("history.csv", string.Join('\n', rows.Prepend("time,load_kw,ghi,wind_speed_10m")));

        var fitted = Feeders.In(scratch, Units, "site={ weather: history.csv, load: { file: history.csv, column: load_kw } }",
            "system.day.probabilistic=true", "wind.hub_height_m=10");
        var given = Day("system.day.probabilistic=true", "system.day.load_kw.std_dev=40",
            $"system.day.irradiance_w_m2.std_dev={Feeders.Hourly(hour => 0.1 * SunWM2(hour))}");
        foreach (string name in Expectations)
            Assert.That(fitted.MetricsAt()[name], Is.EqualTo(given.MetricsAt()[name]).Within(1e-7).Percent, name);
    }

    [Test]
    public void A_mean_wind_that_hides_the_gusts_is_warned_of()
    {
        // A calm day and one at the rated speed give 4,380 full-load hours; their mean, 6 m/s, gives a third of 8,760.
        using var scratch = new Scratch();
        scratch.Write("network.csv", Feeders.TwelveBusTable);
        var rows = Enumerable.Range(0, 48).Select(hour => $"2023-01-0{1 + (hour / 24)} {hour % 24:00}:00,{hour / 24 * 12}");
        scratch.Write("wind.csv", string.Join('\n', rows.Prepend("time,wind_speed_10m")));
        var study = Feeders.In(scratch, Units, "site.wind=wind.csv", "wind.hub_height_m=10", "system.day.irradiance_w_m2=[500]");
        Assert.That(study.Warnings, Has.One.Contains("full-load").And.One.Contains("wind has 2,920").And.One.Contains("but 4,380"));
    }

    [Test]
    public void Modules_without_an_air_temperature_are_warned_of_only_if_it_would_count()
    {
        Assert.That(Day("pv.temperature_coefficient=null").Warnings, Has.One.Contains("pv: the day has no air temperature"));
        Assert.That(Day().Warnings, Is.Empty);
    }

    [TestCase("pv.albedo=0.5")]
    [TestCase("pv.sky=isotropic")]
    [TestCase("pv.noct=50")]
    public void What_a_module_would_ignore_here_is_refused(string setting) =>
        Assert.That(Studies.Refusal(() => Day(setting)), Does.Contain(setting.Split('=')[0]).And.Contain("remove"));

    [Test]
    public void The_defaults_that_a_resolved_manifest_spells_out_pass() => Assert.That(
        Day("pv.temperature_coefficient=-0.004", "pv.noct=45", "pv.albedo=0.2", "pv.sky=hdkr", "wind.shear_exponent=0.14285714285714285")
            .MetricsAt(),
        Is.EqualTo(Day("pv.temperature_coefficient=null").MetricsAt()));

    [TestCase(1)]
    [TestCase(2)]
    [TestCase(7)]
    public void Any_number_of_segments_keeps_the_mean(int segments)
    {
        var metrics = Feeders.Twelve(Units, "system.components.pv.low_light_w_m2=0", "system.day={ probabilistic: true, wind_m_s: [5] }",
            $"system.day.load_kw={{ mean: 350, std_dev: 60, segments: {segments} }}",
            $"system.day.irradiance_w_m2={{ mean: 100, std_dev: 250, segments: {segments} }}").MetricsAt();
        Assert.That(metrics["load_kwh"], Is.EqualTo(350 * 8760).Within(1e-5));
        Assert.That(metrics["pv.energy_kwh"], Is.EqualTo(30 * 8760).Within(1e-5));
    }

    [Test]
    public void Wind_with_a_deviation_is_Weibull()
    {
        // A deviation equal to the mean makes it exponential: the ramp yields 5 (e^−0.6 − e^−2.4)/9, less e^−5 past the cut-out.
        var metrics = Feeders.Twelve(Units,
            "system.day={ probabilistic: true, irradiance_w_m2: [0], wind_m_s: { mean: 5, std_dev: 5, segments: 1000 } }").MetricsAt();
        double share = (5 * (Math.Exp(-0.6) - Math.Exp(-2.4)) / 9) - Math.Exp(-5);
        Assert.That(metrics["wind.energy_kwh"] / 8760 / 250, Is.EqualTo(share).Within(1e-4));
    }

    [Test]
    public void The_time_outside_the_limits_is_counted()
    {
        // The voltage at the mean load is the limit, so half of all loads break it.
        double limit = new PhasorFlow(Feeders.TwelveBus, 400 / 435.0).VoltagesPu.Min();
        var study = Feeders.Twelve(
            "system.day={ probabilistic: true, load_kw: { mean: 400, std_dev: 50 } }",
                FormattableString.Invariant($"system.limits.min_voltage_pu={limit}"));
        Assert.That(study.MetricsAt()["outside_limits_fraction"], Is.EqualTo(0.5).Within(1e-12));
        Assert.That(study.DetailsAt().Warnings, Has.Some.Contains("50% of the time"));
    }

    [Test]
    public void In_a_snapshot_every_unit_makes_its_rating_and_says_so()
    {
        var study = Feeders.Twelve(Units);
        Assert.That(study.MetricsAt()["loss_kw"], Is.EqualTo(Flow(435, 1000, 12).LossKw).Within(1e-8));
        Assert.That(study.Warnings, Has.Exactly(2).Contains("makes its rated power"));
    }

    [TestCase("{ load_kw: [1, 2, 3] }", "give 24")]
    [TestCase("{ probabilistic: true }", "a day needs")]
    [TestCase("{ load_kw: { std_dev: 5 } }", "no mean load")]
    [TestCase("{ probabilistic: true, irradiance_w_m2: { mean: 500, std_dev: 500 } }", "no beta distribution")]
    [TestCase("{ probabilistic: true, wind_m_s: { mean: 5, std_dev: 20 } }", "three times the mean")]
    [TestCase("{ probabilistic: true, wind_m_s: { mean: 5, segments: 1000 }, load_kw: { mean: 400, segments: 1000 } }", "1,000,000")]
    public void A_day_that_makes_no_sense_is_refused(string day, string cause) =>
        Assert.That(Studies.Refusal(() => Feeders.Twelve($"system.day={day}")), Does.Contain(cause));

    [TestCase("{ load_kw: [0.8] }", "scale of 435")]
    [TestCase("{ load_kw: { mean: 400, std_dev: 30 } }", "not used without")]
    [TestCase("{ probabilistic: true, load_kw: [400] }", "taken as certain")]
    [TestCase("{ probabilistic: true, load_kw: { mean: 100, std_dev: 80 } }", "negative loads")]
    public void A_doubtful_day_is_warned_of(string day, string warning) =>
        Assert.That(Feeders.Twelve($"system.day={day}").Warnings, Has.Some.Contains(warning));

    private static Study Day(params string[] settings) => Feeders.Twelve(
    [
        Units, $"system.day.load_kw.mean={Feeders.Hourly(LoadKw)}", $"system.day.irradiance_w_m2.mean={Feeders.Hourly(SunWM2)}",
        $"system.day.wind_m_s.mean={Feeders.Hourly(WindMS)}", .. settings,
    ]);

    private static double LoadKw(int hour) => 220 + (9 * hour);

    private static double SunWM2(int hour) => Math.Max(0, 850 - (130 * Math.Abs(hour - 12)));

    private static double WindMS(int hour) => 1.3 + (hour * 7 % 27);

    private static double WindKw(double speedMS) => speedMS > 25 ? 0 : 250 * Math.Clamp((speedMS - 3) / 9, 0, 1);

    private static PhasorFlow Flow(double loadKw, double sunWM2, double windMS)
    {
        double pvKw = 300 * (sunWM2 < 120 ? sunWM2 * sunWM2 / 120_000 : Math.Min(1, sunWM2 / 1000));
        return new(Feeders.TwelveBus, loadKw / 435, 1, (8, pvKw), (12, PhasorFlow.Supplying(WindKw(windMS), 0.8)));
    }
}
