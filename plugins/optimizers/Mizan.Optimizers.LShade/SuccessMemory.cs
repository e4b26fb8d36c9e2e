namespace Mizan.Optimizers;

/// <summary>The scale factor and the crossover rate of one trial.</summary>
internal readonly record struct Setting(double F, double Cr);

/// <summary>The settings that have lately made better trials.</summary>
internal sealed class SuccessMemory(int size)
{
    /// <summary>A pair without a rate is terminal: it gives CR = 0 for good.</summary>
    private readonly (double F, double? Cr)[] pairs = [.. Enumerable.Repeat<(double, double?)>((0.5, 0.5), size)];
    private readonly List<(Setting Setting, double Gain)> successes = [];
    private int next;

    public Setting Draw(SeededRandom random)
    {
        var pair = pairs[random.Index(size)];
        double cr = pair.Cr is double mean ? Math.Clamp(mean + (0.1 * random.Normal()), 0, 1) : 0, f;
        do f = pair.F + (0.1 * Math.Tan(Math.PI * (random.Uniform() - 0.5)));
        while (f <= 0);
        return new(Math.Min(f, 1), cr);
    }

    public void Record(Setting setting, double gain)
    {
        if (gain > 0) successes.Add((setting, gain));
    }

    /// <summary>Overwrites the next pair with this generation's successes, if there were any.</summary>
    public void Learn()
    {
        if (successes.Count == 0) return;
        var (f, cr) = pairs[next];
        pairs[next] = (LehmerMean(setting => setting.F) ?? f, cr is null ? null : LehmerMean(setting => setting.Cr));
        next = (next + 1) % size;
        successes.Clear();
    }

    /// <summary>ΣΔv² / ΣΔv, or null if every v is 0. Gains are scaled by the largest, so that the tiniest cannot vanish.</summary>
    private double? LehmerMean(Func<Setting, double> value)
    {
        double largest = successes.Max(success => success.Gain), squares = 0, sum = 0;
        foreach (var (setting, gain) in successes)
        {
            double v = value(setting), weighted = gain / largest * v;
            squares += weighted * v;
            sum += weighted;
        }
        return sum > 0 ? squares / sum : null;
    }
}
