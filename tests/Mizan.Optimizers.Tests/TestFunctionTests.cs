namespace Mizan.Optimizers.Tests;

public sealed class TestFunctionTests
{
    [TestCase("sphere", new[] { 1, -2.0 }, 5)]
    // 0.25 + 10 + 10, and 1 − 10 + 10.
    [TestCase("rastrigin", new[] { 0.5, 1 }, 21.25)]
    // 100 (3 − 4)² + 1, and 100 (0 − 9)² + 4.
    [TestCase("rosenbrock", new[] { 2, 3, 0.0 }, 8205)]
    // 20 (1 − e^−0.2): the cosines are 1.
    [TestCase("ackley", new[] { 1, -1.0 }, 3.6253849384)]
    // 3π²/4000 + 1 − cos π cos π.
    [TestCase("griewank", new[] { Math.PI, Math.PI * 1.4142135623730951 }, 0.0074022033)]
    // 2 × 418.9828872724 − 4 sin 2 + 9 sin 3.
    [TestCase("schwefel", new[] { 4, -9.0 }, 835.5986649101)]
    [TestCase("sphere, shift: 40%", new[] { 0, 0, 10.0 }, 1600 + 1600 + 900)]
    public void Values_are_those_of_the_formulas(string function, double[] x, double value) =>
        Assert.That(At(function, x)["value"], Is.EqualTo(value).Within(1e-9));

    [TestCase("sphere", 40, -40)]
    [TestCase("rastrigin", 2.048, -2.048)]
    [TestCase("rosenbrock", 13, -11)]
    [TestCase("ackley", 13.1072, -13.1072)]
    [TestCase("griewank", 240, -240)]
    // 420.97 + 200 leaves the box, and comes in on the other side.
    [TestCase("schwefel", -379.031253640018, 220.968746359982)]
    public void The_optimum_is_where_the_shift_puts_it_rotated_or_not(string function, double odd, double even)
    {
        foreach (string rotate in new[] { "false", "true" })
            Assert.That(At($"{function}, shift: 0.4, rotate: {rotate}", odd, even, odd)["value"], Is.InRange(0, 1e-10));
    }

    [Test]
    public void A_rotation_keeps_lengths_and_depends_on_its_seed()
    {
        double[] x = [1.5, -2, 0.25, 4, 3];
        Assert.That(At("sphere, rotate: true", x)["value"], Is.EqualTo(x.Sum(each => each * each)).Within(1e-12));
        string[] turns = ["rotate: false", "rotate: true", "rotate: true, rotation_seed: 2"];
        Assert.That(turns.Select(turn => At($"rastrigin, {turn}", x)["value"]), Is.Unique);
    }

    /// <summary>g = 1 + 9 × 1/3 = 4, and sin(2.5π) = 1.</summary>
    [TestCase("zdt1", 4 - 1)]
    [TestCase("zdt2", 4 - (0.0625 / 4))]
    [TestCase("zdt3", 4 - 1 - 0.25)]
    public void ZDT_problems_follow_their_formulas(string function, double f2)
    {
        var metrics = At(function, 0.25, 0, 1, 0);
        Assert.That(new[] { metrics["f1"], metrics["f2"] }, Is.EqualTo(new[] { 0.25, f2 }).Within(1e-12));
    }

    [Test]
    public void DTLZ2_puts_its_angles_on_a_sphere()
    {
        // 30° and 60°, at a radius of 1 + 0.5².
        Assert.That(At("dtlz2", 1 / 3.0, 2 / 3.0, 1, 0.5).Values,
            Is.EqualTo(new[] { 1.25 * Math.Sqrt(3) / 4, 1.25 * 0.75, 1.25 * 0.5 }).Within(1e-12));
        Assert.That(At("dtlz2, objectives: 2", 1 / 3.0, 0.5).Values, Is.EqualTo(new[] { Math.Sqrt(3) / 2, 0.5 }).Within(1e-12));
    }

    [Test]
    public async Task The_constrained_problems_have_the_optima_that_they_state()
    {
        // Where the two circles cross; and where 13 sixteenths are just enough for the radius, and the length for the volume.
        double x2 = 5 - Math.Sqrt(100 - (9.095 * 9.095)), radius = 0.8125 / 0.0193;
        double length = (1_296_000 / (Math.PI * radius * radius)) - (4 * radius / 3);
        double[] optima = [At("g06", 14.095, x2)["value"], At("pressure-vessel", 0.8125, 0.4375, radius, length)["value"]];
        Assert.That(optima, Is.EqualTo(new[] { -6961.81388, 6059.71434 }).Within(1e-5));

        var result = await Studies.Load("""
            system: { type: test-function, function: g06 }
            minimize: value
            runs: 4
            sweep: { system.function: [g06, pressure-vessel] }
            """).RunAsync();
        Assert.That(result.Cases.Select(each => each.Objectives[0].LowerBound), Is.EqualTo(optima).Within(1e-8));
        Assert.That(result.Cases.Select(each => each.Best?.Objectives[0]), Is.EqualTo(optima).Within(1e-4).Percent);
    }

    [TestCase("g06, dimension: 10", "whatever the dimension")]
    [TestCase("zdt1, shift: 0.4", "neither shifted nor rotated")]
    [TestCase("sphere, rotation_seed: 2", "without rotate")]
    [TestCase("sphere, objectives: 2", "Only dtlz2")]
    public void An_option_that_does_not_apply_is_warned_of(string function, string warning) =>
        Assert.That(Load(function).Warnings, Has.One.Contains(warning));

    [TestCase("rosenbrock, dimension: 1", "at least 2")]
    [TestCase("dtlz2, dimension: 4, objectives: 5", "at least 5")]
    [TestCase("sphere, shift: 100%", "at most 0.9")]
    [TestCase("rastrign", "rastrigin")]
    public void Nonsense_is_refused(string function, string cause) =>
        Assert.That(Studies.Refusal(() => Load(function)), Does.Contain(cause));

    [TestCase("minimize={ value: 0 }", "every weight is zero")]
    [TestCase("subject_to=['5 >= value']", "must begin with its metric")]
    [TestCase("subject_to=['0 <= value <= 5']", "write a range as two limits")]
    public void A_goal_that_says_nothing_or_reads_backwards_is_refused(string setting, string cause) => Assert.That(
        Studies.Refusal(() => Studies.Load("system: { type: test-function, function: sphere }", setting)), Does.Contain(cause));

    private static Study Load(string function) => Studies.Load($"system: {{ type: test-function, function: {function} }}");

    private static IReadOnlyDictionary<string, double> At(string function, params double[] x) =>
        Load($"{function}, dimension: {x.Length}").MetricsAt([.. x.Select((value, d) => ($"x{d + 1}", value))]);
}
