using static System.Math;

namespace Mizan.Optimizers.Tests;

/// <summary>
/// Each rule of each algorithm, worked through for the coordinate x of <see cref="Recorded.Bowl"/> with six agents and ten
/// iterations. The numbers are the seed's draws and the points evaluated before; they come from a separate implementation of the
/// generator and of the published rules, and can be checked with a calculator.
/// </summary>
public sealed class WorkedStepTests
{
    private List<double[]> points = [];

    [Test]
    public async Task DE_adds_half_a_difference_to_a_third_agent()
    {
        await RunAsync("de");
        Check(1, -10 + (0.4687805 * 20));
        Check(7, 0.50719 + (0.5 * (-6.14457 - 6.79694)));
    }

    [Test]
    public async Task L_SHADE_moves_towards_a_leader_repairs_by_halving_and_learns_F()
    {
        await RunAsync("l-shade");
        Check(7, 1.51925 + (Cauchy(0.5, 0.79021) * (1.51925 - 1.51925 + 4.78856 + 0.62439)));
        // 4.78856 + F (1.51925 − 4.78856 + 6.79694 + 6.14457) with F = 0.73353 is beyond the bound of 10.
        Check(10, (4.78856 + 10) / 2);
        // The first generation's one success had F = 0.45567.
        Check(13, 1.51925 + (Cauchy(0.45567, 0.45664) * (0.50719 - 1.51925 + 4.78856 - 0.50719)));

        static double Cauchy(double mean, double u) => mean + (0.1 * Tan(PI * (u - 0.5)));
    }

    [Test]
    public async Task TFWO_swirls_objects_draws_centres_together_and_flings_one_coordinate()
    {
        await RunAsync("tfwo");
        var (sin, cos) = SinCos(0.67870);
        Check(7, 1.51925 - ((1 + Abs(cos * sin)) * ((cos * 0.97472 * (1.51925 + 0.62439)) - (sin * 0.82361 * (0.50719 + 0.62439)))));
        Check(10, 0.50719 - (Abs(Cos(0.27007) + Sin(0.27007)) * 0.74030 * (0.50719 - 1.51925)));
        Check(16, 0.79577 * 4, coordinate: 1);
    }

    [Test]
    public async Task HHO_perches_besieges_and_dives()
    {
        await RunAsync("hho");
        // By a random hawk, and by the flock's mean.
        Check(9, 6.79694 - (0.79021 * Abs(6.79694 - (2 * 0.97472 * -0.62439))));
        Check(11, 1.51925 - 1.55451 - (0.18827 * (-10 + (0.15715 * 20))));
        // Soft with E = 0.61106, and hard with E = −0.16146.
        Check(12, 1.51925 - 4.78856 - (0.61106 * Abs((0.74965 * 1.51925) - 4.78856)));
        Check(20, 3.37793 + (0.16146 * Abs(3.37793 - 1.90280)));
        // Dives from the hawk with E = −0.553, from the mean with E = 0.29936, and a Lévy step after one that failed.
        Check(7, 1.51925 + (0.55300 * Abs((0.79038 * 1.51925) - 0.50719)));
        Check(15, 3.37793 - (0.29936 * Abs((1.07324 * 3.37793) - 0.86988)));
        Check(18, 3.60149 + (0.51960 * 0.6965745 * -0.81236 / Pow(0.64199, 2.0 / 3)));
    }

    [Test]
    public async Task WOA_follows_a_random_whale_spirals_and_encircles()
    {
        await RunAsync("woa");
        Check(7, 1.51925 + (1.32561 * Abs((0.77633 * 1.51925) + 0.62439)));
        Check(8, 1.51925 + (Abs(1.51925 - 0.50719) * Exp(-0.35211) * Cos(2 * PI * -0.35211)));
        Check(19, 2.23994 - (0.50181 * Abs((0.04170 * 2.23994) - 2.23994)));
    }

    [Test]
    public async Task SCA_steps_by_a_sine_or_a_cosine()
    {
        await RunAsync("sca");
        const double A = 2 * (1 - (2.0 / 10));
        Check(7, -0.62439 + (A * Sin(2 * PI * 0.16860) * Abs((2 * 0.27339 * 1.51925) + 0.62439)));
        Check(8, 0.50719 + (A * Cos(2 * PI * 0.36175) * Abs((2 * 0.67606 * 1.51925) - 0.50719)));
    }

    [Test]
    public async Task JSO_starts_from_a_logistic_map_moves_in_three_ways_and_wraps_around()
    {
        await RunAsync("jso");
        Check(2, -10 + (4 * 0.4687805 * (1 - 0.4687805) * 20));
        // Away from a worse agent, towards a better one, with the current, passively, and passively through the bound.
        Check(7, -0.62439 + (0.68985 * (-0.62439 - 9.92203)));
        Check(9, -9.68933 + (0.38816 * (9.92203 + 9.68933)));
        Check(10, -8.77661 + (0.82361 * (4.15555 - (3 * 0.97472 * -1.73642))));
        Check(32, 7.76944 + (0.1 * 0.80787 * 20));
        Check(8, 9.92203 + (0.1 * 0.32067 * 20) - 20);
    }

    [Test]
    public async Task EO_settles_about_a_member_of_its_pool()
    {
        await RunAsync("eo");
        Check(7, 1.51925 + ((-0.62439 - 1.51925) * 2 * (Exp(-0.72661) - 1)));
        // In the second iteration, with a generation term.
        double f = -2 * (Exp(-0.80006 * Pow(0.9, 0.1)) - 1);
        Check(13, 1.50943 + ((3.73342 - 1.50943) * f) + (0.25980 * (1.50943 - (0.80006 * 3.73342)) * f * (1 - f) / 0.80006));
    }

    [Test]
    public async Task GWO_takes_the_mean_of_three_steps_and_its_slots_lose_what_is_overwritten()
    {
        await RunAsync("gwo");
        // The second best, at 0.50719, was overwritten in the first slot; the third slot is still empty, and reads as the first.
        Check(7, (Step(1.51925, -0.66280, 0.38816) + Step(6.79694, -0.45321, 0.79021) + Step(1.51925, 0.94944, 0.82361)) / 3);

        static double Step(double leader, double a, double r) => leader - (2 * a * Abs((2 * r * leader) + 0.62439));
    }

    [Test]
    public async Task FFA_treats_the_worst_section_apart_and_then_steps_from_the_best_points()
    {
        await RunAsync("ffa");
        Check(7, -0.62439 + (0.6 * ((2 * 0.38816) - 1) * (-0.62439 - 1.51925)));
        Check(8, 0.50719 + (0.4 * 0.82361 * (0.50719 - 1.51925)));
        Check(14, 0.50719 + (0.74030 * (0.50719 - 2.07149)));
        Check(25, -0.33671 + (0.99 * (-0.33671 - 2.57177)));
    }

    [Test]
    public async Task MFFA_joins_the_local_and_the_global_step()
    {
        await RunAsync("mffa");
        Check(13, -0.62439 + (0.58316 * (-0.62439 - 6.79694)) + (0.6 * ((2 * 0.46338) - 1) * (-0.62439 - 1.51925)));
        Check(14, 0.50719 + (0.99 * (0.50719 - 1.51925)));
    }

    [Test]
    public async Task PSO_adds_inertia_and_two_pulls_up_to_a_tenth_of_the_range()
    {
        await RunAsync("pso");
        Check(9, -6.14457 + Min(0.1 * 20, 1.49618 * 0.21844 * (1.51925 + 6.14457)));
        Check(25, 4.13062 + (0.7298 * 1.51007) + (1.49618 * ((0.50710 * (2.62055 - 4.13062)) + (0.96440 * (3.08455 - 4.13062)))));
    }

    [Test]
    public async Task GA_blends_two_parents_both_ways_and_mutates()
    {
        await RunAsync("ga");
        Check(7, (0.68866 * 0.50719) + ((1 - 0.68866) * 6.79694));
        Check(8, (0.68866 * 6.79694) + ((1 - 0.68866) * 0.50719));
        Check(11, -0.62439 + (0.1 * 20 * 0.22062));
    }

    [Test]
    public async Task MOPSO_flies_towards_a_leader_and_mutates_within_a_shrinking_reach()
    {
        await RunAsync("mopso, archive_size: 8");
        Check(19, 1.16398 + (0.5 * 0.99 * 1.78837) + (0.74120 * (-0.62439 - 1.16398)) + (2 * 0.45664 * (0.50719 - 1.16398)));
        Check(25, 2.58931 + (Pow(1 - (1.0 / 9), 10) * 20 * ((2 * 0.87727) - 1)));
    }

    [Test]
    public async Task NSGA_II_crosses_and_mutates_on_both_sides_of_one_half()
    {
        await RunAsync("nsga-ii");
        Check(9, ((1.51925 + 0.50719) / 2) + (Pow(2 * 0.36719, 1.0 / 21) * (1.51925 - 0.50719) / 2));
        Check(25, ((1.51925 - 0.97496) / 2) - (Pow(2 - (2 * 0.51401), -1.0 / 21) * (1.51925 + 0.97496) / 2));
        Check(10, 0.51457 + (20 * (1 - Pow(2 - (2 * 0.53141), 1.0 / 21))));
        Check(11, 6.79694 + (20 * (Pow(2 * 0.017111, 1.0 / 21) - 1)));
    }

    [Test]
    public async Task CMA_ES_reflects_its_samples_and_draws_the_next_from_the_adapted_distribution()
    {
        await RunAsync("cma-es");
        Check(1, -10 + (20 * (2 - (0.46878 + (0.2 * 3.39789)))));
        Check(2, -10 + (20 * (0.46878 + (0.2 * -0.97037))));

        // The three best draws, with the weights and the constants for D = 2 and λ = 6.
        double[][] z = [[1.29800, 0.79213], [0.90761, -0.47894], [0.13537, -0.75664]];
        double[] w = [0.637043, 0.284570, 0.078387];
        const double MuE = 2.028611, Cs = 0.446205, Cc = 0.624555, C1 = 0.154815, CMu = 0.057859, Chi = 1.254273;
        double[] y = [w.Select((each, i) => each * z[i][0]).Sum(), w.Select((each, i) => each * z[i][1]).Sum()];
        double sigma = 0.2 * Exp(Cs / (1 + Cs) * ((Sqrt(Cs * (2 - Cs) * MuE) * double.Hypot(y[0], y[1]) / Chi) - 1));

        // Whatever the order and the signs of C's axes, a sample lies as far from the mean, in C's measure, as its draw is long.
        // It may have been reflected at y = 0.
        double[] distances = [Distance(points[9][0], points[9][1]), Distance(points[9][0], -points[9][1])];
        Assert.That(distances, Has.One.EqualTo((0.37106 * 0.37106) + (0.40811 * 0.40811)).Within(3e-4));

        double Distance(double first, double second)
        {
            double a = (((first + 10) / 20) - (0.46878 + (0.2 * y[0]))) / sigma, b = ((second / 4) - (0.032596 + (0.2 * y[1]))) / sigma;
            return ((C(1, 1) * a * a) - (2 * C(0, 1) * a * b) + (C(0, 0) * b * b)) / ((C(0, 0) * C(1, 1)) - (C(0, 1) * C(0, 1)));
        }

        double C(int i, int j) =>
            (i == j ? 1 - C1 - CMu : 0) + (C1 * Cc * (2 - Cc) * MuE * y[i] * y[j])
            + (CMu * w.Select((each, k) => each * z[k][i] * z[k][j]).Sum());
    }

    [Test]
    public async Task Grid_search_halves_its_grid_about_the_best_point()
    {
        // A tenth of 90 evaluations is 3 × 3. The best of the first grid is (0, 0): of equals, the first.
        points = await Recorded.Bowl("grid-search").RunAsync("grid-search", "evaluations: 90");
        Assert.That(points[..9], Is.EqualTo(Grid([-10, 0, 10], [0, 2, 4])));
        Assert.That(points[9..18], Is.EqualTo(Grid([-5, 0, 5], [0, 1, 2])));
        Assert.That(points[18..27], Is.EqualTo(Grid([2.5, 5, 7.5], [0.5, 1, 1.5])));

        static IEnumerable<double[]> Grid(double[] xs, double[] ys) => ys.SelectMany(y => xs.Select(x => new[] { x, y }));
    }

    private async Task RunAsync(string optimizer) =>
        points = await Recorded.Bowl(optimizer).RunAsync($"{optimizer}, population: 6", "iterations: 10");

    /// <summary>The tolerance allows for the five decimals of the numbers that go in.</summary>
    private void Check(int evaluation, double expected, int coordinate = 0) =>
        Assert.That(points[evaluation - 1][coordinate], Is.EqualTo(expected).Within(3e-4), $"evaluation {evaluation}");
}
