namespace Mizan.Optimizers;

/// <summary>One run of CMA-ES from a random start, in the unit cube. The names are those of Hansen (2016).</summary>
internal sealed class Strategy
{
    private readonly ISearch search;
    private readonly Covariance covariance;
    private readonly int lambda;
    private readonly double[] weights;
    private readonly double muEffective, chi, cSigma, dSigma, cc, c1, cMu;
    private readonly double[] mean, pSigma, pc;
    private readonly Queue<double> recentBests = new();
    private double sigma;
    private int generation;

    public Strategy(ISearch search, int lambda, double sigma, bool isDiagonal)
    {
        (this.search, this.lambda, this.sigma) = (search, lambda, sigma);
        double n = search.Dimension;
        double[] logs = [.. Enumerable.Range(1, lambda / 2).Select(i => Math.Log((lambda + 1) / 2.0) - Math.Log(i))];
        double total = logs.Sum();
        weights = Array.ConvertAll(logs, log => log / total);
        muEffective = 1 / weights.Sum(w => w * w);
        chi = Math.Sqrt(n) * (1 - (1 / (4 * n)) + (1 / (21 * n * n)));
        cSigma = (muEffective + 2) / (n + muEffective + 5);
        dSigma = 1 + cSigma + (2 * Math.Max(0, Math.Sqrt((muEffective - 1) / (n + 1)) - 1));
        cc = (4 + (muEffective / n)) / (n + 4 + (2 * muEffective / n));
        // A diagonal has D entries to learn rather than about D²/2, so it can learn that much faster.
        double haste = isDiagonal ? (n + 2) / 3 : 1;
        c1 = haste * 2 / (((n + 1.3) * (n + 1.3)) + muEffective);
        cMu = Math.Min(1 - c1, haste * 2 * (muEffective - 2 + (1 / muEffective)) / (((n + 2) * (n + 2)) + muEffective));

        covariance = new(search.Dimension, isDiagonal);
        (mean, pSigma, pc) = (search.Point(_ => search.Random.Uniform()), new double[search.Dimension], new double[search.Dimension]);
    }

    /// <summary>Whether the costs are flat, the steps have vanished or blown up, or C has lost its precision.</summary>
    public bool HasStalled { get; private set; }

    public async Task GenerationAsync()
    {
        double[] step = search.Point(Step);
        double[][] z = [.. Enumerable.Range(0, lambda).Select(_ => search.Point(_ => search.Random.Normal()))];
        double[][] y = Array.ConvertAll(z, covariance.Shape);
        var points = await search.EvaluateAsync(y.Select(yk => search.Point(d => IntoBox(mean[d] + (step[d] * yk[d]), d))));

        int[] best = [.. Enumerable.Range(0, lambda).OrderBy(k => points[k], search).Take(weights.Length)];
        Adapt(step, Array.ConvertAll(best, k => y[k]), Array.ConvertAll(best, k => z[k]));
        var (least, most) = covariance.Decompose();
        HasStalled = IsFlat(points[best[0]].Cost) || !(sigma * Math.Sqrt(most) is >= 1e-12 and <= 1e3 && least > 0 && most / least <= 1e14);
    }

    /// <summary>σ S: a whole-number variable keeps enough spread that its neighbouring values are still tried.</summary>
    private double Step(int d)
    {
        if (search.Variables[d].Step == 0 || search.Range(d) == 0) return sigma;
        double floor = Math.Min(0.2, muEffective / search.Dimension) * Math.Min(1, search.Variables[d].Step / search.Range(d));
        return Math.Max(sigma, floor / Math.Sqrt(covariance.Variance(d)));
    }

    /// <summary>Reflects a coordinate into the unit interval, and that into the box.</summary>
    private double IntoBox(double x, int d) => search.Lower[d] + (Math.Abs(x - (2 * Math.Floor((x / 2) + 0.5))) * search.Range(d));

    /// <summary>Learns from the μ best steps, best first.</summary>
    private void Adapt(double[] step, double[][] y, double[][] z)
    {
        double[] meanY = Recombine(y), turnedZ = covariance.Turn(Recombine(z));
        for (int d = 0; d < mean.Length; d++)
        {
            mean[d] += step[d] * meanY[d];
            pSigma[d] = ((1 - cSigma) * pSigma[d]) + (Math.Sqrt(cSigma * (2 - cSigma) * muEffective) * turnedZ[d]);
        }
        generation++;
        double length = Math.Sqrt(pSigma.Sum(p => p * p));
        int h = length / Math.Sqrt(1 - Math.Pow(1 - cSigma, 2.0 * generation)) < (1.4 + (2.0 / (mean.Length + 1))) * chi ? 1 : 0;
        for (int d = 0; d < mean.Length; d++) pc[d] = ((1 - cc) * pc[d]) + (h * Math.Sqrt(cc * (2 - cc) * muEffective) * meanY[d]);

        covariance.Scale(1 - c1 - cMu + ((1 - h) * c1 * cc * (2 - cc)));
        covariance.Add(c1, pc);
        for (int i = 0; i < weights.Length; i++) covariance.Add(cMu * weights[i], y[i]);
        sigma *= Math.Exp(cSigma / dSigma * ((length / chi) - 1));
    }

    private double[] Recombine(double[][] steps) => search.Point(d =>
    {
        double sum = 0;
        for (int i = 0; i < weights.Length; i++) sum += weights[i] * steps[i][d];
        return sum;
    });

    private bool IsFlat(double latestBest)
    {
        int window = 10 + (int)Math.Ceiling(30.0 * search.Dimension / lambda);
        recentBests.Enqueue(latestBest);
        if (recentBests.Count > window) recentBests.Dequeue();
        return recentBests.Count == window && recentBests.Max() - recentBests.Min() <= 1e-12 * Math.Max(1, Math.Abs(latestBest));
    }
}
