namespace Mizan.Metrics;

/// <summary>The worth at the start of a project of money paid later, at one real rate.</summary>
internal readonly struct Discounting
{
    /// <summary>ln(1 + rate), since replacements fall at any time of a year.</summary>
    private readonly double force;

    public Discounting(double rate, int years)
    {
        (Rate, Years, force) = (rate, years, Math.Log(1 + rate));
        Annuity = GeometricSum(1 / (1 + rate), years);
        AtEnd = At(years);
    }

    public double Rate { get; }

    public int Years { get; }

    /// <summary>The worth of 1 paid at the end of every year: the inverse of the capital recovery factor.</summary>
    public double Annuity { get; }

    /// <summary>The worth of 1 paid at the project's end.</summary>
    public double AtEnd { get; }

    public double At(double years) => Math.Exp(-force * years);

    /// <summary>The worth of 1 paid <paramref name="count"/> times, first after one interval.</summary>
    public double Every(double intervalYears, long count) => count == 0 ? 0 : GeometricSum(At(intervalYears), count);

    /// <summary>r/((1 + r)^L − 1): the yearly deposit that grows to 1 in L years.</summary>
    public double SinkingFund(double years)
    {
        // The series avoids 0/0, and the loss of digits near it.
        double growth = force * years;
        return Math.Abs(growth) < 1e-5 ? (1 + (force / 2)) / (years * (1 + (growth / 2))) : Rate / (Math.Exp(growth) - 1);
    }

    /// <summary>r(1 + r)^L/((1 + r)^L − 1): the yearly payment that repays 1 in L years.</summary>
    public double CapitalRecovery(double years) => Rate + SinkingFund(years);

    /// <summary>x + x² + … + xⁿ by repeated doubling, which unlike the closed form keeps its digits at rates near zero.</summary>
    private static double GeometricSum(double x, long n)
    {
        double sum = 0, power = 1;
        for (int bit = (int)long.Log2(n); bit >= 0; bit--)
        {
            (sum, power) = (sum + (sum * power), power * power);
            if (((n >> bit) & 1) == 0) continue;
            power *= x;
            sum += power;
        }
        return sum;
    }
}
