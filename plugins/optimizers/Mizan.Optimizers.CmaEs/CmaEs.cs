namespace Mizan.Optimizers;

internal enum RestartRule
{
    /// <summary>Each restart doubles the population (Auger and Hansen 2005).</summary>
    Ipop,

    /// <summary>Such large runs take turns with small, local ones (Hansen 2009).</summary>
    Bipop,
}

/// <summary>
/// The covariance matrix adaptation evolution strategy (Hansen 2016), with restarts. It learns the shape of a valley, so it is
/// the one to beat on smooth problems whose variables interact. Each run follows one valley: it finds others only by restarting.
/// </summary>
[Optimizer("cma-es", "Covariance matrix adaptation with restarts (Hansen 2016): learns the shape of a valley")]
internal sealed class CmaEs : IOptimizer
{
    /// <summary>On a flat function every run ends at once, and the population would otherwise outgrow the memory.</summary>
    private const int MostDoublings = 9;
    private const int LargestFullDimension = 100;

    [Description("λ0: the points in each generation of the first run; 4 + 3 ln D, rounded down, if left out")]
    [Range(2, Notation.LargestPopulation)]
    public int? Population { get; init; }

    [Description("σ: the spread at the start of a run, as a share of each variable's range"), Fraction, Range(1e-9, 1d)]
    public double InitialStep { get; init; } = 0.2;

    [Description("How the population changes from one run to the next")]
    public RestartRule Restarts { get; init; }

    [Description("Learns only each variable's scale, which takes far less time; so above 100 variables if left out")]
    public bool? Diagonal { get; init; }

    public async Task RunAsync(ISearch search)
    {
        int first = Population ?? (4 + (int)(3 * Math.Log(search.Dimension)));
        var (doublings, sigma, isSmall) = (0.0, InitialStep, true);
        var (largeRuns, spentSmall) = (0, 0L);
        while (true)
        {
            long before = search.Evaluations;
            int lambda = (int)Math.Min(first * Math.Pow(2, doublings), Notation.LargestPopulation);
            var strategy = new Strategy(search, lambda, sigma, Diagonal ?? search.Dimension > LargestFullDimension);
            do
            {
                if (!search.NextIteration()) return;
                await strategy.GenerationAsync();
            }
            while (!strategy.HasStalled);

            if (isSmall) spentSmall += search.Evaluations - before;
            isSmall = Restarts == RestartRule.Bipop && spentSmall < search.Evaluations - spentSmall;
            if (isSmall)
            {
                doublings = largeRuns * Math.Pow(search.Random.Uniform(), 2);
                sigma = InitialStep * Math.Pow(10, -2 * search.Random.Uniform());
            }
            else
            {
                largeRuns = Math.Min(largeRuns + 1, MostDoublings);
                (doublings, sigma) = (largeRuns, InitialStep);
            }
        }
    }
}
