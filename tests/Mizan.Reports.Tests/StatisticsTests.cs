using System.Text.Json.Nodes;
using CsCheck;

namespace Mizan.Reports.Tests;

internal sealed class StatisticsTests
{
    private static JsonNode Reference =>
        JsonNode.Parse(File.ReadAllText(Repository.Shared("reference/statistics.json"))) ?? new JsonObject();

    [Test]
    public void A_comparison_equals_scipy()
    {
        var reference = Reference;
        var table = Entries(reference["table"]);
        var comparison = Runs.Compare([.. table.Select(row => Runs.Of(row.Key, Numbers(row.Value)))]);

        Same(comparison.KruskalWallis?.Statistic, reference["kruskal_wallis"]?["h"]);
        Same(comparison.KruskalWallis?.P, reference["kruskal_wallis"]?["p"]);
        Assert.That(comparison.Pairs, Has.Count.EqualTo(15));
        foreach (var each in comparison.Optimizers)
        {
            var expected = reference["descriptive"]?[each.Label];
            Same(each.Mean, expected?["mean"]);
            Same(each.StandardDeviation, expected?["sd"]);
            Same(each.LowerQuartile, expected?["q1"]);
            Same(each.Median, expected?["median"]);
            Same(each.UpperQuartile, expected?["q3"]);
        }
        foreach (var expected in reference["pairs"]?.AsArray() ?? [])
        {
            string x = $"{expected?["x"]}", y = $"{expected?["y"]}";
            var pair = comparison.Pairs.Single(each => (each.First, each.Second) == (x, y) || (each.First, each.Second) == (y, x));
            // The reference counts how often x is greater, which is how often it loses.
            Same(pair.First == y ? pair.A12 : 1 - pair.A12, expected?["a12"]);
            Same(pair.First == y ? pair.U : 144 - pair.U, expected?["mann_whitney"]?["u_x"]);
            Same(pair.P, expected?["mann_whitney"]?["p_asymptotic_continuity"]);
            Same(pair.HolmP, expected?["mann_whitney"]?["p_holm_15_pairs"]);
            Same(RankTests.ExactP(Ranks.Of(Numbers(table[x]).Concat(Numbers(table[y]))).Values, 12),
                expected?["mann_whitney"]?["p_exact_midranks"]);
        }
    }

    [Test]
    public void Friedman_and_Nemenyi_equal_scipy()
    {
        var reference = Reference;
        var table = Entries(reference["table"]);
        var (means, test) = RankTests.Friedman(
            [.. Enumerable.Range(0, 12).Select(block => Ranks.Of(table.Select(row => Numbers(row.Value)[block])))]);

        Same(test.Statistic, reference["friedman"]?["chi2"]);
        Same(test.P, reference["friedman"]?["p"]);
        foreach (var (row, mean) in table.Zip(means)) Same(mean, reference["friedman"]?["mean_ranks"]?[row.Key]);
        Same(RankTests.CriticalDifference(6, 12), reference["nemenyi"]?["critical_difference"]?["0.05"]);
        double[] quantiles = [.. Entries(reference["nemenyi"]?["q_by_k"]?["0.05"]).Select(entry => (double?)entry.Value ?? double.NaN)];
        Assert.That(Enumerable.Range(2, 19).Select(k => RankTests.CriticalDifference(k, 1) / Math.Sqrt(k * (k + 1) / 6.0)),
            Is.EqualTo(quantiles).Within(1e-9));
    }

    [Test]
    public void Holm_small_samples_and_hypervolumes_equal_the_reference()
    {
        var reference = Reference;
        Assert.That(RankTests.Holm(Numbers(reference["holm_example"]?["p"])),
            Is.EqualTo(Numbers(reference["holm_example"]?["adjusted"])).Within(1e-15));
        var small = reference["no_ties_exact"];
        Same(RankTests.MannWhitney(Numbers(small?["x"]), Numbers(small?["y"])).P, small?["mann_whitney"]?["p"]);
        foreach (var set in (JsonNode?[])[reference["hypervolume"]?[0], reference["hypervolume"]?[1]])
            Same(FrontIndicators.Hypervolume(set?["points"]?.AsArray().Select(Numbers) ?? [], Numbers(set?["reference"])), set?["volume"]);
    }

    [Test]
    public void Three_runs_that_all_beat_three_others_have_two_chances_in_twenty() =>
        Assert.That(RankTests.MannWhitney([1, 2, 3], [4, 5, 6]), Is.EqualTo((0d, 0.1)));

    [Test]
    public void The_hypervolume_of_whole_points_is_the_count_of_the_cells_they_dominate([Range(2, 6)] int objectives) =>
        Gen.Int[0, 4].Select(value => (double)value).Array[objectives].Array[1, 12].ForAll(40, points => Assert.That(
            FrontIndicators.Hypervolume(points, [.. Enumerable.Repeat(4d, objectives)]),
            Is.EqualTo(Enumerable.Range(0, 1 << (2 * objectives))
                .Count(cell => points.Any(point => point.Index().All(side => side.Item <= ((cell >> (2 * side.Index)) & 3)))))));

    [Test]
    public void A_sampled_hypervolume_is_near_the_true_one() =>
        Assert.That(FrontIndicators.EstimateHypervolume([[0, 1, 0], [1, 0, 0]], [2, 2, 1]), Is.EqualTo(3).Within(0.05));

    [Test]
    public void Igd_is_the_mean_distance_from_each_target() =>
        Assert.That(FrontIndicators.Igd([[0, 0], [9, 9]], [[3, 4], [0, 1]]), Is.EqualTo(3));

    private static JsonObject Entries(JsonNode? map) => map?.AsObject() ?? [];

    private static double[] Numbers(JsonNode? list) => [.. list?.AsArray().GetValues<double>() ?? []];

    private static void Same(double? actual, JsonNode? expected) =>
        Assert.That(actual, Is.EqualTo((double?)expected ?? throw new AssertionException("The reference lacks a value."))
            .Within(1e-8).Percent, expected.GetPath());
}
