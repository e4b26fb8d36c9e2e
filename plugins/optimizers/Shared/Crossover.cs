namespace Mizan.Optimizers;

/// <summary>The last step of differential evolution and its descendants.</summary>
internal static class Crossover
{
    /// <summary>
    /// Turns the mutant into the trial: a coordinate stays with probability <paramref name="rate"/>, one always does, and the
    /// rest are the parent's. One that stays outside the box becomes the midpoint of the parent's and the bound.
    /// </summary>
    public static double[] Binomial(ISearch search, Candidate parent, double[] mutant, double rate)
    {
        var (random, x, lower, upper) = (search.Random, parent.Point, search.Lower, search.Upper);
        int forced = random.Index(mutant.Length);
        for (int d = 0; d < mutant.Length; d++)
        {
            if (!random.Chance(rate) && d != forced) mutant[d] = x[d];
            else if (mutant[d] < lower[d]) mutant[d] = (x[d] + lower[d]) / 2;
            else if (mutant[d] > upper[d]) mutant[d] = (x[d] + upper[d]) / 2;
        }
        return mutant;
    }
}
