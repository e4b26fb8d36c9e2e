namespace Mizan.Optimizers;

/// <summary>
/// Modified farmland fertility (Diab et al. 2019): the two stages of FFA merged into one. This is a reconstruction from a paper
/// that leaves several steps open. It is weak: most of its steps lead away from the better points.
/// </summary>
[Optimizer("mffa", "Modified farmland fertility (Diab et al. 2019): a reconstruction, and a weak one")]
internal sealed class Mffa : Farmland
{
    protected override Task IterateAsync(ISearch search, Candidate[] agents, double omega) =>
        StageAsync(search, agents, plot => search.Random.Chance(BestProbability)
            ? StepFromBest(search, plot, omega)
            : search.Point(d => plot.X[d] + LocalStep(search.Random, plot, d) + GlobalStep(search.Random, plot, d)));
}
