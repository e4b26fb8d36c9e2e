namespace Mizan.Components;

/// <summary>Power at rising speeds, joined by straight lines: nothing below the first, and the last value held.</summary>
internal sealed class MakersCurve(double[] speedsMS, IEnumerable<double> measuredKw)
{
    /// <summary>Measured curves dip below zero in light wind, where the controller draws power; that counts as nothing.</summary>
    private readonly double[] powerKw = [.. measuredKw.Select(each => Math.Max(0, each))];

    public double PeakKw => powerKw.Max();

    /// <summary>The highest speed at which the maker lists some output.</summary>
    public double TopSpeedMS => speedsMS[Math.Max(0, Array.FindLastIndex(powerKw, kw => kw > 0))];

    public double PowerKw(double speedMS)
    {
        int found = Array.BinarySearch(speedsMS, speedMS);
        if (found >= 0) return powerKw[found];
        int above = ~found, below = above - 1;
        if (above == 0) return 0;
        if (above == speedsMS.Length) return powerKw[below];
        double share = (speedMS - speedsMS[below]) / (speedsMS[above] - speedsMS[below]);
        return powerKw[below] + (share * (powerKw[above] - powerKw[below]));
    }
}
