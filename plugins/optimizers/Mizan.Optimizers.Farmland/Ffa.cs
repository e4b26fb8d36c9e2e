namespace Mizan.Optimizers;

/// <summary>
/// Farmland fertility (Shayanfar and Gharehchopogh 2018). This is a reconstruction from the account of Diab et al. (2019), not
/// checked against the original, so its results say little about that. It is slow, at two evaluations for each agent and
/// iteration, and free of centre bias.
/// </summary>
[Optimizer("ffa", "Farmland fertility (Shayanfar and Gharehchopogh 2018): a reconstruction from Diab et al. (2019)")]
internal sealed class Ffa : Farmland
{
    [Description("β: the length of a step relative to a random agent, outside the worst section"), Range(0d, 10d)]
    public double Beta { get; init; } = 0.4;

    protected override async Task IterateAsync(ISearch search, Candidate[] agents, double omega)
    {
        var random = search.Random;
        int worst = Enumerable.Range(0, Sections).MaxBy(section => Section(agents, section).Average(agent => agent.Cost));
        await StageAsync(search, agents, plot =>
        {
            if (SectionOf(plot.Index) == worst) return search.Point(d => plot.X[d] + GlobalStep(random, plot, d));
            var other = agents[random.IndexOtherThan(Population, plot.Index)].Point;
            return search.Point(d => plot.X[d] + (Beta * random.Uniform() * (plot.X[d] - other[d])));
        });
        await StageAsync(search, agents, plot => random.Chance(BestProbability)
            ? StepFromBest(search, plot, omega)
            : search.Point(d => plot.X[d] + LocalStep(random, plot, d)));
    }
}
