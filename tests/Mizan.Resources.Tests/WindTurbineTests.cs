namespace Mizan.Resources.Tests;

internal sealed class WindTurbineTests
{
    private const string Turbine = "type: wind-turbine, rated_kw: 10";
    private const string Speeds = Turbine + ", cut_in_m_s: 3, rated_m_s: 12";
    private const string Curve = Turbine + ", curve: { wind_m_s: [2, 3, 5, 11], power_kw: [-0.1, 0.4, 2, 11] }";
    private const string Given = "weather: { type: given }";

    private static double AtHub(string turbine, double speedMS) => Bench.SteadyOutput(turbine, new() { WindSpeedMS = speedMS });

    [TestCase(Speeds + ", exponent: 1", 6, 3 / 9.0)]
    [TestCase(Speeds + ", exponent: 2", 6, 27 / 135.0)]
    [TestCase(Speeds, 6, 189 / 1701.0)]
    [TestCase(Speeds, 2.9, 0)]
    [TestCase(Speeds + ", efficiency: 90%", 25, 0.9)]
    [TestCase(Speeds, 25.01, 0)]
    [TestCase(Speeds + ", cut_out_m_s: 16", 17, 0)]
    [TestCase(Curve, 1, 0)]
    [TestCase(Curve, 2.5, 0.02)]
    [TestCase(Curve, 8, 0.65)]
    [TestCase(Curve + ", efficiency: 50%", 20, 0.55)]
    [TestCase(Curve, 26, 0)]
    public void Output_is_as_worked_by_hand(string turbine, double speedMS, double output) =>
        Assert.That(AtHub(turbine, speedMS), Is.EqualTo(output).Within(1e-12));

    [TestCase(", hub_height_m: 256", 2, 8)]
    [TestCase(", hub_height_m: 40, shear_exponent: 0.5", 10, 8)]
    [TestCase(", hub_height_m: 40, shear_exponent: 0", 10, 4)]
    [TestCase(", hub_height_m: 50", 50, 4)]
    public void Speed_is_raised_from_the_weathers_own_height(string options, double heightM, double atHubMS)
    {
        string turbine = Speeds + ", exponent: 1" + options;
        var weather = Bench.Constant((Channel.WindSpeed, 4)) with { WindHeightM = heightM };
        Assert.That(Bench.Load(Given, turbine, weather).Bench.KwPerKw.Distinct(), Is.EqualTo([(atHubMS - 3) / 9]).Within(1e-12));
        Assert.That(Bench.SteadyOutput(turbine, new() { WindSpeedMS = 4, WindHeightM = heightM }),
            Is.EqualTo((atHubMS - 3) / 9).Within(1e-12));
    }

    [Test]
    public void The_curve_comes_before_the_averaging()
    {
        double[] gusts = [.. Enumerable.Range(0, 17_520).Select(sample => sample % 2 * 12.0)];
        var weather = new Recording("given", 30, new Dictionary<Channel, double[]> { [Channel.WindSpeed] = gusts }) { WindHeightM = 10 };
        Assert.That(Bench.Load(Given + ", step_minutes: 60", Speeds + ", hub_height_m: 10", weather).Bench.KwPerKw.Distinct(),
            Is.EqualTo([0.5]));
    }

    [TestCase("Wind Speed [m/s],Power [kW],Cp [-]\n4,1,0.2\n10,10,0.3\n")]
    [TestCase("Power coefficient;Output (W);Wind (km/h)\n0,2;1000;14,4\n0,3;10000;36\n")]
    [TestCase("wind_speed_m_s,wind_power_mw\n4,0.001\n10,0.01\n")]
    [TestCase("speed,power\n4,1\n10,10\n")]
    public void A_table_is_read_in_the_units_of_its_header(string table)
    {
        using var scratch = new Scratch();
        Assert.That(AtHub($"{Turbine}, curve: '{scratch.Write("curve.csv", table)}'", 7), Is.EqualTo(0.55).Within(1e-12));
    }

    [TestCase("speed,power\n4,1\n4,10\n", "curve.csv:3:1")]
    [TestCase("speed,power\n4,1\n5,\n6,10\n", "curve.csv:3:2")]
    [TestCase("speed,thrust\n4,1\n10,10\n", "Power [kW]")]
    [TestCase("speed,power\n4,1000\n10,10000\n", "check the rating and the curve's unit")]
    [TestCase("speed [ft/s],power [kW]\n4,1\n10,10\n", "ft/s")]
    public void A_broken_table_is_refused(string table, string message)
    {
        using var scratch = new Scratch();
        Assert.That(Studies.Refusal(() => AtHub($"{Turbine}, curve: '{scratch.Write("curve.csv", table)}'", 7)), Does.Contain(message));
    }

    /// <summary>The energies are from a separate script that reads both files, at a hub of 30 m.</summary>
    [TestCase("BergeyExcel10_8.9kW_7.csv", "8.9", 29_581.657)]
    [TestCase("Skystream3.7_2.1kW_3.7.csv", "2.1", 7_141.787)]
    [TestCase("EntegrityEW50_50kW_15.csv", "50", 124_076.186)]
    public void Measured_curves_give_their_energy_in_a_real_year(string file, string ratedKw, double energyKwh)
    {
        var study = Studies.Load($$"""
            site: { load: [0], weather: '{{Repository.Shared("data/weather/EGY_Hurghada.624630_ETMY.epw")}}' }
            system: { type: microgrid, components: { w: { type: wind-turbine, count: 2, rated_kw: {{ratedKw}}, hub_height_m: 30 } } }
            """, $"w.curve='{Repository.Shared("data/turbines/" + file)}'");
        Assert.That(study.MetricsAt()["w.energy_kwh"], Is.EqualTo(2 * energyKwh).Within(0.01));
    }

    [Test]
    public void A_curve_that_the_cut_out_cuts_short_is_noted()
    {
        const string Storm = Turbine + ", hub_height_m: 10, curve: { wind_m_s: [3, 12, 30, 31], power_kw: [0, 10, 5, 0] }";
        var weather = Bench.Constant((Channel.WindSpeed, 4));
        Assert.That(Bench.Load(Given, Storm, weather).Study.Notes, Has.One.Contains("goes on to 30 m/s"));
        Assert.That(Bench.Load(Given, Storm + ", cut_out_m_s: 30", weather).Study.Notes, Has.None.Contains("goes on to"));
    }

    [TestCase("hub_height_m: 30")]
    [TestCase("shear_exponent: 0.2")]
    public void Wind_that_is_given_at_the_hub_is_not_raised_again(string option) =>
        Assert.That(Studies.Refusal(() => Studies.Load($$"""
            system: { type: radial-feeder, network: examples/papers/data/ahmed-2021-feeder.csv, base_kv: 11, day: { wind_m_s: [7] },
              components: { w: { bus: 2, {{Speeds}}, {{option}} } } }
            """)), Does.Contain($"{option.Split(':')[0]}: has no effect"));

    [Test]
    public void A_profile_is_multiplied_by_the_efficiency() => Assert.That(
        Bench.Load("", Turbine + ", profile: { type: given }, efficiency: 90%", Bench.Constant((Channel.OutputPerKw, 0.5)))
            .Bench.KwPerKw.Distinct(),
        Is.EqualTo([0.45]));

    [TestCase(Turbine, "give cut_in_m_s and rated_m_s")]
    [TestCase(Speeds, "'hub_height_m' is missing")]
    [TestCase(Turbine + ", cut_in_m_s: 5, rated_m_s: 5", "rated_m_s: must be above")]
    [TestCase(Speeds + ", cut_out_m_s: 10", "cut_out_m_s")]
    [TestCase(Curve + ", exponent: 2", "exponent: has no effect")]
    [TestCase(Turbine + ", profile: [1], hub_height_m: 20", "hub_height_m: has no effect")]
    [TestCase(Turbine + ", curve: { wind_m_s: [3, 2], power_kw: [0, 10] }", "wind_m_s: must rise")]
    [TestCase(Turbine + ", curve: { wind_m_s: [2, 3], power_kw: [10] }", "one value for each speed")]
    [TestCase("type: wind-turbine, rated_kw: { min: 1, max: 9 }, curve: { wind_m_s: [2, 3], power_kw: [0, 9] }", "make count the range")]
    public void Nonsense_is_refused(string turbine, string message) =>
        Assert.That(Studies.Refusal(() => Bench.Load(Given, turbine, Bench.Constant((Channel.WindSpeed, 4)))), Does.Contain(message));
}
