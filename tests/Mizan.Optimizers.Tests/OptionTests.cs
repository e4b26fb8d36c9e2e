namespace Mizan.Optimizers.Tests;

public sealed class OptionTests
{
    /// <summary>Another value for each option whose default cannot simply be halved.</summary>
    private static readonly Dictionary<string, string> Others = new()
    {
        ["population"] = "17",
        ["variant"] = "all-centres",
        ["update"] = "in-turn",
        ["restarts"] = "bipop",
        ["diagonal"] = "true",
        ["whirlpools"] = "4",
        ["memory_size"] = "2",
        ["tournament_size"] = "2",
        ["grid_divisions"] = "3",
        ["sections"] = "3",
        ["archive_size"] = "5",
        ["mutant_share"] = "10%",
        ["mutation_rate"] = "3%",
        ["mutated_share"] = "100%",
    };

    [TestCaseSource(typeof(Recorded), nameof(Recorded.Optimizers))]
    public async Task Every_option_changes_the_search(string name)
    {
        object defaults = Studies.Plugins.Of(typeof(IOptimizer)).Single(plugin => plugin.Name == name).Create();
        double[] usual = await PathAsync(name);
        foreach (var option in OptionInfo.Of(defaults.GetType()))
        {
            string other = Others.GetValueOrDefault(option.Key)
                ?? FormattableString.Invariant($"{(double?)option.Property.GetValue(defaults) / 2}");
            Assert.That((await PathAsync($"{name}, {option.Key}: {other}")).SequenceEqual(usual), Is.False, option.Key);
        }

        // Long enough for CMA-ES to restart twice and for MOPSO to fill its archive.
        async Task<double[]> PathAsync(string optimizer)
        {
            string budget = name switch { "cma-es" => "iterations: 400", "mopso" => "iterations: 60", _ => "iterations: 20" };
            return [.. (await Recorded.Bowl(name).RunAsync(optimizer, budget)).SelectMany(point => point)];
        }
    }

    [TestCase("tfwo, population: 5", "twice whirlpools")]
    [TestCase("de, population: 3", "at least 4")]
    [TestCase("ffa, population: 4, sections: 5", "each section needs an agent")]
    [TestCase("ga, mutant_share: 10%, mutation_rate: 1%", "mutant_share or mutation_rate")]
    [TestCase("ga, crossover_rate: 0, mutant_share: 0", "no child and no mutant")]
    [TestCase("grid-search, shrink: 1", "below 1")]
    [TestCase("mopso", "needs several objectives")]
    public void Settings_that_cannot_work_are_refused(string optimizer, string cause) => Assert.That(
        Studies.Refusal(() => Studies.Load(
            $"system: {{ type: test-function, function: sphere }}\nminimize: value\noptimizers: {{ type: {optimizer} }}")),
        Does.Contain(":3:").And.Contain(cause));

    [TestCase("tfwo, population: 4, whirlpools: 2")]
    [TestCase("de, population: 4")]
    [TestCase("l-shade, population: 4, archive_factor: 0, best_share: 100%, memory_size: 1")]
    [TestCase("hho, population: 1")]
    [TestCase("woa, population: 1")]
    [TestCase("eo, population: 1, exploitation: 0")]
    [TestCase("gwo, population: 1")]
    [TestCase("jso, population: 2")]
    [TestCase("ffa, population: 2, memory_share: 0")]
    [TestCase("pso, population: 1, inertia: 2")]
    [TestCase("ga, population: 2")]
    [TestCase("cma-es, population: 2")]
    [TestCase("cma-es, population: 500, diagonal: true")]
    [TestCase("mopso, population: 1, archive_size: 1, grid_inflation: 0, deletion_pressure: 100")]
    [TestCase("nsga-ii, population: 3, crossover_index: 0")]
    [TestCase("grid-search, population: 1, grid_share: 0")]
    public async Task Settings_at_their_limits_run(string optimizer) =>
        Assert.That(await Recorded.Bowl(optimizer).RunAsync(optimizer, "evaluations: 3000"), Has.Count.EqualTo(3000));
}
